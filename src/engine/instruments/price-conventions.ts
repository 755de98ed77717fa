import {
  type Calculation,
  type Decimal,
  dec,
  given,
  type Label,
  type Numeric,
  product,
} from "../core/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { type Instrument, isContract } from "./contract.ts";

// A quoted price becomes money here, and nowhere else.

/** Units of the underlying in one count of it: a share, or a whole futures contract. */
export function underlyingLot(rules: Rulebook): number {
  return rules.underlying.tradedInContracts ? rules.contract.size.value : 1;
}

/** Shares or grams behind one count of an instrument. */
export function unitsPerCount(rules: Rulebook, instrument: Instrument): number {
  return isContract(instrument) ? instrument.size : underlyingLot(rules);
}

/** Units of the underlying that one quoted price buys: a share on TSE, an option's whole size on IME. */
export function unitsPerQuote(rules: Rulebook, instrument: Instrument): number {
  return isContract(instrument) && rules.contract.premiumPer.value === "contract" ? instrument.size : 1;
}

/** In rials, for `count` at a quoted price. It has the sign of the count. */
export function valueAt(rules: Rulebook, instrument: Instrument, price: Numeric, count: number): Decimal {
  return dec(price)
    .times(unitsPerCount(rules, instrument) / unitsPerQuote(rules, instrument))
    .times(count);
}

/** The factors that turn a figure per share or gram into that of `count`: the size, if any, and the count. */
export function quantityTerms(rules: Rulebook, instrument: Instrument, count: number): Calculation[] {
  const { tradedInContracts, sizeUnit } = rules.underlying;
  if (!isContract(instrument) && !tradedInContracts)
    return [given({ key: "strategy.shares", unit: "shares" }, count)];
  return [
    given({ key: "strategy.size", unit: sizeUnit }, unitsPerCount(rules, instrument)),
    given({ key: count < 0 ? "account.netCount" : "strategy.count", unit: "contracts" }, count),
  ];
}

/** `valueAt`, with its working. */
export function explainValue(
  label: Label,
  rules: Rulebook,
  instrument: Instrument,
  price: Calculation,
  count: number,
): Calculation {
  const quantity = quantityTerms(rules, instrument, count);
  return product(label, [price, ...quantity.slice(unitsPerQuote(rules, instrument) > 1 ? 1 : 0)]);
}
