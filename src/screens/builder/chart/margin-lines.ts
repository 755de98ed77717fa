import { type PriceWindow, samplePrices } from "../../../engine/analysis/index.ts";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { type Margin, marginCurve } from "../../../engine/margin/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import type { Point } from "../../../ui/chart/plot.ts";

export const LEVELS = ["required", "initial", "minimum"] as const;

/** Enough to show the steps that rounding makes. */
const SAMPLES = 120;

export function marginLines(strategy: Strategy, window: PriceWindow, day: JalaliDate): Margin<Point[]> {
  const curve = marginCurve(strategy.book, strategy.market, day);
  const lines: Margin<Point[]> = { initial: [], required: [], minimum: [] };
  for (const price of samplePrices(strategy.book, strategy.market, window, SAMPLES)) {
    const { initial, required, minimum } = curve(price);
    lines.initial.push([price, initial]);
    lines.required.push([price, required]);
    lines.minimum.push([price, minimum]);
  }
  return lines;
}
