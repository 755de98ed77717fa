import type { Rulebook } from "../rules/index.ts";

/** A futures contract costs nothing to hold, so its yield is the rate. Shares adjust the strike for dividends. */
export function yieldOf(rules: Rulebook, rate: number): number {
  return rules.underlying.paidInFull ? 0 : rate;
}
