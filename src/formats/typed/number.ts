import { type Amount, amount, type Decimal, dec, InputError, total } from "../../engine/core/index.ts";
import { NUMERAL, readNumeral } from "./numeral.ts";
import { typedText } from "./text.ts";
import { NUMBER_WORDS, SCALE_WORDS } from "./words.ts";

const TOKEN = new RegExp(`${NUMERAL}|\\p{L}+|[^ \u200C]`, "gu");
/** A minus typed in right-to-left text often lands after the digits; accountants write brackets. */
const NEGATIVE = /^(?:-|منفی)(.*)$|^(.*)-$|^\((.*)\)$/;

/** Whether a part only fills places that the one before left empty, as «بیست و سه» does and «۲ و ۳» does not. */
function fitsAfter(before: Decimal, part: Decimal): boolean {
  const emptyPlaces = before.isInteger() ? before.toFixed().replace(/^.*[1-9]/, "").length : -Infinity;
  return part.lt(10 ** emptyPlaces) && !before.isZero();
}

function tokenValue(token: string): Decimal {
  if (/\d/.test(token)) return readNumeral(token);
  const value = NUMBER_WORDS.get(token);
  if (value === undefined) throw new InputError("stray-text", "", { text: token });
  return dec(value);
}

/** «۲ میلیون و ۵۰۰ هزار»: parts joined by «و», where a scale multiplies the smaller parts before it. */
function readUnsigned(text: string): Decimal {
  const parts: Decimal[] = [];
  let expectsPart = true;
  for (const token of text.toLowerCase().match(TOKEN) ?? []) {
    const scale = SCALE_WORDS.get(token);
    if (token === "و" && !expectsPart) {
      expectsPart = true;
      continue;
    }
    if (scale === undefined) {
      const value = tokenValue(token);
      if (!expectsPart) throw new InputError("several-numbers");
      parts.push(value);
    } else if (expectsPart) {
      if (/^[a-z]/.test(token)) throw new InputError("no-digits");
      parts.push(dec(scale));
    } else {
      const firstSmaller = parts.findIndex((part) => part.lt(scale));
      parts.push(joined(parts.splice(firstSmaller)).times(scale));
    }
    expectsPart = false;
  }
  if (expectsPart) throw new InputError(parts.length > 0 ? "unfinished-number" : "no-digits");
  return joined(parts);
}

function joined(parts: readonly Decimal[]): Decimal {
  const inOrder = parts.every((part, index) => index === 0 || fitsAfter(parts[index - 1] ?? part, part));
  if (!inOrder) throw new InputError("several-numbers");
  return total(parts);
}

/** A signed number in text that is normalized already and names no unit. */
export function readSigned(text: string): Decimal {
  const bare = text.trim();
  const negative = NEGATIVE.exec(bare);
  const unsigned = negative ? (negative[1] ?? negative[2] ?? negative[3] ?? "") : bare.replace(/^\+|\+$/, "");
  if (/[-+]/.test(unsigned)) throw new InputError("misplaced-sign");
  const value = readUnsigned(unsigned);
  return negative ? value.neg() : value;
}

/** A number without a currency, as a decimal string. */
export function parseNumber(text: string): Amount {
  return amount(readSigned(typedText(text)));
}
