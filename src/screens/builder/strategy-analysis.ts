import { type Analysis, analyze } from "../../engine/analysis/index.ts";
import { type Amount, type JalaliDate, memoize } from "../../engine/core/index.ts";
import {
  bookMargin,
  type Margin,
  type MarginCallPrice,
  marginCallPrices,
  postedMargin,
} from "../../engine/margin/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";

/** The engine's answers about one strategy, which several parts of the builder show. */
export interface CachedAnalysis {
  analysis: Analysis;
  margin: Margin;
  posted: Amount;
  callPricesOn(date: JalaliDate): MarginCallPrice[];
}

const cache = new WeakMap<Strategy, CachedAnalysis>();

/** Worked out once for each strategy, which is never changed in place. */
export function analysisOf(strategy: Strategy): CachedAnalysis {
  const known = cache.get(strategy);
  if (known) return known;
  const margin = bookMargin(strategy.book, strategy.market);

  const cached: CachedAnalysis = {
    analysis: analyze(strategy.book, strategy.market),
    margin,
    posted: postedMargin(strategy.book, strategy.market, margin),
    callPricesOn: memoize((date: JalaliDate) => marginCallPrices(strategy.book, strategy.market, date)),
  };
  cache.set(strategy, cached);
  return cached;
}
