import { type JalaliDate, total, yearsBetween } from "../core/index.ts";
import { openingFees } from "../fees/index.ts";
import { signedCost, signedUnits } from "../portfolio/index.ts";
import { europeanValue, type PricingInputs, yieldOf } from "../pricing/index.ts";
import { rulesOf } from "../rules/index.ts";
import { isOption, type Leg, type Strategy } from "../strategies/index.ts";

/** A figure against the underlying's price, in doubles. */
export type Curve = (price: number) => number;

/**
 * A position on one day, as a straight line plus puts: by parity a call is a put and a forward.
 * Puts fade as the price climbs, so the line is the upper tail, and nothing large cancels there.
 */
export interface PayoffProfile {
  intercept: number;
  slope: number;
  puts: { units: number; inputs: PricingInputs }[];
}

export function profileOf(strategy: Strategy, on: JalaliDate): PayoffProfile {
  const rules = rulesOf(strategy);
  const { rate } = strategy;
  const carry = yieldOf(rules, rate);
  const spent = [
    ...strategy.legs.map((leg) => signedCost(rules, leg)),
    ...openingFees(strategy).map(({ value }) => value),
  ];
  const profile: PayoffProfile = { intercept: -total(spent).toNumber(), slope: 0, puts: [] };
  // Forwards are summed for each discount factor first, so that legs which cancel leave exactly nothing.
  const forwards = new Map<number, Leg[]>();
  for (const leg of strategy.legs) {
    const years = isOption(leg) ? Math.max(yearsBetween(on, leg.expiry), 0) : 0;
    const discount = Math.exp(-carry * years);
    if (leg.type !== "put") forwards.set(discount, [...(forwards.get(discount) ?? []), leg]);
    if (!isOption(leg)) continue;
    const units = signedUnits(rules, leg).toNumber();
    const strike = Number(leg.strike);
    const vol = leg.volatility ?? strategy.volatility;
    profile.puts.push({ units, inputs: { type: "put", spot: 0, strike, years, rate, yield: carry, vol } });
    if (leg.type === "call") profile.intercept -= units * strike * Math.exp(-rate * years);
  }
  for (const [discount, legs] of forwards) {
    profile.slope += discount * total(legs.map((leg) => signedUnits(rules, leg))).toNumber();
  }
  return profile;
}

export function curveOf({ intercept, slope, puts }: PayoffProfile): Curve {
  return (price) => {
    let result = intercept + slope * price;
    for (const { units, inputs } of puts) {
      inputs.spot = price;
      result += units * (inputs.years > 0 ? europeanValue(inputs) : Math.max(inputs.strike - price, 0));
    }
    return result;
  };
}

/** The result of closing the position on a day, at the model's values, after the opening fees. */
export function profitCurve(strategy: Strategy, on: JalaliDate): Curve {
  return curveOf(profileOf(strategy, on));
}

/** One leg's part of `profitCurve`, with its own fee. */
export function legCurve(strategy: Strategy, leg: Leg, on: JalaliDate): Curve {
  return profitCurve({ ...strategy, legs: [leg] }, on);
}
