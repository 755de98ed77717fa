import { type JalaliDate, partsOf } from "../core/index.ts";
import type { Rule } from "./rule.ts";

/** Month and day. The same in every year. */
export const SOLAR_HOLIDAYS: readonly string[] =
  "01/01 01/02 01/03 01/04 01/12 01/13 03/14 03/15 11/22 12/29 12/30".split(" ");

/**
 * Lunar holidays follow the moon's sighting, so they cannot be computed, and a future one may move by a day.
 * These are the official calendar's, as persian-calendar/events (CC0) records it.
 */
const LUNAR_BY_YEAR = {
  1403: "01/13 01/22 01/23 02/15 03/28 04/05 04/25 04/26 06/04 06/12 06/14 06/22 06/31 09/15 10/25 11/09 11/26",
  1404: "01/02 01/11 01/12 02/04 03/16 03/24 04/14 04/15 05/23 05/31 06/02 06/10 06/19 09/03 10/13 10/27 11/15 12/20",
  1405: "01/01 01/02 01/25 03/06 03/14 04/03 04/04 05/13 05/21 05/22 05/30 06/08 08/22 10/02 10/16 11/04 12/09 12/19 12/20",
  1406: "01/14 02/27 03/04 03/24 03/25 05/03 05/11 05/12 05/20 05/29 08/11 09/21 10/05 10/23 11/28 12/08 12/09",
};

export const LUNAR_HOLIDAYS: Rule<readonly JalaliDate[]> = {
  value: Object.entries(LUNAR_BY_YEAR).flatMap(([year, days]) =>
    days.split(" ").map((day) => `${year}/${day}` as JalaliDate),
  ),
  confidence: "U",
  source: "official-calendar",
};

/** The years from one date to another whose lunar holidays are not known. */
export function unknownHolidayYears(from: JalaliDate, to: JalaliDate): number[] {
  const first = partsOf(from).year;
  const years = Array.from({ length: partsOf(to).year - first + 1 }, (_, index) => first + index);
  return years.filter((year) => !(year in LUNAR_BY_YEAR));
}

/** The known lunar holidays and the `added` ones from one date to another, ascending. */
export function holidaysBetween(
  from: JalaliDate,
  to: JalaliDate,
  added: readonly JalaliDate[] = [],
): JalaliDate[] {
  return [...new Set([...LUNAR_HOLIDAYS.value, ...added])]
    .filter((date) => from <= date && date <= to)
    .sort();
}
