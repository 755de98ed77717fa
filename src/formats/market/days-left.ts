import { addDays, type JalaliDate } from "../../engine/core/index.ts";
import { tradingCalendar, tseRulesOn } from "../../engine/rules/index.ts";
import { textOf } from "./cells.ts";
import { mostCommon } from "./records.ts";

/** Whether days are counted on the calendar, or only while the exchange is open. */
export type DayCount = "calendar" | "trading";

/** A contract's expiry, and the cell that counts the days to it. */
export type DaysLeftRow = readonly [JalaliDate, unknown];

const DAYS = /^(\d{1,4})(?:[.,]0+)?(?: ?(?:روز(?: \p{L}+)?|d|days?(?: 00:00:00)?))?$/iu;
const MAX_ROWS = 400;

export function daysIn(cell: unknown): number | undefined {
  const [, count] = DAYS.exec(textOf(cell)) ?? [];
  return count === undefined ? undefined : Number(count);
}

export function shiftDate(date: JalaliDate, days: number, count: DayCount): JalaliDate {
  return count === "calendar" || days === 0
    ? addDays(date, days)
    : tradingCalendar(tseRulesOn(date)).shift(date, days);
}

/** The file's date by each of its expiries, from the days that most of that expiry's rows give. */
export function datesByExpiry(rows: readonly DaysLeftRow[], count: DayCount): JalaliDate[] {
  const step = Math.ceil(rows.length / MAX_ROWS);
  const byExpiry = new Map<JalaliDate, number[]>();
  for (const [expiry, cell] of rows.filter((_, at) => at % step === 0)) {
    const days = daysIn(cell);
    if (days !== undefined) byExpiry.set(expiry, [...(byExpiry.get(expiry) ?? []), days]);
  }
  return (
    [...byExpiry]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([expiry, days]) => ({ expiry, days: mostCommon(days) ?? 0 }))
      // An expired contract may stay on the board at zero days, so it dates the file only when it is alone.
      .filter(({ days }, _, all) => days > 0 || all.length === 1)
      .map(({ expiry, days }) => shiftDate(expiry, -days, count))
  );
}

const distinct = (dates: readonly JalaliDate[]): number => new Set(dates).size;

/**
 * Infers a file's date from its rows' expiries and days left. A header may not say that it counts trading
 * days, but then only that reading makes the expiries agree. In a tie the nearest expiry wins, since it has
 * the fewest holidays to go wrong.
 */
export function dayByDaysLeft(rows: readonly DaysLeftRow[], count: DayCount = "calendar"): JalaliDate | null {
  const dates = datesByExpiry(rows, count);
  if (count === "calendar" && distinct(dates) > 1) {
    const trading = datesByExpiry(rows, "trading");
    if (distinct(trading) < distinct(dates)) return mostCommon(trading) ?? null;
  }
  return mostCommon(dates) ?? null;
}
