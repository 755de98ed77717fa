import {
  analyze,
  distributionOn,
  type Extreme,
  expiryCurve,
  likelyRange,
  type Region,
} from "../analysis/index.ts";
import type { JalaliDate } from "../core/index.ts";
import type { AccountRun } from "./run.ts";
import { strategyOf } from "./scenarios.ts";
import type { AccountStep } from "./step.ts";

// What can be said of the days ahead from one step, without reading the run's path.

interface ResultBound {
  /** Positive, and `Infinity` where unlimited. */
  amount: number;
  /** Whether it is unlimited, or comes only with a price of zero. */
  remote: boolean;
}

/** The account's whole result at expiry, if the position is left as it is. */
export interface ExpiryOutlook {
  regions: Region[];
  breakEvens: number[];
  /** Absent where the position cannot gain, or cannot lose. */
  maxProfit?: ResultBound;
  maxLoss?: ResultBound;
}

/** Nothing for an account that holds nothing, or has settled. */
export function expiryOutlook(run: AccountRun, { kind, after }: AccountStep): ExpiryOutlook | undefined {
  if (kind === "expiry" || after.positions.length === 0) return undefined;
  const { book, market } = strategyOf(run, after);
  const { regions, breakEvens, maxProfit, maxLoss } = analyze(book, market);
  const resultAt = expiryCurve(book, market);
  const slopesToZero = Math.abs(resultAt(1) - resultAt(0)) >= 0.5;
  function bound({ unlimited, term, price }: Extreme): ResultBound | undefined {
    const amount = unlimited ? Infinity : Number(term.value);
    return amount > 0 ? { amount, remote: unlimited || (price === "0" && slopesToZero) } : undefined;
  }
  return {
    regions,
    breakEvens: breakEvens.map(({ value }) => Number(value)),
    maxProfit: bound(maxProfit),
    maxLoss: bound(maxLoss),
  };
}

/** The prices between which nine random paths in ten lie on a later day. */
export function likelyPrices({ after }: AccountStep, on: JalaliDate): Pick<Region, "from" | "to"> {
  return likelyRange(distributionOn(after.market, on));
}
