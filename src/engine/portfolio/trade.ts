import {
  type Amount,
  type Calculation,
  given,
  type Side,
  type Subject,
  sideOf,
  signOf,
} from "../core/index.ts";
import {
  type Contract,
  explainValue,
  type Instrument,
  isContract,
  type OptionTerms,
  type UNDERLYING,
} from "../instruments/index.ts";
import type { PriceSource } from "../market/index.ts";
import type { Rulebook } from "../rules/index.ts";

/** One purchase (`long`) or sale (`short`). It may open a position, add to one, or close one. */
export interface Trade<I extends Instrument = Instrument> {
  instrument: I;
  side: Side;
  /** Contracts or shares; always positive. */
  count: number;
  /** As the exchange quotes it. An option's is per share on TSE, and per contract on IME. */
  price: Amount;
  /** The price follows this source until the user types one. A trade without it has been made. */
  priceSource?: PriceSource;
}

/** The trade as one that has been made: its price follows no source. */
export function withFixedPrice<I extends Instrument>({ priceSource: _, ...trade }: Trade<I>): Trade<I> {
  return trade;
}

/** Whether a trade or a position is in an option. */
export function isOption<T extends { instrument: Instrument }>(
  item: T,
): item is T & { instrument: Contract } {
  return isContract(item.instrument);
}

/** Negative for a sale. */
export function signedCount({ side, count }: Pick<Trade, "side" | "count">): number {
  return signOf(side) * count;
}

/** A trade of a signed count. */
export function tradeOf<I extends Instrument>(instrument: I, count: number, price: Amount): Trade<I> {
  return { instrument, side: sideOf(count), count: Math.abs(count), price };
}

export function subjectOf(instrument: OptionTerms | typeof UNDERLYING, side?: Side): Subject {
  return {
    type: instrument.type,
    ...(side && { side }),
    ...(instrument.type !== "underlying" && { strike: instrument.strike }),
  };
}

/** What was paid or received, before fees, as a positive amount. */
export function tradeValue(rules: Rulebook, { instrument, side, count, price }: Trade): Calculation {
  const subject = subjectOf(instrument, side);
  const long = side === "long";
  if (!isContract(instrument)) {
    const label = { key: long ? "strategy.bought" : "strategy.sold", subject };
    return explainValue(label, rules, instrument, given("strategy.tradePrice", price), count);
  }
  const provenance = rules.contract.premiumPer;
  const key = provenance.value === "unit" ? "strategy.premiumPerUnit" : "strategy.premiumPerContract";
  const label = { key: long ? "strategy.premiumPaid" : "strategy.premiumReceived", subject };
  return explainValue(label, rules, instrument, given({ key, provenance }, price), count);
}
