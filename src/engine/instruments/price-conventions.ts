import {
  type Amount,
  type Calculation,
  type Decimal,
  dec,
  given,
  type Label,
  type Numeric,
  product,
  quotient,
} from "../core/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { type Contract, type Instrument, isContract } from "./contract.ts";

// A quoted price becomes money here, and nowhere else.

/** Units of the underlying in one count of it: a share, or a whole futures contract. */
export function underlyingLot(rules: Rulebook): number {
  return rules.underlying.tradedInContracts ? rules.contract.size.value : 1;
}

/** Options and futures are counted in contracts, and shares or other units one by one. */
export function countUnit(
  { underlying }: Rulebook,
  instrument: Pick<Instrument, "type">,
): "contracts" | "shares" | "units" {
  return instrument.type === "underlying" && !underlying.tradedInContracts
    ? underlying.sizeUnit
    : "contracts";
}

/** Shares or grams behind one count of an instrument. */
export function unitsPerCount(rules: Rulebook, instrument: Instrument): number {
  return isContract(instrument) ? instrument.size : underlyingLot(rules);
}

/** Units of the underlying that one quoted price buys: a share on TSE, an option's whole size on IME. */
function unitsPerQuote(rules: Rulebook, instrument: Instrument): number {
  return isContract(instrument) && rules.contract.premiumPer.value === "contract" ? instrument.size : 1;
}

/** A quoted price, per share or gram. */
export function quoteToUnit(rules: Rulebook, contract: Contract, quote: number): number {
  return quote / unitsPerQuote(rules, contract);
}

/** A value per share or gram, in the terms that the exchange quotes. */
export function unitToQuote(rules: Rulebook, contract: Contract, perUnit: number): number {
  return perUnit * unitsPerQuote(rules, contract);
}

/** In rials, for `count` at a quoted price. It has the sign of the count. */
export function valueAt(rules: Rulebook, instrument: Instrument, price: Numeric, count: number): Decimal {
  return dec(price)
    .times(unitsPerCount(rules, instrument) / unitsPerQuote(rules, instrument))
    .times(count);
}

export function sizeTerm(key: string, rules: Rulebook, size: number): Calculation {
  return given({ key, unit: rules.underlying.sizeUnit }, size);
}

/** The factors that turn a figure per share or gram into that of `count`: the size, if any, and the count. */
export function quantityTerms(rules: Rulebook, instrument: Instrument, count: number): Calculation[] {
  const unit = countUnit(rules, instrument);
  if (unit !== "contracts") return [given({ key: `strategy.${unit}`, unit }, count)];
  return [
    sizeTerm("strategy.size", rules, unitsPerCount(rules, instrument)),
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

/** `quoteToUnit`, with its working. */
export function explainPerUnit(rules: Rulebook, contract: Contract, quote: Calculation): Calculation {
  if (unitsPerQuote(rules, contract) === 1) return quote;
  return quotient("market.perUnit", quote, given({ key: "market.size", unit: "units" }, contract.size));
}

/** What one contract would cost to buy back at its close. */
export function closeValue(
  rules: Rulebook,
  option: Contract & { close: Amount },
  key = "margin.closeValue",
): Calculation {
  const label = { key, subject: { type: option.type, strike: option.strike } };
  if (unitsPerQuote(rules, option) === option.size) return given(label, option.close);
  return product(label, [given("margin.close", option.close), sizeTerm("margin.size", rules, option.size)]);
}

/** What an option's quoted price is for, by the name that keys its text: a contract, a share (`unit`), or a unit of goods. */
export function quotedPer({ contract, underlying }: Rulebook): "contract" | "unit" | "goods" {
  return underlying.name === "goods" ? "goods" : contract.premiumPer.value;
}

/** Whether the underlying's price and the strikes are for one gram. */
export function isPricedPerGram({ suggested }: Rulebook): boolean {
  return suggested.goods === "saffron";
}
