import { amount } from "../../engine/core/index.ts";
import { readSigned } from "./number.ts";
import { typedText } from "./text.ts";

const PERCENT_SIGN = /^[%٪]|(?:[%٪]|در[ \u200C]?صد|percent)(?=-?$)/i;

/** A fraction: 30, «۳۰٪» and 0.3 all give 0.3, since a bare number of 1 or more is a percentage. */
export function parsePercent(text: string): number {
  const clean = typedText(text);
  const value = readSigned(clean.replace(PERCENT_SIGN, ""));
  const isPercentage = PERCENT_SIGN.test(clean) || value.abs().gte(1);
  return Number(amount(isPercentage ? value.div(100) : value));
}
