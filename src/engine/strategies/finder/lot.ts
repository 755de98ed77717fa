import { criticalPoints, curveOf, type PayoffProfile, type SignedPoint } from "../../analysis/index.ts";
import type { JalaliDate } from "../../core/index.ts";
import { lotMargin } from "../../margin/index.ts";
import { signedCount } from "../../portfolio/index.ts";
import type { Rulebook } from "../../rules/index.ts";
import { canHedge, presetSide } from "../catalogue/apply.ts";
import { eachPlacement, expirySlices } from "../catalogue/expiry-slices.ts";
import { type Preset, sellsUnderlying, spansExpiries } from "../catalogue/preset.ts";
import type { QuotedTrade } from "../strategy.ts";
import type { CandidateLeg, CandidateLegs } from "./candidate-legs.ts";

/** One lot of a preset: a candidate for each of its legs, and the count of each. */
export interface CandidateLot<Leg extends CandidateLeg = CandidateLeg> {
  legs: Leg[];
  counts: number[];
  /** The first. */
  expiry: JalaliDate;
  /** Ascending. */
  strikes: number[];
  /** Required. It is a function, since a search drops most lots without it. */
  margin(): number;
}

type LotMargin = ReturnType<typeof lotMargin>;

const lotMargins = new WeakMap<Rulebook, Map<Preset, LotMargin>>();

/** A preset fixes the order of its strikes and whether its wings are equal, so on every board its lots group as this one does. */
function marginOfPreset(rules: Rulebook, preset: Preset, legs: readonly CandidateLeg[]): LotMargin {
  const known = lotMargins.get(rules) ?? new Map<Preset, LotMargin>();
  const least =
    known.get(preset) ??
    lotMargin(
      rules,
      legs.map(({ leg: { trade } }, n) => ({
        instrument: trade.instrument,
        count: signedCount(trade) * Math.abs(preset.legs[n]?.ratio as number),
      })),
    );
  lotMargins.set(rules, known.set(preset, least));
  return least;
}

/**
 * Visits one lot of a preset at every strike and expiry that has the prices for it. The lot is reused, so a
 * visitor copies what it keeps.
 */
export function eachLot<Leg extends CandidateLeg>(
  rules: Rulebook,
  candidates: CandidateLegs<Leg>,
  preset: Preset,
  visit: (lot: CandidateLot<Leg>) => void,
): void {
  if (sellsUnderlying(preset) && !rules.underlying.canSellShort) return;
  const counts = preset.legs.map(({ ratio }) => Math.abs(ratio));
  const slices = expirySlices(
    preset,
    candidates.grids(spansExpiries(preset)),
    (contract, leg) => !!candidates.option(contract, presetSide(leg)),
  );
  const legs: Leg[] = [];
  let least: LotMargin | undefined;
  const margin = (): number => {
    least ??= marginOfPreset(rules, preset, legs);
    return least(
      legs.map(({ leg }) => leg.trade.instrument),
      legs.map((candidate) => candidate.margin),
    );
  };
  for (const slice of slices.filter((one) => canHedge(rules, preset, one))) {
    const table = preset.legs.map((leg, n) =>
      slice.strikes.map((_, index) => {
        if (leg.type === "underlying") return candidates.underlying(slice.size, presetSide(leg));
        const contract = slice.contracts[n]?.[index];
        return contract && candidates.option(contract, presetSide(leg));
      }),
    );
    const lot: CandidateLot<Leg> = { legs, counts, expiry: slice.expiry, strikes: [], margin };
    eachPlacement(preset, slice, (indices, strikes) => {
      preset.legs.forEach(({ slot }, n) => {
        legs[n] = table[n]?.[indices[slot] as number] as Leg;
      });
      lot.strikes = strikes;
      visit(lot);
    });
  }
}

/** The sum of one figure over a lot's legs. */
export function sumOverLot<Leg extends CandidateLeg>(
  { legs, counts }: CandidateLot<Leg>,
  figureOf: (leg: Leg) => number,
): number {
  return legs.reduce((sum, leg, n) => sum + (counts[n] as number) * figureOf(leg), 0);
}

/** How many lots the best quotes can fill. A quote of unknown size sets no limit. */
export function fillableLots({ legs, counts }: CandidateLot): number {
  return legs.reduce(
    (most, { available = Infinity }, n) => Math.min(most, Math.floor(available / (counts[n] as number))),
    Infinity,
  );
}

/** A lot's trades, so many times over. */
export function legsOfLot({ legs, counts }: CandidateLot, lots: number): QuotedTrade[] {
  return legs.map(({ leg }, n) => ({
    ...leg,
    trade: { ...leg.trade, count: leg.trade.count * (counts[n] as number) * lots },
  }));
}

export function profileOfLot({ legs: candidates, counts }: CandidateLot, day: JalaliDate): PayoffProfile {
  const whole: PayoffProfile = { intercept: 0, slope: 0, puts: [] };
  for (let n = 0; n < candidates.length; n++) {
    const count = counts[n] as number;
    const { intercept, slope, puts } = (candidates[n] as CandidateLeg).profileOn(day);
    whole.intercept += count * intercept;
    whole.slope += count * slope;
    for (const put of puts)
      whole.puts.push(count === 1 ? put : { units: count * put.units, inputs: put.inputs });
  }
  return whole;
}

/** The result over all prices from zero up. Between neighbouring points it keeps to one side of zero. */
export interface LotPayoff {
  points: (SignedPoint & { result: number })[];
  /** The result's sign past the last point. */
  tail: number;
  /** `Infinity` where it is unlimited. */
  worstLoss: number;
  /** Likewise. */
  bestGain: number;
}

function payoffFrom(points: LotPayoff["points"], tail: number, { slope }: PayoffProfile): LotPayoff {
  return {
    points,
    tail,
    worstLoss:
      slope < 0 ? Infinity : -points.reduce((least, { result }) => Math.min(least, result), Infinity),
    bestGain: slope > 0 ? Infinity : points.reduce((most, { result }) => Math.max(most, result), -Infinity),
  };
}

/** Where all legs expire together, from the result at zero and at each of the ascending strikes. */
export function payoffFromKinks(profile: PayoffProfile, strikes: readonly number[]): LotPayoff {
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
  return payoffFrom(points, Math.sign(profile.slope) || last.sign, profile);
}

export function payoffByModel(profile: PayoffProfile): LotPayoff {
  const { samples, tail } = criticalPoints(profile);
  return payoffFrom(samples, tail, profile);
}
