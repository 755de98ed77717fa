import {
  fromGregorian,
  InputError,
  type JalaliDate,
  jalaliDate,
  partsOf,
  YEAR_RANGE,
} from "../../engine/core/index.ts";
import { namedMonth } from "./months.ts";
import { parseNumber } from "./number.ts";
import { typedText } from "./text.ts";

const GREGORIAN_ABOVE = 1700;
const CENTURY_PIVOT = 70;

const WEEKDAY = /(?:(?:یک|دو|سه|چهار|پنج)[ \u200C]?)?شنبه|جمعه|\b(?:sat|sun|mon|tue|wed|thu|fri)[a-z]*/;
const TIME = /(?:t|ساعت ?|\b)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d:?\d\d| ?[ap]m)?/;
const FILLER = /^(?:ماه|سال|ام|م|st|nd|rd|th|ap)$/;
/** The era after a date: solar, lunar or Gregorian. */
const ERA = /[ (,،]*(?:(?:هجری|ه)?[-. \u200C]*(?:(ش|خ|شمسی|خورشیدی)|(ق|قمری))|میلادی|م)\.?\)?$/;
const SPLIT_MONTH = /اردی[ \u200C]بهشت/;
const SEPARATOR = String.raw`(?: ?[-/.,،٫\\_] ?| )`;
const NUMERIC = new RegExp(String.raw`^(\d{1,4})${SEPARATOR}(\d{1,2})${SEPARATOR}(\d{1,4})$`);
const COMPACT = /^(\d\d|\d{4})(\d\d)(\d\d)$/;

/** People shorten 1403 to 03 or 403, and 1398 to 98. */
function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 3) return 1000 + year;
  if (digits.length > 3) return year;
  return year + (year < CENTURY_PIVOT ? 1400 : 1300);
}

function inRange(year: number): boolean {
  return year >= YEAR_RANGE.min && year <= YEAR_RANGE.max;
}

type Era = "solar" | "gregorian";

function checkedDate(year: number, month: number, day: number, era?: Era): JalaliDate {
  if (month < 1 || month > 12) throw new InputError("no-such-month", "", { month });
  const isGregorian = year > GREGORIAN_ABOVE;
  if (era && isGregorian !== (era === "gregorian")) throw new InputError("wrong-era");
  if (!isGregorian && !inRange(year)) throw new InputError("date-out-of-range");
  const date = (isGregorian ? fromGregorian : jalaliDate)(year, month, day);
  if (!date) {
    const isLeapDay = !isGregorian && month === 12 && day === 30;
    throw new InputError(isLeapDay ? "not-a-leap-year" : "no-such-day", "", { day });
  }
  if (!inRange(partsOf(date).year)) throw new InputError("date-out-of-range");
  return date;
}

/** «بیست و سوم» as 23. */
function ordinalDay(words: string[]): number {
  const cardinal = words.join(" ").replace(/اول$/, "یک").replace(/سوم$/, "سه").replace(/ا?م$/, "");
  return Number(parseNumber(cardinal));
}

/** «۲۰ دی ۱۴۰۱», «بیستم دی‌ماه ۱۴۰۱», «۱۴۰۱ دی ۲۰» or "March 20, 2025". */
function spelledDate(text: string, era?: Era): JalaliDate {
  const words = (text.replace(SPLIT_MONTH, "اردیبهشت").match(/\d+|\p{L}+/gu) ?? []).filter(
    (word) => !FILLER.test(word),
  );
  const at = words.findIndex(namedMonth);
  const named = namedMonth(words[at] ?? "");
  if (!named)
    throw new InputError(
      /^[\d\s/.-]+$/.test(text) && words.length < 3 ? "date-incomplete" : "unreadable-date",
    );
  const rest = words.filter((_, index) => index !== at);
  if (rest.length < 2) throw new InputError("date-incomplete");
  const yearDigits = (/^\d{3,4}$/.test(rest[0] ?? "") ? rest.shift() : rest.pop()) ?? "";
  if (!/^\d{2,4}$/.test(yearDigits)) throw new InputError("unreadable-date");
  const year = named.gregorian && yearDigits.length === 2 ? 2000 + Number(yearDigits) : fullYear(yearDigits);
  if (named.gregorian !== year > GREGORIAN_ABOVE) throw new InputError("mixed-calendars");
  return checkedDate(year, named.month, ordinalDay(rest), era);
}

/** A date in text that is normalized already and holds nothing else. */
export function readDate(text: string, era?: Era): JalaliDate {
  const [, first = "", month, last = ""] = COMPACT.exec(text) ?? NUMERIC.exec(text) ?? [];
  if (!month) return spelledDate(text, era);
  const [year, day] = last.length > 2 && first.length <= 2 ? [last, first] : [first, last];
  if (year.length < 2) throw new InputError("date-incomplete");
  return checkedDate(fullYear(year), Number(month), Number(day), era);
}

/** A Jalali or Gregorian date as people type and paste it. Gives the Jalali `yyyy/mm/dd`. */
export function parseDate(text: string): JalaliDate {
  const bare = typedText(text).toLowerCase().replace(WEEKDAY, "").replace(TIME, "");
  const date = bare.replace(/^[ ,،-]+|[ ,،-]+$/g, "");
  const [suffix, solar, lunar] = ERA.exec(date) ?? [];
  const before = date.replace(ERA, "");
  if (lunar && /\d$/.test(before)) throw new InputError("lunar-date");
  // In «۱۴۰۳ دی ۲۰م» the letter ends an ordinal.
  if (!suffix || !/\d$/.test(before) || /^\d{4} \D+ \d\d? ?م$/.test(date)) return readDate(date);
  return readDate(before, solar ? "solar" : "gregorian");
}

/** Dates with commas between them. A space is enough between two that are written in digits. */
export function parseDates(text: string): JalaliDate[] {
  return typedText(text)
    .replace(/(\d[/-]\d+) +(?=\d+[/-])/g, "$1,")
    .split(/[,،;؛]/)
    .filter((date) => date.trim())
    .map((date) => parseDate(date));
}
