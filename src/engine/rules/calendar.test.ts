import { expect, test } from "vitest";
import { addDays, daysBetween, fromGregorian, jalaliDate, weekdayOf } from "../core/index.ts";
import { LUNAR_HOLIDAYS, unknownHolidayYears } from "./holidays.ts";
import { rulebookById } from "./lookup.ts";
import { calendarWith, tradingCalendar } from "./working-days.ts";

test("agrees with the platform's Persian calendar on every day of thirty years", () => {
  const platform = new Intl.DateTimeFormat("en-u-ca-persian", {
    timeZone: "UTC",
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  for (let count = 0; count < 30 * 365; count++) {
    const date = new Date(Date.UTC(2005, 2, 21 + count));
    const parts = Object.fromEntries(platform.formatToParts(date).map(({ type, value }) => [type, value]));
    const expected = `${parts.year}/${parts.month}/${parts.day}`;
    expect(addDays("1384/01/01", count)).toBe(expected);
    expect(weekdayOf(expected)).toBe((date.getUTCDay() + 1) % 7);
  }
});

test("a day that does not exist is refused, not clamped", () => {
  expect(jalaliDate(1403, 12, 30)).toBe("1403/12/30");
  expect([
    jalaliDate(1404, 12, 30),
    jalaliDate(1403, 7, 31),
    jalaliDate(1403, 13, 1),
    jalaliDate(1403, 1, 0),
  ]).toEqual([null, null, null, null]);
  expect([fromGregorian(2024, 2, 29), fromGregorian(2025, 2, 29)]).toEqual(["1402/12/10", null]);
  expect(daysBetween("1403/09/26", "1403/10/26")).toBe(30);
});

test("working days skip the weekend, Nowruz and listed holidays", () => {
  const tse = rulebookById("tse-1403");
  // 1403/10/26 is a Wednesday.
  expect(tradingCalendar(tse).shift("1403/10/26", 2)).toBe("1403/10/30");
  expect(tradingCalendar(rulebookById("ime-1403")).shift("1403/10/26", 1)).toBe("1403/10/27");
  expect(tradingCalendar(tse, ["1403/10/24"]).shift("1403/10/26", -1)).toBe("1403/10/23");
  expect(tradingCalendar(tse).onOrAfter("1403/12/29")).toBe("1404/01/05");
});

test("lunar holidays are known from 1403 to 1406, and a stored calendar has only its own", () => {
  const tse = rulebookById("tse-1405");
  // 1403/10/25 was a Tuesday, and 1405/10/02 is a Wednesday.
  expect(tradingCalendar(tse).shift("1403/10/26", -1)).toBe("1403/10/24");
  expect(tradingCalendar(tse).onOrAfter("1405/10/02")).toBe("1405/10/05");
  expect(calendarWith(tse, []).shift("1403/10/26", -1)).toBe("1403/10/25");
  expect(LUNAR_HOLIDAYS.value).toHaveLength(17 + 18 + 19 + 17);
  expect(unknownHolidayYears("1402/12/20", "1407/01/05")).toEqual([1402, 1407]);
  expect(unknownHolidayYears("1403/01/01", "1406/12/29")).toEqual([]);
});
