import {
  type Amount,
  amount,
  type Calculation,
  difference,
  given,
  sideOf,
  signOf,
  sum,
} from "../core/index.ts";
import { explainValue, isContract, sameInstrument, valueAt } from "../instruments/index.ts";
import { type MarketState, markOf } from "../market/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { type Book, netOf } from "./book.ts";
import { type ClosedPart, closingCount, entryValue, type Position, positionIn } from "./position.ts";
import { signedCount, subjectOf } from "./trade.ts";

// Realised and unrealised results, all before fees. A loss is negative.

/** A position's price today: an option's close or else its last trade, and the underlying's price. */
export function closeOf({ instrument, lastPrice }: Position, market: MarketState): Amount {
  return isContract(instrument) ? (markOf(market, instrument).close ?? lastPrice) : market.price;
}

/** What a position gains between its entry and an exit at `price`, where its value has the name `valueKey`. */
function gain(
  key: string,
  valueKey: string,
  rules: Rulebook,
  position: Position,
  price: Calculation,
): Calculation {
  const { instrument, count } = position;
  const label = { key, subject: subjectOf(instrument, sideOf(count)) };
  const entry = entryValue(rules, position);
  const exit = explainValue(valueKey, rules, instrument, price, Math.abs(count));
  return count > 0 ? difference(label, exit, entry) : difference(label, entry, exit);
}

export function closedResult(rules: Rulebook, part: ClosedPart): Calculation {
  const price = given("position.exitPrice", part.lastPrice);
  return gain("position.closedResult", "position.exitValue", rules, part, price);
}

export function openResult(position: Position, market: MarketState): Calculation {
  const close = given("position.close", closeOf(position, market));
  return gain("position.openResult", "position.valueNow", market.rules, position, close);
}

export function unrealisedResult(positions: readonly Position[], market: MarketState): Calculation {
  return sum(
    "position.unrealised",
    positions.map((position) => openResult(position, market)),
  );
}

/** Its terms are each closing trade and what is carried; it has none while nothing has been closed. */
export function realisedResult(book: Book, market: MarketState): Calculation {
  const closed = netOf(book, market).closed.flatMap((part) => (part ? closedResult(market.rules, part) : []));
  return sum("position.realised", [...carriedResult(book), ...closed]);
}

/** One term, or none. */
export function carriedResult({ carried }: Book): Calculation[] {
  return carried && carried.realised !== "0" ? [given("position.carried", carried.realised)] : [];
}

/** What has become of one trade. */
export interface TradeResult {
  /** How many it closed, and what that realised. */
  closed?: { count: number; result: Calculation };
  /** How many it opened. A trade that both closes and opens has reversed the position. */
  opened: number;
  /** Of what it opened and is still held; absent once all of that is closed. */
  unrealised?: Calculation;
  /** The open position that it is now a part of. */
  position?: Position;
}

/** At an average price, a closing trade reduces every earlier opening trade in proportion. */
export function tradeResults(book: Book, market: MarketState): TradeResult[] {
  const { positions, closed } = netOf(book, market);
  return book.trades.map((trade, index) => {
    const { instrument, side, price } = trade;
    const part = closed[index];
    const opened = trade.count - Math.abs(part?.count ?? 0);
    let [held, left] = [0, opened];
    book.trades.forEach((other, at) => {
      if (!sameInstrument(other.instrument, instrument)) return;
      const reduced = Math.abs(held) - closingCount(held, signedCount(other));
      if (at > index && held !== 0) left = (left * reduced) / Math.abs(held);
      held += signedCount(other);
    });
    const position = left > 0 ? positionIn(positions, instrument) : undefined;
    const count = signOf(side) * left;
    const own = position && {
      ...position,
      count,
      cost: amount(valueAt(market.rules, instrument, price, count)),
    };
    return {
      closed: part && { count: Math.abs(part.count), result: closedResult(market.rules, part) },
      opened,
      unrealised: own && openResult(own, market),
      position,
    };
  });
}
