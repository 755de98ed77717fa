import { attempt } from "../../engine/core/index.ts";
import { spellingKey } from "../../engine/instruments/index.ts";
import type { MarketContract } from "../../engine/market/index.ts";
import { priceOf, remembering, textOf } from "./cells.ts";

/** A row of the whole market that is no option. */
export interface Instrument {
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
  instruments: readonly Instrument[],
  isins: readonly string[] = [],
): Set<Instrument> {
  const bySymbol = new Map<string, Instrument>();
  const byIssuer = new Map<string, Instrument>();
  for (const instrument of instruments) {
    const symbol = textOf(instrument.symbol);
    if (!bySymbol.has(symbol)) bySymbol.set(symbol, instrument);
    if (MAIN_LISTING.test(instrument.isin ?? "")) byIssuer.set(issuerOf(instrument.isin ?? ""), instrument);
  }
  let bySpelling: Map<string, Instrument> | undefined;
  const named = remembering((name: string) => {
    if (bySymbol.has(name)) return bySymbol.get(name);
    bySpelling ??= new Map([...bySymbol].map(([symbol, instrument]) => [spellingKey(symbol), instrument]));
    return bySpelling.get(spellingKey(name));
  });
  const termsOf = remembering(({ symbol, close }: Instrument) => ({
    underlying: textOf(symbol),
    underlyingPrice: attempt(() => priceOf(close, "close")).value ?? null,
  }));

  const used = new Set<Instrument>();
  contracts.forEach((contract, index) => {
    if (contract.underlyingPrice !== null) return;
    const instrument = named(contract.underlying) ?? byIssuer.get(issuerOf(isins[index] ?? ""));
    if (!instrument) return;
    Object.assign(contract, termsOf(instrument));
    used.add(instrument);
  });
  return used;
}
