import { type Amount, addDays, daysBetween, type JalaliDate } from "../core/index.ts";
import { type Instrument, type InstrumentId, instrumentId, isKnownFund } from "../instruments/index.ts";
import { type Rulebook, type TradingCalendar, tradingCalendar, tseRulesOn } from "../rules/index.ts";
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
export function expiryAfter(calendar: TradingCalendar, date: JalaliDate, days: number): JalaliDate {
  return calendar.onOrAfter(addDays(date, days));
}

/** No months are listed after a longer term, since they could pass the longest that a document takes. */
const LONGEST_EXTENDED_TERM = 3 * 365;

/** The two months after `first` that a practice board also lists, for calendars and rolls. */
export function laterExpiries(
  { rules, date }: Pick<MarketState, "rules" | "date">,
  first: JalaliDate,
  calendar = tradingCalendar(rules),
): JalaliDate[] {
  if (daysBetween(date, first) > LONGEST_EXTENDED_TERM) return [];
  return [1, 2].map((months) => expiryAfter(calendar, first, months * MONTH_DAYS));
}

/** A market with a practice board, under the TSE rules of its date unless `terms` name others. `holidays` add to the known ones. */
export function practiceMarket(
  terms: Pick<MarketState, "underlying" | "price" | "date"> & Partial<MarketState>,
  days = MONTH_DAYS,
  holidays: readonly JalaliDate[] = [],
): MarketState {
  const { price, date, volatility = USUAL_VOLATILITY, rate = USUAL_RATE } = terms;
  const rules = terms.rules ?? tseRulesOn(date);
  const isFund = rules.fees.fundUnits && isKnownFund(terms.underlying.name);
  const underlying = { ...(isFund && { fund: true }), ...terms.underlying };
  const calendar = tradingCalendar(rules, holidays);
  const expiry = expiryAfter(calendar, date, days);
  // A strategy does not store added holidays, so its board stores the months that they gave.
  const later = holidays.length > 0 && { later: laterExpiries({ rules, date }, expiry, calendar) };
  const board = terms.board ?? { kind: "practice", expiry, ...later };
  return { rules, date, underlying, price, volatility, rate, marks: {}, board };
}
