import type { Calculation } from "../core/index.ts";
import { expiriesOf } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, openContracts, positionsOf } from "../portfolio/index.ts";
import { summaryFromKinks } from "./kinks.ts";
import { openingCost } from "./payoff.ts";
import type { PayoffSummary } from "./payoff-summary.ts";
import { summaryByModel } from "./several-expiries.ts";

export interface Analysis extends PayoffSummary {
  /** Net premium and shares of what is open, and fees; negative when opening the position pays. */
  cost: Calculation;
  /** False where later legs were valued by the model. */
  exact: boolean;
}

export function hasSeveralExpiries(book: Book, market: MarketState): boolean {
  return expiriesOf(openContracts(book, market)).length > 1;
}

export function analyze(book: Book, market: MarketState): Analysis {
  const exact = !hasSeveralExpiries(book, market);
  const summary = (exact ? summaryFromKinks : summaryByModel)(book, market);
  // With nothing open the result is the same at every price.
  const breakEvens = positionsOf(book, market).length > 0 ? summary.breakEvens : [];
  return { ...summary, breakEvens, cost: openingCost(book, market), exact };
}
