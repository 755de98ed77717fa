import {
  type Calculation,
  CONVENTION,
  Decimal,
  daysBetween,
  dec,
  given,
  type JalaliDate,
  modelled,
  sum,
} from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry } from "../portfolio/index.ts";
import { chanceWithin, distributionOn } from "./distribution.ts";
import { profitAt } from "./payoff.ts";
import type { Region } from "./regions.ts";

/** What a chance rests on, for its explanation. */
export function chanceInputs(market: MarketState, on: JalaliDate): Calculation[] {
  return [
    given(
      { key: "strategy.forward", provenance: CONVENTION },
      dec(distributionOn(market, on).forward).toDecimalPlaces(2),
    ),
    given({ key: "strategy.volatility", unit: "ratio" }, market.volatility),
    given({ key: "strategy.daysLeft", unit: "days" }, daysBetween(market.date, on)),
  ];
}

/** The chance of a result above zero at the first expiry, from the stretches that `analyze` found. */
export function chanceOfProfit(book: Book, market: MarketState, regions: readonly Region[]): Calculation {
  const day = firstExpiry(book, market);
  const distribution = distributionOn(market, day);
  const label = { key: "strategy.chanceOfProfit", unit: "ratio", provenance: CONVENTION } as const;
  const inputs = chanceInputs(market, day);
  if (distribution.deviation === 0) {
    const certain = profitAt(book, market, distribution.forward);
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
