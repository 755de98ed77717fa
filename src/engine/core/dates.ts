import { CalendarDate, GregorianCalendar, PersianCalendar } from "@internationalized/date";
import { memoize } from "./collections.ts";

/** A day of the Jalali calendar, always as `1403/10/26`, so that dates sort as text. */
export type JalaliDate = `${number}/${number}/${number}`;

export const DAYS_PER_YEAR = 365;
export const YEAR_RANGE = { min: 1300, max: 1500 } as const;

const persian = new PersianCalendar();
const gregorian = new GregorianCalendar();

function format(year: number, month: number, day: number): JalaliDate {
  return `${year}/${String(month).padStart(2, "0")}/${String(day).padStart(2, "0")}` as JalaliDate;
}

/** The library clamps a day that does not exist, so compare what it kept with what was asked. */
function existing(calendar: GregorianCalendar | PersianCalendar, year: number, month: number, day: number) {
  if (![year, month, day].every(Number.isInteger)) return null;
  const date = new CalendarDate(calendar, year, month, day);
  return date.year === year && date.month === month && date.day === day ? date : null;
}

/** `null` where the calendar has no such day. */
export function jalaliDate(year: number, month: number, day: number): JalaliDate | null {
  return existing(persian, year, month, day) && format(year, month, day);
}

/** `null` where the Gregorian calendar has no such day. */
export function fromGregorian(year: number, month: number, day: number): JalaliDate | null {
  const date = existing(gregorian, year, month, day);
  return date && fromDayNumber(gregorian.toJulianDay(date));
}

export function partsOf(date: string): { year: number; month: number; day: number } {
  const [year = 0, month = 0, day = 0] = date.split("/").map(Number);
  return { year, month, day };
}

/** The library's conversion is slow, and a drag asks for the same few dates on every frame. */
const dayNumber = memoize((date: JalaliDate): number => {
  const { year, month, day } = partsOf(date);
  return persian.toJulianDay(new CalendarDate(persian, year, month, day));
});

function fromDayNumber(julianDay: number): JalaliDate {
  const { year, month, day } = persian.fromJulianDay(julianDay);
  return format(year, month, day);
}

export function addDays(date: JalaliDate, days: number): JalaliDate {
  return fromDayNumber(dayNumber(date) + days);
}

export function daysBetween(from: JalaliDate, to: JalaliDate): number {
  return dayNumber(to) - dayNumber(from);
}

export function yearsBetween(from: JalaliDate, to: JalaliDate): number {
  return daysBetween(from, to) / DAYS_PER_YEAR;
}

/** 0 is Saturday and 6 is Friday. */
export function weekdayOf(date: JalaliDate): number {
  return (dayNumber(date) + 2) % 7;
}
