import { underlyingLot } from "../contracts/option.ts";
import type { Term } from "../explanation.ts";
import { positionMargin } from "../margin/position-margin.ts";
import { RULEBOOKS } from "../rulebooks/all.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import { type Analysis, analyze } from "./analysis.ts";
import { capitalOf } from "./capital.ts";
import { chanceOfProfit } from "./chance-of-profit.ts";
import { isOption, type Strategy } from "./strategy.ts";

/** What positions are compared by. */
export interface Summary extends Analysis {
  chance: Term;
  /** Required. */
  margin: Term;
  capital: Term;
  /** No price loses. On a real board that mostly means a stale quote. */
  riskless: boolean;
}

export function summarize(strategy: Strategy): Summary {
  const analysis = analyze(strategy);
  return {
    ...analysis,
    chance: chanceOfProfit(strategy, analysis.regions),
    margin: positionMargin(strategy).required,
    capital: capitalOf(strategy),
    riskless: analysis.regions.every(({ outcome }) => outcome !== "loss"),
  };
}

/** The same trades under each other rulebook of their exchange that can state them. */
export function underOtherRulebooks(strategy: Strategy): Strategy[] {
  const own = rulesOf(strategy);
  return RULEBOOKS.filter((rules) => rules.id !== own.id && rules.exchange === own.exchange).flatMap(
    (rules) => {
      // A futures contract is counted whole, and its size differs from one rulebook to another.
      const scale = underlyingLot(own) / underlyingLot(rules);
      const legs = strategy.legs.map((leg) => (isOption(leg) ? leg : { ...leg, count: leg.count * scale }));
      return legs.every(({ count }) => Number.isInteger(count))
        ? [{ ...strategy, rulebook: rules.id, legs, postedMargin: undefined }]
        : [];
    },
  );
}
