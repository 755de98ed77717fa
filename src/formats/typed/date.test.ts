import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDate, parseDates } from "./date.ts";
import { outcome } from "./testing/outcome.ts";

test.each([
  ["۱۴۰۳.۱۰.۲۶", "1403/10/26"],
  ["1403 / 10 / 26", "1403/10/26"],
  ["031026", "1403/10/26"],
  ["403/10/26", "1403/10/26"],
  ["98/2/31", "1398/02/31"],
  ["69/01/01", "1469/01/01"],
  ["70/01/01", "1370/01/01"],
  ["چهارشنبه، ۲۶ دي‌ماه ۱۴۰۳", "1403/10/26"],
  ["۲۶ دیماه سال ۱۴۰۳", "1403/10/26"],
  ["بیست و سوم امرداد ۱۴۰۲", "1402/05/23"],
  ["سی‌ام مهر ۰۲", "1402/07/30"],
  ["اول فروردین ۱۴۰۴", "1404/01/01"],
  ["۵ اردی بهشت ۱۴۰۴", "1404/02/05"],
  ["۵ام آبان ۹۹", "1399/08/05"],
  ["۱۴۰۳/۱۰/۲۶ - ۱۲:۳۰", "1403/10/26"],
  ["20250320", "1403/12/30"],
  ["21/03/2025", "1404/01/01"],
  ["2025-04-15T00:00:00", "1404/01/26"],
  ["۲۰ مارس ۲۰۲۵", "1403/12/30"],
  ["March 21st, 2025", "1404/01/01"],
  ["1403/13/01", "no-such-month"],
  ["1403/01/00", "no-such-day"],
  ["۳۱ مهر ۱۴۰۳", "no-such-day"],
  ["2025-02-29", "no-such-day"],
  ["1404/12/30", "not-a-leap-year"],
  ["1403/10", "date-incomplete"],
  ["دی ۱۴۰۱", "date-incomplete"],
  ["1200/01/01", "date-out-of-range"],
  ["9999/01/01", "date-out-of-range"],
  ["۲۰ دی ۲۰۲۵", "mixed-calendars"],
  ["فردا", "unreadable-date"],
])("the date %s is %s", (text, expected) => {
  expect(outcome(parseDate, text)).toBe(expected);
});

test("every way in which Intl prints a day is read as that day", () => {
  const print = (day, locale, options) => day.toLocaleDateString(locale, { ...options, timeZone: "UTC" });
  const days = fc.date({ min: new Date("1990-01-01"), max: new Date("2060-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(days, (day) => {
      const expected = print(day, "fa-IR-u-nu-latn", { year: "numeric", month: "2-digit", day: "2-digit" });
      for (const locale of ["fa-IR", "en-GB", "en-US-u-ca-persian"]) {
        expect(parseDate(print(day, locale, { dateStyle: "full" }))).toBe(expected);
      }
      expect(parseDate(day.toISOString())).toBe(expected);
    }),
  );
});

test("a list of dates may be parted by commas, or by spaces between dates in digits", () => {
  expect(parseDates("۱۴۰۷/۰۱/۱۵ 1407-2-3، ۲۰ دی ۱۴۰۷؛")).toEqual(["1407/01/15", "1407/02/03", "1407/10/20"]);
  expect(outcome(parseDates, "1407/01/15, فردا")).toBe("unreadable-date");
});

test.each([
  ["۱۴۰۴/۰۵/۱۵ ه.ش", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ هـ.ش.", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ هـ ش", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ ه‍. ش", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ش", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ شمسی", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ (شمسی)", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ خورشیدی", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ هجری شمسی", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ هجری خورشیدی", "1404/05/15"],
  ["۱۴۰۴/۰۵/۱۵ ه.ش ساعت ۱۰:۳۰", "1404/05/15"],
  ["۱۵ مرداد ۱۴۰۴ ه.ش", "1404/05/15"],
  ["۱۴۰۴ مرداد ۱۵م", "1404/05/15"],
  ["۱۴۰۴ مرداد پانزدهم", "1404/05/15"],
  ["2025/03/21 م", "1404/01/01"],
  ["۲۱ مارس ۲۰۲۵ میلادی", "1404/01/01"],
  ["۱۴۴۶/۰۵/۱۵ ه.ق", "lunar-date"],
  ["۱۴۴۶/۰۵/۱۵ هـ.ق.", "lunar-date"],
  ["۱۵ رمضان ۱۴۴۶ هجری قمری", "lunar-date"],
  ["۱۴۴۶/۰۵/۱۵ هجری", "unreadable-date"],
  ["۱۴۰۴/۰۵/۱۵ میلادی", "wrong-era"],
  ["25/03/21 م", "wrong-era"],
  ["2025/03/21 ه.ش", "wrong-era"],
  ["۱۵ مرداد ۱۴۰۴ م", "wrong-era"],
])("an era after the date: %s is %s", (text, expected) => {
  expect(outcome(parseDate, text)).toBe(expected);
});
