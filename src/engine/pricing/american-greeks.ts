import { americanValue, mayExerciseEarly, rungOf } from "./american.ts";
import { europeanGreeks, type Greeks, type PricingInputs } from "./black-scholes.ts";

const LEAST_SPOT_STEP = 1e-5;
const VOL_STEP = 2e-3;
const RATE_STEP = 5e-4;

/** By differences of the tree's values; theta follows from the Black–Scholes equation. */
export function americanGreeks(inputs: PricingInputs): Greeks {
  if (!mayExerciseEarly(inputs)) return europeanGreeks(inputs);
  const { spot, strike, rate, vol } = inputs;
  const sign = inputs.type === "call" ? 1 : -1;
  const value = americanValue(inputs);
  if (value > 0 && value <= sign * (spot - strike))
    return { delta: sign, gamma: 0, theta: 0, vega: 0, rho: 0 };
  if (spot === 0) return europeanGreeks(inputs);

  const at = (change: Partial<PricingInputs>): number => americanValue({ ...inputs, ...change });
  const step = Math.max(rungOf(inputs), LEAST_SPOT_STEP);
  const rise = spot * Math.expm1(step);
  const fall = -spot * Math.expm1(-step);
  const slopeAbove = (at({ spot: spot + rise }) - value) / rise;
  const slopeBelow = (value - at({ spot: spot - fall })) / fall;
  const delta = (slopeAbove * fall + slopeBelow * rise) / (rise + fall);
  const gamma = vol === 0 ? 0 : Math.max((2 * (slopeAbove - slopeBelow)) / (rise + fall), 0);
  const calmer = Math.max(vol - VOL_STEP, 0);
  return {
    delta,
    gamma,
    theta: rate * value - (rate - inputs.yield) * spot * delta - 0.5 * (vol * spot) ** 2 * gamma,
    vega: (at({ vol: vol + VOL_STEP }) - at({ vol: calmer })) / (vol + VOL_STEP - calmer),
    rho: (at({ rate: rate + RATE_STEP }) - at({ rate: rate - RATE_STEP })) / (2 * RATE_STEP),
  };
}
