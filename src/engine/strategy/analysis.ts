import type { Term } from "../explanation.ts";
import { outlineFromKinks } from "./kinks.ts";
import type { Outline } from "./outline.ts";
import { openingCost } from "./payoff.ts";
import { outlineByModel } from "./several-expiries.ts";
import { optionLegs, type Strategy } from "./strategy.ts";

export interface Analysis extends Outline {
  /** Net premium, shares and fees; negative when opening the position pays. */
  cost: Term;
  /** False where later legs were valued by the model. */
  exact: boolean;
}

export function hasSeveralExpiries(strategy: Strategy): boolean {
  return new Set(optionLegs(strategy).map(({ expiry }) => expiry)).size > 1;
}

export function analyze(strategy: Strategy): Analysis {
  const exact = !hasSeveralExpiries(strategy);
  const outline = exact ? outlineFromKinks(strategy) : outlineByModel(strategy);
  // An empty position is level everywhere, but has nothing to break even on.
  const breakEvens = strategy.legs.length > 0 ? outline.breakEvens : [];
  return { ...outline, breakEvens, cost: openingCost(strategy), exact };
}
