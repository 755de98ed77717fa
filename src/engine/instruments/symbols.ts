import { dec, type JalaliDate, type OptionType, partsOf, RIALS_PER_TOMAN } from "../core/index.ts";
import type { OptionTerms } from "./contract.ts";

/** IME's codes for the Jalali months, Farvardin first. */
export const IME_MONTH_CODES: readonly string[] = "FA OR KH TR MO SH ME AB AZ DY BA ES".split(" ");
export const SAFFRON_OPTION_PREFIX = "FS";
export const SAFFRON_FUTURES_PREFIX = "SAF";

const TSE_SYMBOL_LETTER = { call: "ض", put: "ط" } as const;
const TSE_NAME_LETTER = { call: "خ", put: "ف" } as const;
const TSE_STEM_LETTERS = 4;

type DatedOption = OptionTerms & { expiry: JalaliDate };

/** `ضذوب1003`. The exchange chooses the stem («سلا» for سلام); a longer one is cut to four letters. */
export function tseSymbol(type: OptionType, stem: string, counter: number | string): string {
  const letters = [...stem.replace(/\P{L}/gu, "")].slice(0, TSE_STEM_LETTERS).join("");
  return TSE_SYMBOL_LETTER[type] + letters + String(counter).padStart(3, "0");
}

/** A symbol's four digits as real boards write them: the expiry's month, then a serial. Farvardin is `01`. */
export function monthCounter(expiry: JalaliDate, serial: number): string {
  const { month } = partsOf(expiry);
  const start = month === 1 ? "01" : String(month);
  return start + String(serial % 100).padStart(4 - start.length, "0");
}

/** `اختیارخ سلام-16000-1402/07/19`: unlike the symbol, the name holds the terms. */
export function tseName(underlying: string, { type, strike, expiry }: DatedOption): string {
  return `اختیار${TSE_NAME_LETTER[type]} ${underlying}-${strike}-${expiry}`;
}

function imeMonth(expiry: JalaliDate): string {
  const { year, month } = partsOf(expiry);
  return IME_MONTH_CODES[month - 1] + String(year).slice(-2);
}

/** `FSDY01C38000`, whose strike is in tomans. */
export function saffronOptionSymbol({ type, strike, expiry }: DatedOption): string {
  const letter = type === "call" ? "C" : "P";
  return SAFFRON_OPTION_PREFIX + imeMonth(expiry) + letter + dec(strike).div(RIALS_PER_TOMAN);
}

/** `SAFDY01` */
export function saffronFuturesSymbol(expiry: JalaliDate): string {
  return SAFFRON_FUTURES_PREFIX + imeMonth(expiry);
}
