import { type Amount, amount, attempt, dec, InputError, type JalaliDate } from "../../engine/core/index.ts";
import { MAX_AMOUNT, MAX_COUNT } from "../documents/fields.ts";
import { parseAmount } from "../typed/amount.ts";
import { parseDate } from "../typed/date.ts";
import { normalizeText } from "../typed/text.ts";

// Readers for one cell, from JSON or a table. A bad value throws an `InputError` whose path is the field.

const MAX_NAME = 200;
const PLAIN = /^(0|[1-9]\d{0,14})(?:\.0+)?$/;
const ISIN = /^IR[A-Z\d]{10}$/;
const CONTROL = /[^\P{Cc}\s]/gu;
/** 20241120, which a spreadsheet takes for a number and gives thousands marks and decimals. */
const DATE_AS_NUMBER = /^(\d\d)[,.٬ ']?(\d{3})[,.٬ ']?(\d{3})(?:[.,]0+)?$/;
const EXPONENT = /^\d+(?:\.\d+)?e[+-]?\d{1,2}$/i;
/** What `JSON.parse` leaves of a number such as 1e400. The file's own spelling is lost. */
const OVERFLOWED = /^-?Infinity$/;
const NULL_WORDS = /^(?:-*|null|none|nan|nat|<na>|n\/?a|#n\/a|ندارد)$/i;
/** Text that `normalizeText` would change in nothing but ي and ك, which is nearly all of an exchange's. */
const ORDINARY = /^(?:[!-~\u0621-\u063A\u0641-\u0648\u064A\u067E\u0686\u0698\u06A9\u06AF\u06CC]| (?=[^ ]))*$/;

export function textOf(value: unknown): string {
  // JSON's 1e999 overflows.
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "∞";
  if (typeof value !== "string") return "";
  const text = value.slice(0, MAX_NAME).trim();
  return ORDINARY.test(text)
    ? text.replace(/ي/g, "ی").replace(/ك/g, "ک")
    : normalizeText(text.replace(CONTROL, "").normalize());
}

export function badCell(reason: string, field: string, value: unknown): InputError {
  return new InputError(reason, field, { value: textOf(value) });
}

export const isPlaceholder = (text: string): boolean => NULL_WORDS.test(text);

/** The cell's text, or `null` if it is empty or holds a placeholder such as "N/A". */
function filled(value: unknown, field: string): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value !== "string" && typeof value !== "number") throw badCell("unreadable-cell", field, value);
  if (OVERFLOWED.test(String(value))) throw new InputError("huge-cell", field);
  const text = textOf(value);
  return isPlaceholder(text) ? null : text;
}

function readCell<T>(text: string, field: string, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    throw error instanceof InputError ? badCell("unreadable-cell", field, text) : error;
  }
}

export function numberOf(value: unknown, field: string): Amount | null {
  const plain = typeof value === "object" ? null : PLAIN.exec(String(value));
  if (plain) return plain[1] as Amount;
  const text = filled(value, field);
  if (text === null) return null;
  const number = EXPONENT.test(text) ? amount(text) : readCell(text, field, parseAmount);
  if (number.startsWith("-")) throw badCell("negative-cell", field, text);
  if (dec(number).gt(MAX_AMOUNT)) throw badCell("huge-cell", field, text);
  return amount(dec(number).toDecimalPlaces(6));
}

/** Reads zero as a missing price. */
export function priceInCell(value: unknown, field: string): Amount | null {
  const price = numberOf(value, field);
  return price === "0" ? null : price;
}

export function positiveOf(value: unknown, field: string): Amount | null {
  const number = numberOf(value, field);
  if (number === "0") throw badCell("zero-cell", field, value);
  return number;
}

export function sizeOf(value: unknown): number | null {
  const size = positiveOf(value, "size");
  if (size === null) return null;
  if (size.includes(".")) throw badCell("unreadable-cell", "size", value);
  if (Number(size) > MAX_COUNT) throw badCell("huge-cell", "size", value);
  return Number(size);
}

export function countOf(value: unknown, field: string): number | null {
  const count = numberOf(value, field);
  return count === null ? null : Number(count);
}

/** A price that a row can do without: a bad one is no reason to skip the row. */
export function optionalPrice(value: unknown): Amount | null {
  if (value === undefined || value === 0) return null;
  return attempt(() => priceInCell(value, "")).value ?? null;
}

/** Likewise a whole number of contracts. */
export function optionalCount(value: unknown): number | null {
  if (value === undefined) return null;
  const count = typeof value === "number" ? value : attempt(() => countOf(value, "")).value;
  return Number.isSafeInteger(count) && Number(count) >= 0 ? Number(count) : null;
}

export function isinOf(value: unknown): string | null {
  if (typeof value !== "string") return null;
  const text = ISIN.test(value) ? value : textOf(value).toUpperCase();
  return ISIN.test(text) ? text : null;
}

export function dateOf(value: unknown, field: string): JalaliDate | null {
  const text = filled(value, field);
  return text === null ? null : readCell(text.replace(DATE_AS_NUMBER, "$1$2$3"), field, parseDate);
}

export function required<T>(value: T | null | undefined, field: string): T {
  if (value === null || value === undefined || value === "") throw new InputError("empty-cell", field);
  return value;
}

/** The day of a file's prices. One that cannot be read is no reason to skip a row. */
export function priceDayOf(value: unknown): JalaliDate | null {
  return attempt(() => dateOf(value, "date")).value ?? null;
}
