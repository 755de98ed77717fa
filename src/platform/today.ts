import { fromGregorian, type JalaliDate } from "../engine/core/index.ts";

/** The device's date at a moment, given in milliseconds. */
export function dayAt(time: number): JalaliDate {
  const day = new Date(time);
  return fromGregorian(day.getFullYear(), day.getMonth() + 1, day.getDate()) as JalaliDate;
}

/** The device's date. The engine never reads the clock, so callers pass it this. */
export function today(): JalaliDate {
  return dayAt(Date.now());
}
