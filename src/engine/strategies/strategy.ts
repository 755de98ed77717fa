import {
  expiriesOf,
  type Instrument,
  type InstrumentId,
  instrumentId,
  sameInstrument,
} from "../instruments/index.ts";
import { type Mark, type MarketState, type OptionChain, optionChain } from "../market/index.ts";
import { type Book, openContracts, type Trade } from "../portfolio/index.ts";
import type { FeeSettings } from "../rules/index.ts";

export const MAX_LEGS = 24;

/** What the builder works on: the user's trades, which it calls legs, beside the market that values them. */
export interface Strategy {
  book: Book;
  market: MarketState;
}

/** A trade at today's price, with what the board says of its contract. */
export interface QuotedTrade<I extends Instrument = Instrument> {
  trade: Trade<I>;
  mark?: Mark;
}

/** `fees` has no default, so that no new position can miss a broker's. */
export function emptyStrategy(market: MarketState, fees: FeeSettings): Strategy {
  return { book: { trades: [], fees }, market: { ...market, marks: {} } };
}

/** The strategy with other trades. It keeps the marks of the contracts that they name, and no others. */
export function withTrades(
  { book, market }: Strategy,
  trades: readonly Trade[],
  added: readonly QuotedTrade[] = [],
): Strategy {
  const marks: Partial<Record<InstrumentId, Mark>> = {};
  for (const { instrument } of trades) {
    const id = instrumentId(instrument);
    const mark =
      market.marks[id] ?? added.find(({ trade }) => sameInstrument(trade.instrument, instrument))?.mark;
    if (mark) marks[id] = mark;
  }
  return { book: { ...book, trades }, market: { ...market, marks } };
}

export function withAddedLegs(strategy: Strategy, legs: readonly QuotedTrade[]): Strategy {
  return withTrades(strategy, [...strategy.book.trades, ...legs.map(({ trade }) => trade)], legs);
}

/** A new position in the same market. Nothing that the old one realised or posted carries over. */
export function withLegs({ book, market }: Strategy, legs: readonly QuotedTrade[]): Strategy {
  return withAddedLegs(emptyStrategy(market, book.fees), legs);
}

export function chainOf({ book, market }: Strategy): OptionChain {
  return optionChain(market, expiriesOf(openContracts(book, market)));
}

export function isEmpty({ book }: Strategy): boolean {
  return book.trades.length === 0 && !book.carried;
}
