import { type Analysis, analyze } from "../../engine/analysis/index.ts";
import type { Amount, JalaliDate } from "../../engine/core/index.ts";
import {
  type Margin,
  type MarginCallPrice,
  marginCallPrices,
  positionMargin,
  postedMargin,
} from "../../engine/margin/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";

/** The engine's answers about one strategy, which several parts of the builder show. */
export interface StrategyAnalysis {
  analysis: Analysis;
  margin: Margin;
  posted: Amount;
  callPricesOn(date: JalaliDate): MarginCallPrice[];
}

const scenes = new WeakMap<Strategy, StrategyAnalysis>();

/** Worked out once for each document: documents are never changed in place. */
export function analysisOf(strategy: Strategy): StrategyAnalysis {
  const known = scenes.get(strategy);
  if (known) return known;
  const margin = positionMargin(strategy);
  const calls = new Map<JalaliDate, MarginCallPrice[]>();
  const scene: StrategyAnalysis = {
    analysis: analyze(strategy),
    margin,
    posted: postedMargin(strategy),
    callPricesOn(date) {
      const prices = calls.get(date) ?? marginCallPrices(strategy, date);
      calls.set(date, prices);
      return prices;
    },
  };
  scenes.set(strategy, scene);
  return scene;
}
