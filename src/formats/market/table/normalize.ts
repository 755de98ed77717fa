import { addDays, fromGregorian, InputError, type JalaliDate } from "../../../engine/core/index.ts";
import { textOf } from "../cells.ts";

// Cells such as 1.250 and 03/04/2024 are ambiguous. The table's other cells decide how they are read.

type CellNormalizer = (cell: string) => string;

const GROUPED_BY_POINTS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;
const DECIMAL_COMMA = /^(\d+|[1-9]\d{0,2}(?:[. ']\d{3})+),(\d{1,2}|\d{4,})$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d\d|\d{4})(?: .*)?$/;
const SERIAL = /^[3-5]\d{4}(?:\.\d+)?$/;
/** Suffixes that brokers' boards add to a price (the day's change) and to an expiry (days left). */
const DAYS_CHANGE = /(?<=\d)(?: ?\( ?[-+]?[\d.٫/]+-? ?[%٪] ?\)| [-+]?[\d.٫/]+-? ?[%٪])$/;
export const DAYS_LEFT = /(?<=\d) ?\((\d+) روز\)$/;
/** A midnight in milliseconds since 1970, as pandas writes dates in JSON. */
const EPOCH_DAY = /^1\d{7}00000$/;
/** 20250104 as a spreadsheet may save it, with no digit lost. */
const DATE_WITH_EXPONENT = /^[12]\.\d{7}e\+?0?7$/i;
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;
/** Excel's serial number for 2000-01-01, counted from 1899-12-30. */
const SERIAL_OF_2000 = 36_526;

/**
 * Rial prices never have three decimals, so a point before three digits is a thousands separator, unless
 * other cells use a decimal point.
 */
export function numberNormalizer(cells: readonly string[]): CellNormalizer {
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
  return addDays(fromGregorian(2000, 1, 1) as JalaliDate, Math.floor(Number(text)) - SERIAL_OF_2000);
}

/** Rewrites year-last dates as year-first. Throws if day and month cannot be told apart. */
export function dateNormalizer(cells: readonly string[], field: string): CellNormalizer {
  const dates = [...new Set(cells)]
    .map((cell) => YEAR_LAST.exec(textOf(cell)))
    .filter((date) => date !== null);
  const values = (part: number): number[] => [...new Set(dates.map((date) => Number(date[part])))];
  const overTwelve = (part: number): number => values(part).filter((value) => value > 12).length;
  const monthFirst = overTwelve(2) > overTwelve(1);
  // When every part has two digits, assume the Iranian year-first order unless the last part hardly varies.
  const shortYearLast = overTwelve(2) > 1 || values(1).length > 2 * values(3).length + 2;
  const doubtful = dates.find(([, a, b, year]) => Number(year) > 1700 && Number(a) !== Number(b));
  const unknown = doubtful && overTwelve(1) + overTwelve(2) === 0;
  return (cell) => {
    const text = textOf(cell).replace(DAYS_LEFT, "");
    if (SERIAL.test(text)) return fromSerial(text);
    if (DATE_WITH_EXPONENT.test(text)) return String(Number(text));
    if (EPOCH_DAY.test(text)) return fromSerial(String(Math.round(Number(text) / DAY_MS) + SERIAL_OF_1970));
    const [, first, second, year = ""] = YEAR_LAST.exec(text) ?? [];
    if (!first || (year.length === 2 && !shortYearLast)) return text;
    if (unknown) throw new InputError("day-or-month", field, { value: text });
    const century = year.length === 2 && Number(year) >= 15 && Number(year) < 70 ? "20" : "";
    return monthFirst ? `${century}${year}/${first}/${second}` : `${century}${year}/${second}/${first}`;
  };
}
