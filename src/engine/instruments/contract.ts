import {
  type Amount,
  type Calculation,
  Decimal,
  dec,
  difference,
  type JalaliDate,
  type Label,
  type Numeric,
  nearestRial,
  type OptionType,
} from "../core/index.ts";
import type { Rulebook } from "../rules/index.ts";

export type Moneyness = "in" | "at" | "out";

export interface OptionTerms {
  type: OptionType;
  strike: Amount;
}

/** All that decides a contract's margin and settlement, once its expiry is known. */
export interface SeriesTerms extends OptionTerms {
  /** Shares, or grams or units in the one futures contract. */
  size: number;
}

export interface Contract extends SeriesTerms {
  expiry: JalaliDate;
}

export const UNDERLYING = { type: "underlying" } as const;

/** What can be traded in one market: an option, or the shares or futures under it. */
export type Instrument = Contract | typeof UNDERLYING;

/** Names an instrument within its market, as in `call-500-1000-1403/10/26`. */
export type InstrumentId = `${OptionType}-${Amount}-${number}-${JalaliDate}` | "underlying";

export function isContract(instrument: Instrument): instrument is Contract {
  return instrument.type !== "underlying";
}

export function instrumentId(instrument: Instrument): InstrumentId {
  if (!isContract(instrument)) return "underlying";
  return `${instrument.type}-${instrument.strike}-${instrument.size}-${instrument.expiry}`;
}

export function sameInstrument(a: Instrument, b: Instrument): boolean {
  return a === b || (a.type === b.type && instrumentId(a) === instrumentId(b));
}

/** The contract alone, without the prices or other fields of a row that has its terms. */
export function contractOf({ type, strike, size, expiry }: Contract): Contract {
  return { type, strike, size, expiry };
}

/** How far the option is in the money, per unit; negative when it is out. */
export function signedIntrinsic({ type, strike }: OptionTerms, price: Numeric): Decimal {
  return type === "call" ? dec(price).minus(strike) : dec(strike).minus(price);
}

/** `signedIntrinsic`, with its working. */
export function explainIntrinsic(
  label: Label,
  type: OptionType,
  price: Calculation,
  strike: Calculation,
): Calculation {
  return type === "call" ? difference(label, price, strike) : difference(label, strike, price);
}

/** Per unit, and never negative. */
export function intrinsicValue(option: OptionTerms, price: Numeric): Decimal {
  return Decimal.max(signedIntrinsic(option, price), 0);
}

/** The underlying's price as the exchange reads it for exercise. */
export function referencePrice(rules: Rulebook, price: Numeric): Decimal {
  return rules.contract.roundsPrice.value ? nearestRial(price) : dec(price);
}

/** The exact test that exercise uses. A board also marks its nearest strike as at the money. */
export function moneyness(rules: Rulebook, option: OptionTerms, price: Numeric): Moneyness {
  const inside = signedIntrinsic(option, referencePrice(rules, price));
  if (inside.isZero()) return "at";
  return inside.gt(0) ? "in" : "out";
}

/** The different strikes among contracts, ascending. */
export function strikesOf(contracts: readonly { strike: Amount }[]): Amount[] {
  return [...new Set(contracts.map(({ strike }) => strike))].sort((a, b) => dec(a).cmp(b));
}

/** The different expiries among contracts, earliest first. */
export function expiriesOf(contracts: readonly { expiry: JalaliDate }[]): JalaliDate[] {
  return [...new Set(contracts.map(({ expiry }) => expiry))].sort();
}
