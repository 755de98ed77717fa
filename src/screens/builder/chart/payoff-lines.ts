import {
  legCurve,
  type PriceWindow,
  profitCurve,
  sample,
  samplePrices,
  withVolatilityShift,
} from "../../../engine/analysis/index.ts";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { firstExpiry, type Leg, optionLegs, type Strategy } from "../../../engine/strategies/index.ts";
import type { Point } from "../../../ui/chart/plot.ts";

const SMOOTH = 72;

export interface PayoffLines {
  atExpiry: Point[];
  /** Absent when it is the same line. */
  onDay?: Point[];
  legs: { leg: Leg; points: Point[] }[];
}

export interface LineChoices {
  day?: JalaliDate;
  /** Of volatility, on that day. */
  shift: number;
  legLines: boolean;
}

export function payoffLines(
  strategy: Strategy,
  window: PriceWindow,
  { day, shift, legLines }: LineChoices,
): PayoffLines {
  const expiry = firstExpiry(strategy);
  const smooth = samplePrices(strategy, window, SMOOTH);
  // Where every leg expires together the lines are straight, and their kinks are all that is needed.
  const straight = optionLegs(strategy).every((leg) => leg.expiry === expiry);
  const prices = straight ? samplePrices(strategy, window, 1) : smooth;
  const apart = legLines && strategy.legs.length > 1 ? strategy.legs : [];
  return {
    atExpiry: sample(profitCurve(strategy, expiry), prices),
    onDay:
      day && (day < expiry || (shift !== 0 && !straight))
        ? sample(profitCurve(withVolatilityShift(strategy, shift), day), smooth)
        : undefined,
    legs: apart.map((leg) => ({ leg, points: sample(legCurve(strategy, leg, expiry), prices) })),
  };
}
