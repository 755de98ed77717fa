import { profitCurve } from "../../../engine/analysis/index.ts";
import { firstExpiry, optionLegs, type Strategy } from "../../../engine/strategies/index.ts";
import type { Point } from "../../../ui/chart/plot.ts";

const SAMPLES = 48;

export interface PayoffShape {
  min: number;
  max: number;
  /** A round step that gives the slider a few hundred positions. */
  step: number;
  points: Point[];
  /** The ends and the strikes, which are enough for a table. */
  corners: Point[];
}

/** The result at the first expiry over the prices around the strikes and today's, and `price` if given. */
export function payoffShape(strategy: Strategy, price?: number): PayoffShape {
  const strikes = optionLegs(strategy).map(({ strike }) => Number(strike));
  const marks = [Number(strategy.underlying.price), ...strikes];
  const [low, high] = [Math.min(...marks) * 0.6, Math.max(...marks) * 1.4];
  const step = Math.max(1, 10 ** Math.floor(Math.log10((high - low) / 100)));
  const min = Math.max(step, Math.floor(Math.min(low, (price ?? high) * 0.95) / step) * step);
  const max = Math.max(min + step, Math.ceil(Math.max(high, (price ?? 0) * 1.05) / step) * step);
  const curve = profitCurve(strategy, firstExpiry(strategy));
  const prices = Array.from({ length: SAMPLES + 1 }, (_, at) => min + ((max - min) * at) / SAMPLES);
  const kinks = strikes.filter((strike) => strike > min && strike < max);
  const along = (places: number[]): Point[] =>
    [...new Set(places)].sort((a, b) => a - b).map((x) => [x, curve(x)]);
  return { min, max, step, points: along([...prices, ...kinks]), corners: along([min, ...kinks, max]) };
}
