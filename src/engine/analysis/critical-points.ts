import type { Curve } from "../pricing/index.ts";
import { curveOf, type PayoffProfile } from "./curves.ts";
import type { SignedPoint } from "./regions.ts";

// A leg that outlives the first expiry bends the result, which must then be solved numerically.

/** Past this many standard deviations from its strike, a leg is straight to double precision. */
const REACH = 8;
const SAMPLES_PER_DEVIATION = 3;
const WIDEST_LOG_MOVE = 40;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

interface Sample extends SignedPoint {
  result: number;
}

export interface CriticalPoints {
  /** Ascending from price zero, with every kink, peak, trough and break-even among them. */
  samples: Sample[];
  /** The sign of the result past the last sample. */
  tail: number;
  /** Results nearer to each other than this differ only by rounding. */
  noise: number;
}

/** Zero, each strike, and a grid over the prices at which each later leg bends. */
function gridPrices({ puts }: PayoffProfile): number[] {
  const prices = new Set([0]);
  for (const { inputs } of puts) {
    const centre = inputs.strike * Math.exp((inputs.yield - inputs.rate) * inputs.years);
    const deviation = inputs.vol * Math.sqrt(inputs.years);
    const reach = Math.min(deviation * (REACH + deviation / 2), WIDEST_LOG_MOVE);
    const steps = deviation > 0 ? REACH * SAMPLES_PER_DEVIATION : 0;
    prices.add(centre);
    for (let step = 1; step <= steps; step++) {
      prices.add(centre * Math.exp((reach * step) / steps)).add(centre * Math.exp((-reach * step) / steps));
    }
    // A peak just beside a kink shows only against a sample on the kink's own slope.
    if (steps === 0) prices.add(centre * (1 - 1e-7)).add(centre * (1 + 1e-7));
  }
  return [...prices].sort((a, b) => a - b);
}

/** Golden-section search for a peak (`direction` 1) or a trough (−1). */
function turningPoint(curve: Curve, from: number, to: number, direction: number): number {
  let [low, high] = [from, to];
  while (high - low > 1e-9 * to) {
    const inset = (high - low) * GOLDEN;
    if (direction * (curve(high - inset) - curve(low + inset)) > 0) high = low + inset;
    else low = high - inset;
  }
  return (low + high) / 2;
}

function root(curve: Curve, from: Sample, to: number): number {
  let [low, high] = [from.price, to];
  while (high - low > 1e-15 * to) {
    const middle = (low + high) / 2;
    if (Math.sign(curve(middle)) === from.sign) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

export function criticalPoints(profile: PayoffProfile): CriticalPoints {
  const curve = curveOf(profile);
  const noise =
    1e-14 * profile.puts.reduce((scale, { units, inputs }) => scale + Math.abs(units) * inputs.strike, 0);
  const signOf = (result: number): number => (Math.abs(result) <= noise ? 0 : Math.sign(result));
  const sample = (price: number): Sample => {
    const result = curve(price);
    return { price, result, sign: signOf(result) };
  };
  const grid = gridPrices(profile).map(sample);
  const turns = grid.flatMap(({ result }, index) => {
    const [before, after] = [grid[index - 1], grid[index + 1]];
    if (!before || !after) return [];
    const [rise, fall] = [result - before.result, result - after.result];
    if (rise * fall < 0 || signOf(rise + fall) === 0) return [];
    const direction = Math.sign(rise + fall);
    const turn = sample(turningPoint(curve, before.price, after.price, direction));
    return signOf(turn.result - result) === direction ? [turn] : [];
  });
  const tail = Math.sign(profile.slope) || signOf(profile.intercept);
  const samples = [...grid, ...turns]
    .sort((a, b) => a.price - b.price)
    .flatMap((point, index, all) => {
      const next = all[index + 1];
      if (point.sign * (next?.sign ?? Math.sign(profile.slope)) >= 0) return [point];
      const price = next ? root(curve, point, next.price) : point.price - point.result / profile.slope;
      return [point, { price, result: 0, sign: 0 }];
    });
  return { samples, tail, noise };
}
