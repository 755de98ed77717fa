import { firstExpiry, optionLegs, type Strategy } from "../strategies/index.ts";
import { profitCurve } from "./curves.ts";
import { type PriceWindow, samplePrices } from "./diagram.ts";
import { distributionOn } from "./distribution.ts";

const SAMPLES = 72;
const LEAST_AIR = 0.04;
const MOST_AIR = 0.6;

/** Prices that hold today's, every strike and any `others`, with `deviations` of the likely move on each side. */
export function windowAround(
  strategy: Strategy,
  deviations: number,
  others: readonly number[] = [],
): PriceWindow {
  const today = Number(strategy.underlying.price);
  const marks = [today, ...others, ...optionLegs(strategy).map(({ strike }) => Number(strike))];
  const [lowest, highest] = [Math.min(...marks), Math.max(...marks)];
  const move = distributionOn(strategy, firstExpiry(strategy)).deviation * deviations;
  const air = Math.max(today * Math.min(Math.max(move, LEAST_AIR), MOST_AIR), (highest - lowest) / 4);
  return { min: Math.max(lowest - air, 0), max: highest + air };
}

/** The result at the first expiry as a line of points, with one wherever it crosses zero. */
export function payoffPoints(strategy: Strategy, prices: PriceWindow): [price: number, result: number][] {
  const curve = profitCurve(strategy, firstExpiry(strategy));
  const points: [number, number][] = [];
  for (const price of samplePrices(strategy, prices, SAMPLES)) {
    const result = curve(price);
    const [before, was] = points[points.length - 1] ?? [price, result];
    if (was * result < 0) points.push([before + ((price - before) * was) / (was - result), 0]);
    points.push([price, result]);
  }
  return points;
}
