import { addDays, fromGregorian, InputError } from "../../../engine/core/index.ts";
import { textOf } from "../cells.ts";

// 1.250 and 03/04/2024 each read two ways. The other cells of the same table tell which.

type Respell = (cell: string) => string;

const GROUPED_BY_POINTS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;
const DECIMAL_COMMA = /^(\d+|[1-9]\d{0,2}(?:[. ']\d{3})+),(\d{1,2}|\d{4,})$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d\d|\d{4})(?: .*)?$/;
const SERIAL = /^[3-5]\d{4}(?:\.\d+)?$/;
/** Brokers' boards write these in the cell of the price, and of the expiry. */
const DAYS_CHANGE = /(?<=\d)(?: ?\( ?[-+]?[\d.٫/]+-? ?[%٪] ?\)| [-+]?[\d.٫/]+-? ?[%٪])$/;
const DAYS_LEFT = /(?<=\d) ?\(\d+ روز\)$/;
/** Excel counts days from the last but one of 1899. */
const SERIAL_OF_2000 = 36_526;

/** Rial prices have no three decimals, so points before three digits group thousands unless others are decimal. */
export function numberSpelling(cells: readonly string[]): Respell {
  const pointed = cells.filter((cell) => cell.includes(".")).map(textOf);
  const padded =
    pointed.length === cells.filter(Boolean).length && pointed.every((cell) => /^\d+\.000$/.test(cell));
  const decimal =
    padded || pointed.some((cell) => /^[\d,]+\.\d+$/.test(cell) && !GROUPED_BY_POINTS.test(cell));
  return (cell) => {
    if (!/[.,%٪]/.test(cell)) return cell;
    const text = textOf(cell).replace(DAYS_CHANGE, "");
    const [, whole, fraction] = DECIMAL_COMMA.exec(text) ?? [];
    if (whole) return `${whole.replace(/\D/g, "")}.${fraction}`;
    return !decimal && GROUPED_BY_POINTS.test(text) ? text.replace(/\./g, "").replace(",", ".") : text;
  };
}

function fromSerial(text: string): string {
  return addDays(fromGregorian(2000, 1, 1) as string, Math.floor(Number(text)) - SERIAL_OF_2000);
}

/** Dates with the year last become year first. Throws where nothing tells the day from the month. */
export function dateSpelling(cells: readonly string[], field: string): Respell {
  const dates = [...new Set(cells)]
    .map((cell) => YEAR_LAST.exec(textOf(cell)))
    .filter((date) => date !== null);
  const values = (part: number): number[] => [...new Set(dates.map((date) => Number(date[part])))];
  const overTwelve = (part: number): number => values(part).filter((value) => value > 12).length;
  const monthFirst = overTwelve(2) > overTwelve(1);
  // With two digits each, the year comes first as Iranians write it, unless the last part hardly varies.
  const shortYearLast = overTwelve(2) > 1 || values(1).length > 2 * values(3).length + 2;
  const doubtful = dates.find(([, a, b, year]) => Number(year) > 1700 && Number(a) !== Number(b));
  const unknown = doubtful && overTwelve(1) + overTwelve(2) === 0;
  return (cell) => {
    const text = textOf(cell).replace(DAYS_LEFT, "");
    if (SERIAL.test(text)) return fromSerial(text);
    const [, first, second, year = ""] = YEAR_LAST.exec(text) ?? [];
    if (!first || (year.length === 2 && !shortYearLast)) return text;
    if (unknown) throw new InputError("day-or-month", field, { value: text });
    const century = year.length === 2 && Number(year) >= 15 && Number(year) < 70 ? "20" : "";
    return monthFirst ? `${century}${year}/${first}/${second}` : `${century}${year}/${second}/${first}`;
  };
}
