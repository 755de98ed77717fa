import type { Calculation } from "../core/index.ts";
import { optionLegs, type Strategy } from "../strategies/index.ts";
import { summaryFromKinks } from "./kinks.ts";
import { openingCost } from "./payoff.ts";
import type { PayoffSummary } from "./payoff-summary.ts";
import { summaryByModel } from "./several-expiries.ts";

export interface Analysis extends PayoffSummary {
  /** Net premium, shares and fees; negative when opening the position pays. */
  cost: Calculation;
  /** False where later legs were valued by the model. */
  exact: boolean;
}

export function hasSeveralExpiries(strategy: Strategy): boolean {
  return new Set(optionLegs(strategy).map(({ expiry }) => expiry)).size > 1;
}

export function analyze(strategy: Strategy): Analysis {
  const exact = !hasSeveralExpiries(strategy);
  const outline = exact ? summaryFromKinks(strategy) : summaryByModel(strategy);
  // An empty position is level everywhere, but has nothing to break even on.
  const breakEvens = strategy.legs.length > 0 ? outline.breakEvens : [];
  return { ...outline, breakEvens, cost: openingCost(strategy), exact };
}
