import { addDays, type JalaliDate, weekdayOf } from "../core/index.ts";
import type { Rulebook } from "./rulebook.ts";

/** Lunar holidays are fixed by sighting and cannot be computed: a document lists its own. */
const SOLAR_HOLIDAYS = new Set([
  "01/01",
  "01/02",
  "01/03",
  "01/04",
  "01/12",
  "01/13",
  "03/14",
  "03/15",
  "11/22",
  "12/29",
  "12/30",
]);

export interface TradingCalendar {
  isWorkingDay(date: JalaliDate): boolean;
  /** The working day `count` after the date, or before it when `count` is negative. */
  shift(date: JalaliDate, count: number): JalaliDate;
  onOrAfter(date: JalaliDate): JalaliDate;
}

export function tradingCalendar(rules: Rulebook, holidays: readonly JalaliDate[] = []): TradingCalendar {
  const listed = new Set(holidays);
  const isWorkingDay = (date: JalaliDate): boolean =>
    rules.trading.weekdays.value.includes(weekdayOf(date)) &&
    !SOLAR_HOLIDAYS.has(date.slice(5)) &&
    !listed.has(date);
  const shift = (date: JalaliDate, count: number): JalaliDate => {
    let day = date;
    for (let left = Math.abs(count); left > 0; ) {
      day = addDays(day, Math.sign(count));
      if (isWorkingDay(day)) left--;
    }
    return day;
  };
  return { isWorkingDay, shift, onOrAfter: (date) => (isWorkingDay(date) ? date : shift(date, 1)) };
}
