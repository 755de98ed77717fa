import { addDays, daysBetween, InputError, type JalaliDate } from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry } from "../portfolio/index.ts";
import { dayCurve } from "./curves.ts";

/** Refuses a day before today or past `expiry`. */
export function checkDay({ date }: MarketState, on: JalaliDate, expiry: JalaliDate): void {
  if (on < date) throw new InputError("date-before-today", "on", { date });
  if (on > expiry) throw new InputError("date-past-expiry", "on", { expiry });
}

/** Up to `count` days, evenly spread from today to the first expiry, both included. */
export function datesToExpiry(book: Book, market: MarketState, count: number): JalaliDate[] {
  const term = daysBetween(market.date, firstExpiry(book, market));
  const steps = Math.min(count - 1, term);
  return Array.from({ length: steps + 1 }, (_, step) =>
    addDays(market.date, steps && Math.round((term * step) / steps)),
  );
}

/** The result at each price (a row) on each date (a column). */
export function resultGrid(
  book: Book,
  market: MarketState,
  prices: readonly number[],
  dates: readonly JalaliDate[],
  shift = 0,
): number[][] {
  const curves = dates.map((on) => dayCurve(book, market, { on, shift }));
  return prices.map((price) => curves.map((curve) => curve(price)));
}
