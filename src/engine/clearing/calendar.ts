import type { JalaliDate } from "../core/index.ts";
import { haltedClosingOn, tradingCalendar } from "../rules/index.ts";
import type { ExpiryScenario } from "./scenario.ts";
import { cashDay } from "./settlement-amounts.ts";
import type { ClearingDay } from "./steps.ts";

export type DayRole = "opening" | "cash" | "expiry" | "delivery" | "waiting" | "payment" | "futures";

export interface CalendarDay {
  day: ClearingDay;
  role: DayRole;
  /** Absent when the scenario gives no date. */
  date?: JalaliDate;
  /** When requests close on this day, where the rulebook says. */
  deadline?: { at: string } | { minutesAfterClose: number };
}

/** The days of an expiry as working days. An expiry that falls on a holiday moves to the next one. */
export function calendarOf(expiry: ExpiryScenario, reachesFutures: boolean): CalendarDay[] {
  const rules = expiry.rules;
  const { deliveryDay, paymentDay, deadline } = rules.expiry;
  const calendar = tradingCalendar(rules, expiry.holidays);
  const lastDay = expiry.date && calendar.onOrAfter(expiry.date);
  const { halted } = expiry.underlying;
  const roleOf = (day: number): DayRole => {
    if (day <= 0) return day < 0 ? "cash" : "expiry";
    if (day === paymentDay.value) return "payment";
    return day === deliveryDay.value && !halted ? "delivery" : "waiting";
  };

  const days: CalendarDay[] = [];
  for (let day = cashDay(expiry); day <= paymentDay.value; day++) {
    days.push({
      day,
      role: roleOf(day),
      ...(lastDay && { date: calendar.shift(lastDay, day) }),
      ...(day === 0 && deadline && !halted && { deadline: deadline.value }),
    });
  }
  const date = expiry.futuresExpiry;
  if (reachesFutures) days.push({ day: "futures", role: "futures", ...(date && { date }) });
  return days;
}

/** The scenario with more holidays, beside its own and the known ones. */
export function withHolidays(expiry: ExpiryScenario, added: readonly JalaliDate[]): ExpiryScenario {
  return added.length > 0
    ? { ...expiry, holidays: [...new Set([...(expiry.holidays ?? []), ...added])] }
    : expiry;
}

/** The rule that let holders close in a halt on this scenario's expiry day. One without a date has its rulebook's first. */
export function haltedClosingOf({
  rules,
  date = rules.suggested.from,
}: ExpiryScenario): ReturnType<typeof haltedClosingOn> {
  return date && haltedClosingOn(rules, date);
}

/** From the first to the last day of settling an expiry that falls on `date`. */
export function settlementSpan(
  expiry: ExpiryScenario,
  date: JalaliDate,
): { from: JalaliDate; to: JalaliDate } {
  const days = calendarOf({ ...expiry, date }, false);
  return { from: days[0]?.date ?? date, to: days[days.length - 1]?.date ?? date };
}
