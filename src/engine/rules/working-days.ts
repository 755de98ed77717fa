import { addDays, type JalaliDate, weekdayOf } from "../core/index.ts";
import { LUNAR_HOLIDAYS, SOLAR_HOLIDAYS } from "./holidays.ts";
import type { Rule } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";

export interface TradingCalendar {
  isWorkingDay(date: JalaliDate): boolean;
  /** The working day `count` after the date, or before it when `count` is negative. */
  shift(date: JalaliDate, count: number): JalaliDate;
  onOrAfter(date: JalaliDate): JalaliDate;
}

/** The exchange's calendar: its weekends, the solar and the known lunar holidays, and the `added` ones. */
export function tradingCalendar(rules: Rulebook, added: readonly JalaliDate[] = []): TradingCalendar {
  return calendarWith(rules, [...LUNAR_HOLIDAYS.value, ...added]);
}

/** A calendar with these lunar holidays and no others. */
export function calendarWith(rules: Rulebook, holidays: readonly JalaliDate[]): TradingCalendar {
  const listed = new Set(holidays);
  const isWorkingDay = (date: JalaliDate): boolean =>
    rules.trading.weekdays.value.includes(weekdayOf(date)) &&
    !SOLAR_HOLIDAYS.includes(date.slice(5)) &&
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

/** The rule that reopens a halted underlying's options on this expiry day, if it is in force by then. */
export function haltedClosingOn(
  { trading: { haltedClosing } }: Rulebook,
  expiry: JalaliDate,
): Rule<{ minutes: number }> | undefined {
  return haltedClosing && expiry >= haltedClosing.value.from ? haltedClosing : undefined;
}
