import { type Analysis, analyze, type TurnedByCosts, turnedByCosts } from "../../engine/analysis/index.ts";
import { type Amount, type JalaliDate, memoize } from "../../engine/core/index.ts";
import {
  bookMargin,
  type MarginCallPrice,
  marginCallPrices,
  type PositionMargin,
  postedMargin,
} from "../../engine/margin/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";

/** The engine's answers about one strategy, which several parts of the builder show. */
export interface CachedAnalysis {
  analysis: Analysis;
  margin: PositionMargin;
  turned: TurnedByCosts;
  posted: Amount;
  callPricesOn(date: JalaliDate): MarginCallPrice[];
}

const cache = new WeakMap<Strategy, CachedAnalysis>();

/** Worked out once for each strategy, which is never changed in place. */
export function analysisOf(strategy: Strategy): CachedAnalysis {
  const known = cache.get(strategy);
  if (known) return known;
  const margin = bookMargin(strategy.book, strategy.market);
  const analysis = analyze(strategy.book, strategy.market);
  const cached: CachedAnalysis = {
    analysis,
    turned: turnedByCosts(strategy.book, strategy.market, analysis),
    margin,
    posted: postedMargin(strategy.book, strategy.market, margin),
    callPricesOn: memoize((date: JalaliDate) => marginCallPrices(strategy.book, strategy.market, date)),
  };
  cache.set(strategy, cached);
  return cached;
}
