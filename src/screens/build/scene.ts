import type { JalaliDate } from "../../engine/calendar/jalali.ts";
import type { Margin } from "../../engine/margin/contract-margin.ts";
import { type MarginCallPrice, marginCallPrices, postedMargin } from "../../engine/margin/margin-calls.ts";
import { positionMargin } from "../../engine/margin/position-margin.ts";
import type { Amount } from "../../engine/money.ts";
import { type Analysis, analyze } from "../../engine/strategy/analysis.ts";
import type { Strategy } from "../../engine/strategy/strategy.ts";

/** The engine's answers about one strategy, which several parts of the builder show. */
export interface Scene {
  analysis: Analysis;
  margin: Margin;
  posted: Amount;
  callPricesOn(date: JalaliDate): MarginCallPrice[];
}

const scenes = new WeakMap<Strategy, Scene>();

/** Worked out once for each document: documents are never changed in place. */
export function sceneOf(strategy: Strategy): Scene {
  const known = scenes.get(strategy);
  if (known) return known;
  const margin = positionMargin(strategy);
  const calls = new Map<JalaliDate, MarginCallPrice[]>();
  const scene: Scene = {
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
