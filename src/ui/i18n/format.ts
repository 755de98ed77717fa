import {
  type Decimal,
  dec,
  type JalaliDate,
  type Numeric,
  partsOf,
  RIALS_PER_TOMAN,
} from "../../engine/core/index.ts";
import type { Language, MoneyUnit } from "../../platform/settings.ts";

interface NumberOptions {
  /** The most decimals to show. */
  decimals?: number;
  /** Whether a gain shows its plus. */
  signed?: boolean;
}

/** Figures as one language writes them. Amounts come in rials and leave in the chosen unit. */
export interface Format {
  language: Language;
  unit: MoneyUnit;
  unitName: string;
  /** Converts to the chosen unit without formatting, for a file or a scale. */
  inUnit(rials: Numeric): Decimal;
  /** With the unit's name. */
  money(rials: Numeric, options?: NumberOptions): string;
  /** Without the unit's name, for a cell or field whose heading gives it. */
  amount(rials: Numeric, options?: NumberOptions): string;
  /** Abbreviated, for an axis. */
  compact(rials: number): string;
  number(value: Numeric, options?: NumberOptions): string;
  percent(fraction: Numeric, options?: NumberOptions): string;
  date(date: JalaliDate): string;
  /** «۲۶ دی ۱۴۰۳», or without its year. */
  longDate(date: JalaliDate, options?: { year?: boolean }): string;
  digits(text: string): string;
  /** Wraps a name or code in a bidi isolate, so that it cannot reorder the sentence around it. */
  name(text: string): string;
  /** A contract's symbol or name. IME's Latin symbols keep their digits. */
  symbol(text: string): string;
  list(items: string[]): string;
}

const CONVENTIONS = {
  fa: {
    locale: "fa-IR",
    digits: "۰۱۲۳۴۵۶۷۸۹",
    point: "٫",
    percent: "٪",
    // A left-to-right mark keeps the sign on the left of its digits in right-to-left text.
    beforeSign: "\u200e",
    rial: "ریال",
    toman: "تومان",
    months: "فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند",
  },
  en: {
    locale: "en-US",
    digits: "0123456789",
    point: ".",
    percent: "%",
    beforeSign: "",
    rial: "rials",
    toman: "tomans",
    months: "Farvardin Ordibehesht Khordad Tir Mordad Shahrivar Mehr Aban Azar Dey Bahman Esfand",
  },
} as const;

const NO_FIGURE = "—";

export function createFormat(language: Language, unit: MoneyUnit): Format {
  const conventions = CONVENTIONS[language];
  const grouped = new Intl.NumberFormat(conventions.locale);
  const abbreviated = new Intl.NumberFormat(conventions.locale, {
    notation: "compact",
    maximumSignificantDigits: 4,
  });
  const listed = new Intl.ListFormat(conventions.locale);
  const inUnit = (rials: Numeric): Decimal => dec(rials).div(unit === "toman" ? RIALS_PER_TOMAN : 1);
  const digits = (text: string): string =>
    text.replace(/\d/g, (digit) => conventions.digits.charAt(Number(digit)));

  // Older browsers' Intl reads a decimal string as a double, so the whole part goes in as a BigInt.
  const number = (value: Numeric, { decimals = 2, signed = false }: NumberOptions = {}): string => {
    const rounded = dec(value).toDecimalPlaces(decimals);
    if (!rounded.isFinite()) return NO_FIGURE;
    const [whole = "0", fraction] = rounded.abs().toFixed().split(".");
    const sign = rounded.lt(0) ? "−" : signed && rounded.gt(0) ? "+" : "";
    const magnitude = grouped.format(BigInt(whole)) + (fraction ? conventions.point + digits(fraction) : "");
    return sign ? conventions.beforeSign + sign + magnitude : magnitude;
  };
  const name = (text: string): string => `\u2068${text}\u2069`;

  // A toman figure takes one more decimal, so that it stays exact to the rial.
  const amount = (rials: Numeric, { decimals = 2, signed }: NumberOptions = {}): string =>
    number(inUnit(rials), { decimals: unit === "toman" ? decimals + 1 : decimals, signed });

  return {
    language,
    unit,
    unitName: conventions[unit],
    inUnit,
    number,
    amount,
    digits,
    money(rials, options) {
      const figure = amount(rials, options);
      // English has a singular; Persian digits never match.
      return `${figure}\u00a0${/^[+−]?1$/.test(figure) ? unit : conventions[unit]}`;
    },
    compact(rials) {
      const value = inUnit(rials).toNumber();
      return Math.abs(value) < 1000 ? number(value) : abbreviated.format(value).replace("-", "−");
    },
    percent: (fraction, options) =>
      number(dec(fraction).times(100), { decimals: 1, ...options }) + conventions.percent,
    date: digits,
    longDate(date, options) {
      const { year, month, day } = partsOf(date);
      return digits(
        `${day} ${conventions.months.split(" ")[month - 1]}${options?.year === false ? "" : ` ${year}`}`,
      );
    },
    name,
    symbol: (text) => name(/^[A-Z]/.test(text) ? text : digits(text)),
    // Intl's Persian lists put a comma before «و», which Persian does not.
    list: (items) => listed.format(items).replace(/،\u200f? و /, " و "),
  };
}
