import { addDays, daysBetween, InputError, type JalaliDate, yearsBetween } from "../core/index.ts";
import { calendarWith, haltedClosingOn, holidaysBetween, type TradingCalendar } from "../rules/index.ts";
import { storyHalts } from "./paths.ts";
import { type AccountRun, MAX_DAYS } from "./run.ts";

/** A day on which the exchange is open. */
export interface Session {
  date: JalaliDate;
  /** Since the run's first day. */
  years: number;
  halted: boolean;
  /** A halted expiry day on which the expiring options reopen at the end, for closing trades. */
  closingOnly?: true;
}

/** The later months that a run lists lie within this many days of its expiry. */
const LISTED_AHEAD = 75;

/** The lunar holidays that a run with these dates needs: the known ones, and the `added`. */
export function runHolidays(
  first: JalaliDate,
  expiry: JalaliDate,
  added: readonly JalaliDate[],
): JalaliDate[] {
  return holidaysBetween(first, addDays(expiry, LISTED_AHEAD), added);
}

export function calendarOfRun({ market, holidays }: AccountRun): TradingCalendar {
  return calendarWith(market.rules, holidays);
}

/** Whether the first day is a weekend or a holiday. A replayed day was a session, whatever the calendar says. */
export function opensOnDayOff(run: AccountRun): boolean {
  return run.path.kind !== "closes" && !calendarOfRun(run).isWorkingDay(run.market.date);
}

/** The run's days. Its first and last are sessions whatever the calendar says: a contract names them. */
export function sessionsOf(run: AccountRun): Session[] {
  const { path, expiry } = run;
  const calendar = calendarOfRun(run);
  const halts = run.events.flatMap((event) => (event.kind === "halt" ? [event] : []));
  const inHalt = (date: JalaliDate): boolean => halts.some((halt) => halt.date <= date && date <= halt.until);
  const printed = path.kind === "closes" ? new Set(path.closes.map(({ date }) => date)) : undefined;
  if (printed && expiry > run.market.date && !printed.has(expiry) && !inHalt(expiry)) {
    throw new InputError("no-close-at-expiry", "path.closes", { expiry });
  }
  const isOpen = (date: JalaliDate): boolean =>
    printed
      ? printed.has(date) || (inHalt(date) && calendar.isWorkingDay(date))
      : calendar.isWorkingDay(date);

  const dates = [run.market.date];
  for (let offset = 1, term = daysBetween(run.market.date, expiry); offset <= term; offset++) {
    const date = addDays(run.market.date, offset);
    if (offset === term || isOpen(date)) dates.push(date);
    if (dates.length > MAX_DAYS) throw new InputError("too-many-days", "expiry", { most: MAX_DAYS });
  }
  const reopens = haltedClosingOn(run.market.rules, expiry) !== undefined;
  return dates.map((date, day) => {
    const halted =
      day > 0 && (inHalt(date) || (path.kind === "story" && storyHalts(path.story, day, dates.length)));
    const closingOnly = halted && reopens && date === expiry;
    return { date, years: yearsBetween(run.market.date, date), halted, ...(closingOnly && { closingOnly }) };
  });
}
