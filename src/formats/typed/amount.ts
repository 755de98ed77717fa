import { type Amount, amount, InputError, RIALS_PER_TOMAN } from "../../engine/core/index.ts";
import { readSigned } from "./number.ts";
import { typedText } from "./text.ts";

export type Currency = "rial" | "toman";

const RIALS_IN = { rial: 1, toman: RIALS_PER_TOMAN } as const;
const CURRENCY = /(ریال|rials?|irr|rls)|تومان|تومن|tomans?|irt/gi;
/** The market's word for a thousand billion tomans. */
const HEMAT = /همت/;

/** Returns rials. A bare number is read in `unit`; a unit named in the text overrides it. */
export function readAmount(text: string, unit: Currency): Amount {
  const named: Currency[] = [];
  const number = typedText(text)
    .replace(HEMAT, " تریلیون تومان")
    .replace(CURRENCY, (_, rial) => {
      named.push(rial ? "rial" : "toman");
      return " | ";
    });
  if (named.length > 1) throw new InputError("two-currencies");
  const [before = "", after = ""] = number.split("|", 2);
  if (/\d/.test(before) && /\d/.test(after)) throw new InputError("several-numbers");
  const bare = named.length > 0 ? number.replace("|", "") : number;
  return amount(readSigned(bare).times(RIALS_IN[named[0] ?? unit]));
}

/** An amount as people type and paste it, in rials unless the text says tomans. Gives rials. */
export function parseAmount(text: string): Amount {
  return readAmount(text, "rial");
}
