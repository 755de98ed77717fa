import type { Calculation } from "../core/index.ts";
import { underlyingLot } from "../instruments/index.ts";
import { positionMargin } from "../margin/index.ts";
import { RULEBOOKS, rulesOf } from "../rules/index.ts";
import { isOption, type Strategy } from "../strategies/index.ts";
import { type Analysis, analyze } from "./analysis.ts";
import { capitalOf } from "./capital.ts";
import { chanceOfProfit } from "./chance-of-profit.ts";

/** What positions are compared by. */
export interface ComparisonFigures extends Analysis {
  chance: Calculation;
  /** Required. */
  margin: Calculation;
  capital: Calculation;
  /** No price loses. On a real board that mostly means a stale quote. */
  riskless: boolean;
}

export function comparisonFigures(strategy: Strategy): ComparisonFigures {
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
