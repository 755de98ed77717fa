import { type Amount, addDays, type JalaliDate } from "../core/index.ts";
import { type Instrument, type InstrumentId, instrumentId } from "../instruments/index.ts";
import { type Rulebook, suggestedRulebook, tradingCalendar } from "../rules/index.ts";
import type { BoardChoice } from "./option-chain.ts";

export const MONTH_DAYS = 30;
export const USUAL_RATE = 0.3;
export const USUAL_VOLATILITY = 0.4;

/** What is known of one contract's worth today. */
export interface Mark {
  /** Quoted as the exchange quotes it. Without it, a position is valued at its last trade. */
  close?: Amount;
  /** For the model's price; the market's unless given. */
  volatility?: number;
}

/** One underlying and its options on one day. It holds nothing of the user's trades. */
export interface MarketState {
  rules: Rulebook;
  date: JalaliDate;
  underlying: { name: string; fund?: boolean };
  /** Per share or gram. */
  price: Amount;
  /** Yearly fractions, continuously compounded. */
  volatility: number;
  rate: number;
  marks: Readonly<Partial<Record<InstrumentId, Mark>>>;
  /** A practice board over the months held, unless given. */
  board?: BoardChoice;
}

export function markOf(market: MarketState, instrument: Instrument): Mark {
  return market.marks[instrumentId(instrument)] ?? {};
}

/** The market with some fields of one mark replaced. */
export function withMark(market: MarketState, instrument: Instrument, change: Mark): MarketState {
  const mark = { ...markOf(market, instrument), ...change };
  return { ...market, marks: { ...market.marks, [instrumentId(instrument)]: mark } };
}

/** The first working day that is at least so many days after a date. */
export function expiryAfter(rules: Rulebook, date: JalaliDate, days: number): JalaliDate {
  return tradingCalendar(rules).onOrAfter(addDays(date, days));
}

/** A market with a practice board, under the TSE rules of its date unless `terms` name others. */
export function practiceMarket(
  terms: Pick<MarketState, "underlying" | "price" | "date"> & Partial<MarketState>,
  days = MONTH_DAYS,
): MarketState {
  const { underlying, price, date, volatility = USUAL_VOLATILITY, rate = USUAL_RATE } = terms;
  const rules = terms.rules ?? suggestedRulebook({ exchange: "tse", date });
  const board = terms.board ?? { kind: "practice", expiry: expiryAfter(rules, date, days) };
  return { rules, date, underlying, price, volatility, rate, marks: {}, board };
}
