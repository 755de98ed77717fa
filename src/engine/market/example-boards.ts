import { type Amount, addDays, type JalaliDate, partsOf, weekdayOf } from "../core/index.ts";
import { type TradingCalendar, tradingCalendar, tseRulesOn } from "../rules/index.ts";
import { BUILT_IN_BOARDS, type BuiltInBoard } from "./built-in-boards.ts";
import { type MarketState, practiceMarket } from "./market-state.ts";

/** A real underlying of TSE's options, with a made-up price and volatility. */
export interface ExampleUnderlying {
  id: "khodro" | "ahrom" | "shasta" | "mellat" | "foolad" | "zob";
  name: string;
  /** Its letters in an option's symbol. */
  stem: string;
  price: Amount;
  volatility: number;
  /** Its options expire on this Wednesday of each month. The first is avoided, since Nowruz covers it. */
  week: 2 | 3 | 4;
}

export const EXAMPLE_UNDERLYINGS: readonly [ExampleUnderlying, ...ExampleUnderlying[]] = [
  { id: "khodro", name: "خودرو", stem: "خود", price: "2450", volatility: 0.55, week: 2 },
  { id: "ahrom", name: "اهرم", stem: "هرم", price: "27500", volatility: 0.6, week: 4 },
  { id: "shasta", name: "شستا", stem: "ستا", price: "1280", volatility: 0.45, week: 2 },
  { id: "mellat", name: "وبملت", stem: "ملت", price: "1520", volatility: 0.45, week: 4 },
  { id: "foolad", name: "فولاد", stem: "فلا", price: "4350", volatility: 0.4, week: 3 },
  { id: "zob", name: "ذوب", stem: "ذوب", price: "480", volatility: 0.6, week: 4 },
];

const WEDNESDAY = 4;
const LISTED_MONTHS = 3;
/** A nearer month has too little time value to learn from. */
const SHORTEST_TERM = 20;

/** The next three monthly expiries from a date on. One that falls on a holiday moves to the working day before. */
export function monthlyExpiries(calendar: TradingCalendar, from: JalaliDate, week: number): JalaliDate[] {
  const expiries: JalaliDate[] = [];
  let wednesday = addDays(from, (WEDNESDAY - weekdayOf(from) + 7) % 7);
  for (; expiries.length < LISTED_MONTHS; wednesday = addDays(wednesday, 7)) {
    if (Math.ceil(partsOf(wednesday).day / 7) !== week) continue;
    const expiry = calendar.isWorkingDay(wednesday) ? wednesday : calendar.shift(wednesday, -1);
    if (expiry >= from) expiries.push(expiry);
  }
  return expiries;
}

/** An example's board on a date, under the rules of that date. `holidays` add to the known ones. */
export function exampleMarketOn(
  { id, name, price, volatility, week }: ExampleUnderlying,
  date: JalaliDate,
  holidays: readonly JalaliDate[] = [],
  shortestTerm = SHORTEST_TERM,
): MarketState {
  const calendar = tradingCalendar(tseRulesOn(date), holidays);
  const [expiry = date, ...later] = monthlyExpiries(calendar, addDays(date, shortestTerm), week);
  return practiceMarket({
    underlying: { name },
    price,
    date,
    volatility,
    board: { kind: "practice", expiry, later, example: id },
  });
}

export function exampleOf({ board }: MarketState): ExampleUnderlying | undefined {
  return board?.kind === "practice" ? EXAMPLE_UNDERLYINGS.find(({ id }) => id === board.example) : undefined;
}

/** Whether a real underlying is shown at made-up prices: on an example's board, or in the sample market. */
export function hasExamplePrices(market: MarketState): boolean {
  return market.board?.kind === "market" ? market.board.sample === true : exampleOf(market) !== undefined;
}

/** The id under which the locales name an underlying of a built-in or an example board. */
export function knownUnderlyingId(name: string): BuiltInBoard["id"] | ExampleUnderlying["id"] | undefined {
  const builtIn = BUILT_IN_BOARDS.find(({ market }) => market.underlying.name === name);
  return (builtIn ?? EXAMPLE_UNDERLYINGS.find((example) => example.name === name))?.id;
}
