import { type Decimal, dec, InputError } from "../../engine/core/index.ts";

const MAX_DIGITS = 40;
const DECIMAL_MARK = /[.٫/]/;
const GROUP_MARKS = /[,٬،'’ ]/g;
const GROUPED = /^[1-9]\d{0,2}([,٬،'’ ]\d{3})+$/;
/** Two or more points can only be separating thousands. */
const GROUPED_BY_POINTS = /^[1-9]\d{0,2}([.٫]\d{3}){2,}$/;
/** Slashes before groups of exactly three digits separate thousands, unless the number starts with 0. */
const GROUPED_BY_SLASHES = /^[1-9][\d,٬،]*(\/\d{3}(?!\d))+/;

/** Digits with the marks between them, as a pattern for other expressions. */
export const NUMERAL = String.raw`[.٫/]?\d(?:[\d.٫/,٬،'’]| (?=\d))*`;

/** An unsigned numeral of normalized text, such as `1,250.5`, `380/000` or `1/5`. */
export function readNumeral(numeral: string): Decimal {
  const [whole = "", fraction = "", ...more] = numeral
    .replace(GROUPED_BY_POINTS, (groups) => groups.replace(/\D/g, ""))
    .replace(GROUPED_BY_SLASHES, (groups) => groups.replace(/\//g, /[,٬،]/.test(groups) ? "," : ""))
    .split(DECIMAL_MARK);
  if (more.length > 0) throw new InputError("two-decimal-marks");
  if (/\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) throw new InputError("bad-grouping");
  const digits = whole.replace(GROUP_MARKS, "");
  if (digits.length + fraction.length > MAX_DIGITS) throw new InputError("too-many-digits");
  return dec(`${digits || 0}.${fraction || 0}`);
}
