import { type Amount, Decimal, dec, type JalaliDate, type Numeric, nearestRial } from "../core/index.ts";
import type { Rulebook } from "../rules/index.ts";

export type OptionType = "call" | "put";
export type Side = "long" | "short";
export type Moneyness = "in" | "at" | "out";

export interface OptionTerms {
  type: OptionType;
  strike: Amount;
}

export interface Contract extends OptionTerms {
  /** Shares, or grams or units in the one futures contract. */
  size: number;
  expiry: JalaliDate;
}

export function signOf(side: Side): 1 | -1 {
  return side === "long" ? 1 : -1;
}

export function opposite(side: Side): Side {
  return side === "long" ? "short" : "long";
}

/** How far the option is in the money, per unit; negative when it is out. */
export function signedIntrinsic({ type, strike }: OptionTerms, price: Numeric): Decimal {
  return type === "call" ? dec(price).minus(strike) : dec(strike).minus(price);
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

/** What a quoted premium is multiplied by to price one contract: its size on TSE, 1 on IME. */
export function quoteMultiplier(rules: Rulebook, size: number): number {
  return rules.contract.premiumPer.value === "unit" ? size : 1;
}

/** Units of the underlying in one count of an underlying leg: a share, or a whole futures contract. */
export function underlyingLot(rules: Rulebook): number {
  return rules.underlying === "futures" ? rules.contract.size.value : 1;
}

export function sameContract(a: Contract, b: Contract): boolean {
  return a.type === b.type && a.strike === b.strike && a.size === b.size && a.expiry === b.expiry;
}
