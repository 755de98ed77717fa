import { memoize } from "../../engine/core/index.ts";
import { spellingKey } from "../../engine/instruments/index.ts";
import type { MarketContract, UnderlyingDay } from "../../engine/market/index.ts";
import { optionalPrice, textOf } from "./cells.ts";

/** What a file may tell of a share's day. */
interface DayCells {
  last?: unknown;
  previousClose?: unknown;
  bid?: unknown;
  ask?: unknown;
  /** The day's price limits. */
  bandTop?: unknown;
  bandBottom?: unknown;
}

/** A share, fund or other non-option row of a whole-market file. */
export interface NonOptionRow extends DayCells {
  symbol: unknown;
  isin?: string;
  close: unknown;
}

/** An order outside the band cannot trade, so an ask above it does not end a queue of buyers. */
function queueOf(cells: DayCells): UnderlyingDay["queue"] {
  if (cells.bandTop === undefined || (cells.bid ?? cells.ask) === undefined) return undefined;
  const [bid = 0, ask = 0, top = 0, bottom = 0] = [cells.bid, cells.ask, cells.bandTop, cells.bandBottom].map(
    (cell) => Number(optionalPrice(cell)),
  );
  if (!top || !bottom) return undefined;
  if (bid === top && (!ask || ask > top)) return "buy";
  return ask === bottom && bid < bottom ? "sell" : "none";
}

export function underlyingDayOf(cells: DayCells): UnderlyingDay | undefined {
  const last = optionalPrice(cells.last);
  const previousClose = optionalPrice(cells.previousClose);
  const queue = queueOf(cells);
  if (!last && !previousClose && !queue) return undefined;
  return { ...(last && { last }), ...(previousClose && { previousClose }), ...(queue && { queue }) };
}

/** An option's ISIN shares these four characters with its underlying's. */
const issuerOf = (isin: string): string => isin.slice(4, 8);
const MAIN_LISTING = /^IR[OT].{5}0001$/;

/**
 * Gives contracts their underlying's symbol and price from the file's other rows: by name, or where
 * the name is shortened by ISIN. Returns the instruments that were used.
 */
export function priceUnderlyings(
  contracts: readonly MarketContract[],
  instruments: readonly NonOptionRow[],
): Set<NonOptionRow> {
  const bySymbol = new Map<string, NonOptionRow>();
  const byIssuer = new Map<string, NonOptionRow>();
  for (const instrument of instruments) {
    const symbol = textOf(instrument.symbol);
    if (!bySymbol.has(symbol)) bySymbol.set(symbol, instrument);
    if (MAIN_LISTING.test(instrument.isin ?? "")) byIssuer.set(issuerOf(instrument.isin ?? ""), instrument);
  }
  let bySpelling: Map<string, NonOptionRow> | undefined;
  const named = memoize((name: string) => {
    if (bySymbol.has(name)) return bySymbol.get(name);
    bySpelling ??= new Map([...bySymbol].map(([symbol, instrument]) => [spellingKey(symbol), instrument]));
    return bySpelling.get(spellingKey(name));
  });
  const termsOf = memoize((row: NonOptionRow) => {
    const underlyingDay = underlyingDayOf(row);
    return {
      underlying: textOf(row.symbol),
      underlyingPrice: optionalPrice(row.close),
      ...(underlyingDay && { underlyingDay }),
    };
  });

  const used = new Set<NonOptionRow>();
  contracts.forEach((contract) => {
    if (contract.underlyingPrice !== null) return;
    const instrument = named(contract.underlying) ?? byIssuer.get(issuerOf(contract.isin ?? ""));
    if (!instrument) return;
    Object.assign(contract, termsOf(instrument));
    if (contract.underlyingIsStem) delete contract.underlyingIsStem;
    used.add(instrument);
  });
  return used;
}
