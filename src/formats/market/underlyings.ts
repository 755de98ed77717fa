import { attempt, memoize } from "../../engine/core/index.ts";
import { spellingKey } from "../../engine/instruments/index.ts";
import type { MarketContract } from "../../engine/market/index.ts";
import { priceInCell, textOf } from "./cells.ts";

/** A share, fund or other non-option row of a whole-market file. */
export interface NonOptionRow {
  symbol: unknown;
  isin?: string;
  close: unknown;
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
  isins: readonly string[] = [],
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
  const termsOf = memoize(({ symbol, close }: NonOptionRow) => ({
    underlying: textOf(symbol),
    underlyingPrice: attempt(() => priceInCell(close, "close")).value ?? null,
  }));

  const used = new Set<NonOptionRow>();
  contracts.forEach((contract, index) => {
    if (contract.underlyingPrice !== null) return;
    const instrument = named(contract.underlying) ?? byIssuer.get(issuerOf(isins[index] ?? ""));
    if (!instrument) return;
    Object.assign(contract, termsOf(instrument));
    used.add(instrument);
  });
  return used;
}
