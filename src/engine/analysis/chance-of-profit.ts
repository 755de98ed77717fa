import {
  type Calculation,
  Decimal,
  daysBetween,
  dec,
  given,
  type JalaliDate,
  modelled,
  sum,
} from "../core/index.ts";
import { CONVENTION } from "../rules/index.ts";
import { firstExpiry, type Strategy } from "../strategies/index.ts";
import { chanceWithin, distributionOn } from "./distribution.ts";
import { profitAt } from "./payoff.ts";
import type { Region } from "./regions.ts";

/** What a chance rests on, for its explanation. */
export function chanceInputs(strategy: Strategy, on: JalaliDate): Calculation[] {
  return [
    given(
      { key: "strategy.forward", provenance: CONVENTION },
      dec(distributionOn(strategy, on).forward).toDecimalPlaces(2),
    ),
    given({ key: "strategy.volatility", unit: "ratio" }, strategy.volatility),
    given({ key: "strategy.daysLeft", unit: "days" }, daysBetween(strategy.date, on)),
  ];
}

/** The chance of a result above zero at the first expiry, from the stretches that `analyze` found. */
export function chanceOfProfit(strategy: Strategy, regions: readonly Region[]): Calculation {
  const day = firstExpiry(strategy);
  const distribution = distributionOn(strategy, day);
  const label = { key: "strategy.chanceOfProfit", unit: "ratio", provenance: CONVENTION } as const;
  const inputs = chanceInputs(strategy, day);
  if (distribution.deviation === 0) {
    const certain = profitAt(strategy, distribution.forward);
    return modelled(label, Number(dec(certain.value).gt(0)), [...inputs, certain]);
  }
  const stretches = regions
    .filter(({ outcome }) => outcome === "gain")
    .map((region) =>
      modelled(
        { key: "strategy.chanceOfStretch", unit: "ratio" },
        dec(chanceWithin(distribution, region)).toDecimalPlaces(12, Decimal.ROUND_DOWN),
        [
          given("strategy.fromPrice", region.from),
          ...(region.to < Infinity ? [given("strategy.toPrice", region.to)] : []),
          ...inputs,
        ],
      ),
    );
  return stretches.length > 0 ? sum(label, stretches) : modelled(label, 0, inputs);
}
