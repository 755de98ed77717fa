import { DAYS_PER_YEAR, type JalaliDate } from "../core/index.ts";
import { quoteMultiplier } from "../instruments/index.ts";
import { signedUnits } from "../portfolio/index.ts";
import { americanValue, europeanGreeks, europeanValue } from "../pricing/index.ts";
import { rulesOf } from "../rules/index.ts";
import { isOption, type Leg, type OptionLeg, pricingInputs, type Strategy } from "../strategies/index.ts";

export const GREEKS = ["delta", "gamma", "theta", "vega", "rho"] as const;
export type Greek = (typeof GREEKS)[number];

/** Greeks of a whole leg or position, signed by side, in units that a person can say. */
export interface Exposure extends Record<Greek, number> {
  /** The shares or grams that would move alike. */
  delta: number;
  /** Shares or grams that delta gains as the price rises 1%. */
  gamma: number;
  /** Rials a calendar day. */
  theta: number;
  /** Rials for one more point of volatility. */
  vega: number;
  /** Rials for one more point of the rate. */
  rho: number;
  /** Delta in money: rials for a rise of 1%. */
  onePercent: number;
}

type ExposureCurve = (price: number) => Exposure;

const POINT = 0.01;
const NONE: Exposure = { delta: 0, gamma: 0, theta: 0, vega: 0, rho: 0, onePercent: 0 };

export function legExposure(strategy: Strategy, leg: Leg, on: JalaliDate): ExposureCurve {
  const rules = rulesOf(strategy);
  const units = signedUnits(rules, leg).toNumber();
  if (!isOption(leg)) return (price) => ({ ...NONE, delta: units, onePercent: units * price * POINT });
  const terms = pricingInputs(strategy, leg, on);
  return (spot) => {
    const inputs = { ...terms, spot };
    const { delta, gamma, theta, vega, rho } = europeanGreeks(inputs);
    // A futures price already holds the rate, which then only discounts the option.
    const byRate = rules.underlying === "futures" ? -inputs.years * europeanValue(inputs) : rho;
    return {
      delta: units * delta,
      gamma: units * gamma * spot * POINT,
      // On its last day an option has no tomorrow to decay into.
      theta: inputs.years > 0 ? (units * theta) / DAYS_PER_YEAR : 0,
      vega: units * vega * POINT,
      rho: units * byRate * POINT,
      onePercent: units * delta * spot * POINT,
    };
  };
}

export function exposure(strategy: Strategy, on: JalaliDate): ExposureCurve {
  const legs = strategy.legs.map((leg) => legExposure(strategy, leg, on));
  return (price) => {
    const sum = { ...NONE };
    for (const leg of legs) {
      const part = leg(price);
      for (const name of [...GREEKS, "onePercent"] as const) sum[name] += part[name];
    }
    return sum;
  };
}

/** A leg's model price, as the exchange would quote it, without and with the right to exercise early. */
export function valuesByStyle(
  strategy: Strategy,
  leg: OptionLeg,
  on: JalaliDate,
): { european: number; american: number; early: number } {
  const inputs = pricingInputs(strategy, leg, on);
  const perQuote = leg.size / quoteMultiplier(rulesOf(strategy), leg.size);
  const european = europeanValue(inputs) * perQuote;
  const american = Math.max(americanValue(inputs) * perQuote, european);
  return { european, american, early: american - european };
}
