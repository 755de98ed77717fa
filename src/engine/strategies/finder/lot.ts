import {
  chanceWithin,
  criticalPoints,
  curveOf,
  type Distribution,
  type PayoffProfile,
  regionsOf,
  type SignedPoint,
} from "../../analysis/index.ts";
import { groupCurve, marginGroups } from "../../margin/index.ts";
import type { Rulebook } from "../../rules/index.ts";
import { presetSide } from "../catalogue/apply.ts";
import type { Preset } from "../catalogue/preset.ts";
import type { OptionLeg } from "../strategy.ts";
import type { CandidateLeg } from "./candidate-legs.ts";

/** One lot of a preset: an offer for each of its legs, and the count of each. */
export interface CandidateLot {
  legs: CandidateLeg[];
  counts: number[];
}

/** The required margin of a lot. Legs pair by the order of their strikes alone, so a preset is paired once. */
export function marginOfLot(rules: Rulebook, preset: Preset): (lot: CandidateLot) => number {
  const pattern = preset.legs.flatMap((leg, index) => {
    const { type, ratio, slot, later } = leg;
    const terms = {
      side: presetSide(leg),
      count: Math.abs(ratio),
      strike: String(slot),
      size: 1,
      expiry: String(later),
    };
    return type === "underlying" ? [] : [{ ...terms, type, index }];
  });
  const shares =
    rules.underlying === "shares" ? (preset.legs.find(({ type }) => type === "underlying")?.ratio ?? 0) : 0;
  const groups = marginGroups(rules, pattern, shares);
  return ({ legs: offers }) => {
    const offerFor = ({ index }: { index: number }): CandidateLeg => offers[index] as CandidateLeg;
    for (const paired of pattern) {
      const { strike, size } = offerFor(paired).leg as OptionLeg;
      paired.strike = strike;
      paired.size = size;
    }
    let required = 0;
    for (const group of groups) {
      // An offer's margin is today's, so the curve is asked at no particular price.
      required += group.count * groupCurve(group, (leg) => () => offerFor(leg).margin)(0).required;
    }
    return required;
  };
}

export function profileOfLot({ legs: offers, counts }: CandidateLot, day: string): PayoffProfile {
  const whole: PayoffProfile = { intercept: 0, slope: 0, puts: [] };
  offers.forEach((offer, index) => {
    const count = counts[index] as number;
    const { intercept, slope, puts } = offer.profileOn(day);
    whole.intercept += count * intercept;
    whole.slope += count * slope;
    for (const { units, inputs } of puts) whole.puts.push({ units: count * units, inputs });
  });
  return whole;
}

export interface Odds {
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
): Odds {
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
): Odds {
  const curve = curveOf(profile);
  const signOf = (result: number): number => (Math.abs(result) < 1e-6 ? 0 : Math.sign(result));
  let last = { price: 0, result: curve(0), sign: 0 };
  last.sign = signOf(last.result);
  const points = [last];
  for (const price of strikes) {
    const result = curve(price);
    const point = { price, result, sign: signOf(result) };
    if (point.sign * last.sign < 0) {
      points.push({
        price: price - (result * (price - last.price)) / (result - last.result),
        result: 0,
        sign: 0,
      });
    }
    points.push(point);
    last = point;
  }
  if (last.sign * profile.slope < 0)
    points.push({ price: last.price - last.result / profile.slope, result: 0, sign: 0 });
  return oddsFrom(points, Math.sign(profile.slope) || last.sign, profile, distribution);
}

export function oddsByModel(profile: PayoffProfile, distribution: Distribution): Odds {
  const { samples, tail } = criticalPoints(profile);
  return oddsFrom(samples, tail, profile, distribution);
}
