import {
  chanceWithin,
  criticalPoints,
  curveOf,
  type Distribution,
  type PayoffProfile,
  regionsOf,
  type SignedPoint,
} from "../../analysis/index.ts";
import type { JalaliDate } from "../../core/index.ts";
import { lotMargin } from "../../margin/index.ts";
import { signedCount } from "../../portfolio/index.ts";
import type { Rulebook } from "../../rules/index.ts";
import type { CandidateLeg } from "./candidate-legs.ts";

/** One lot of a preset: a candidate for each of its legs, and the count of each. */
export interface CandidateLot {
  legs: CandidateLeg[];
  counts: number[];
}

/** The required margin of a preset's lots in one slice. A preset fixes the order of its strikes, and whether its wings are equal. */
export function marginOfLot(rules: Rulebook): (lot: CandidateLot) => number {
  let least: ReturnType<typeof lotMargin> | undefined;
  return ({ legs, counts }) => {
    least ??= lotMargin(
      rules,
      legs.map(({ leg: { trade } }, n) => ({
        instrument: trade.instrument,
        count: signedCount(trade) * (counts[n] as number),
      })),
    );
    return least(
      legs.map(({ leg }) => leg.trade.instrument),
      legs.map(({ margin }) => margin),
    );
  };
}

export function profileOfLot({ legs: candidates, counts }: CandidateLot, day: JalaliDate): PayoffProfile {
  const whole: PayoffProfile = { intercept: 0, slope: 0, puts: [] };
  candidates.forEach((candidate, index) => {
    const count = counts[index] as number;
    const { intercept, slope, puts } = candidate.profileOn(day);
    whole.intercept += count * intercept;
    whole.slope += count * slope;
    for (const { units, inputs } of puts) whole.puts.push({ units: count * units, inputs });
  });
  return whole;
}

export interface LotOdds {
  chance: number;
  /** `Infinity` where it is unlimited. */
  worstLoss: number;
  /** Likewise. */
  bestGain: number;
}

function oddsFrom(
  points: readonly (SignedPoint & { result: number })[],
  tail: number,
  { slope }: PayoffProfile,
  distribution: Distribution,
): LotOdds {
  let chance = 0;
  for (const region of regionsOf(points, tail)) {
    if (region.outcome === "gain") chance += chanceWithin(distribution, region);
  }
  return {
    chance,
    worstLoss:
      slope < 0 ? Infinity : -points.reduce((least, { result }) => Math.min(least, result), Infinity),
    bestGain: slope > 0 ? Infinity : points.reduce((most, { result }) => Math.max(most, result), -Infinity),
  };
}

/** Where all legs expire together, from the result at zero and at each of the ascending strikes. */
export function oddsFromKinks(
  profile: PayoffProfile,
  strikes: readonly number[],
  distribution: Distribution,
): LotOdds {
  const curve = curveOf(profile);
  const pointAt = (price: number): SignedPoint & { result: number } => {
    const result = curve(price);
    return { price, result, sign: Math.abs(result) < 1e-6 ? 0 : Math.sign(result) };
  };
  let last = pointAt(0);
  const points = [last];
  for (const price of strikes) {
    const point = pointAt(price);
    if (point.sign * last.sign < 0) {
      const zero = price - (point.result * (price - last.price)) / (point.result - last.result);
      points.push({ price: zero, result: 0, sign: 0 });
    }
    points.push(point);
    last = point;
  }
  if (last.sign * profile.slope < 0)
    points.push({ price: last.price - last.result / profile.slope, result: 0, sign: 0 });
  return oddsFrom(points, Math.sign(profile.slope) || last.sign, profile, distribution);
}

export function oddsByModel(profile: PayoffProfile, distribution: Distribution): LotOdds {
  const { samples, tail } = criticalPoints(profile);
  return oddsFrom(samples, tail, profile, distribution);
}
