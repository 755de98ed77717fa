import { type Amount, amount, type Decimal, dec, InputError, total } from "../../engine/core/index.ts";
import { NUMERAL, readNumeral } from "./numeral.ts";
import { typedText } from "./text.ts";
import { NUMBER_WORDS, SCALE_WORDS } from "./words.ts";

const TOKEN = new RegExp(`${NUMERAL}|\\p{L}+|[^ \u200C]`, "gu");
/** A minus typed in right-to-left text often lands after the digits; accountants write brackets. */
const NEGATIVE = /^(?:-|منفی)(.*)$|^(.*)-$|^\((.*)\)$/;

/** Longest first, so that «سیزده» is not taken for «سی». Latin scales are left out: "5mm" is no number. */
const WORD = new RegExp(
  [...NUMBER_WORDS.keys(), ...SCALE_WORDS.keys(), "و"]
    .filter((word) => word > "z")
    .sort((a, b) => b.length - a.length)
    .join("|"),
  "g",
);

/** Numerals and single words, whether «چهارصد» and «یک هزار» were written joined or apart. */
function tokensOf(text: string): string[] {
  const spelled = text
    .toLowerCase()
    .replace(/(^ ?|و ?)([1-9])[ \u200C]?صد/g, (_, before, digit) => `${before}${digit}00 `)
    .replace(/(\p{L})[ \u200C](?=صد|ربع)/gu, "$1");
  return (spelled.match(TOKEN) ?? []).flatMap((token) => {
    const words = token.match(WORD);
    return words?.join("") === token ? words : [token];
  });
}

/** «نیم» after a scale is half of that scale, unless a smaller scale of its own follows: «یک میلیون و نیم». */
function fractionUnit(tokens: readonly string[], at: number): number {
  const scaleAt = (offset: number): number => SCALE_WORDS.get(tokens[at + offset] ?? "") ?? 0;
  const [before, after] = [scaleAt(-2), scaleAt(1)];
  const isFraction = (offset: number): boolean => (NUMBER_WORDS.get(tokens[at + offset] ?? "") || 1) < 1;
  if (isFraction(0) && isFraction(-2) && !after) throw new InputError("several-numbers");
  if (!before || !isFraction(0)) return 1;
  // In «دو هزار میلیارد و نیم» and «دو هزار و نیم میلیارد» the half may be of either scale.
  if (after > before || (scaleAt(-3) && !after)) throw new InputError("unclear-fraction");
  return after ? 1 : before;
}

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
  const tokens = tokensOf(text);
  for (const [at, token] of tokens.entries()) {
    const scale = SCALE_WORDS.get(token);
    if (token === "و" && !expectsPart) {
      expectsPart = true;
      continue;
    }
    if (scale === undefined) {
      const value = tokenValue(token);
      if (!expectsPart) throw new InputError("several-numbers");
      parts.push(value.times(fractionUnit(tokens, at)));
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
