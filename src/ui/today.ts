import { fromGregorian, type JalaliDate } from "../engine/calendar/jalali.ts";

/** The device's date. The engine has no clock, so whatever needs today is handed it from here. */
export function today(): JalaliDate {
  const now = new Date();
  return fromGregorian(now.getFullYear(), now.getMonth() + 1, now.getDate()) as JalaliDate;
}
