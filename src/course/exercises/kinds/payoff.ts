import { amount, dec, signOf } from "../../../engine/core/index.ts";
import { intrinsicValue, signedIntrinsic } from "../../../engine/instruments/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { analysisOf, resultAtExpiry, unitsOf } from "../../positions.ts";
import { finalPriceFact, sizeFact } from "../givens.ts";
import { exampleMarket, onMarket, priceInMoneyBy, randomDistance, SIDES, TYPES } from "../markets.ts";
import { withLegChange, withoutPremiums, withUnitSize } from "../mistaken-positions.ts";
import type { ExerciseGenerator } from "../problem.ts";
import { type ByMistake, figure, resultProblem } from "../tasks.ts";

export const profit: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(2, 6));
  const price = priceInMoneyBy(leg, randomDistance(rng, market) * rng.pick([1, 1, 1, -1]));
  const position = market.holding(leg);
  if (resultAtExpiry(position, price).isZero()) return undefined;
  const units = signOf(leg.side) * unitsOf(leg);
  const wrongPositions: ByMistake<Strategy> = {
    "forgot-size": withUnitSize(position),
    "forgot-count": withLegChange(position, () => ({ count: 1 })),
    "forgot-premium": withoutPremiums(position),
  };
  return {
    variant: leg.side,
    values: { intrinsic: amount(intrinsicValue(leg.instrument, price)) },
    facts: [sizeFact(market), finalPriceFact(price)],
    ...resultProblem(position, price, wrongPositions, {
      "negative-intrinsic": signedIntrinsic(leg.instrument, price).minus(leg.price).times(units),
    }),
  };
});

export const breakEven: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const [type, side, offset] = [rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1)];
  const leg = market.option(type, side, offset, rng.between(1, 5));
  const isStraddle = rng.chance(0.3);
  const legs = isStraddle ? TYPES.map((each) => market.option(each, side, offset, leg.count)) : [leg];
  const position = market.holding(...legs);
  const working = analysisOf(position).breakEvens[isStraddle && type === "call" ? 1 : 0];
  if (!working) return undefined;
  const distance = dec(working.value).minus(leg.instrument.strike);
  return {
    variant: isStraddle ? `straddle_${type}` : type,
    values: { premiums: amount(distance.abs()) },
    position,
    facts: [],
    working,
    payoffChart: { strategy: position, price: working.value },
    ...figure("rial", working.value, {
      "forgot-premium": leg.instrument.strike,
      "premium-wrong-way": dec(leg.instrument.strike).minus(distance),
      "one-premium": priceInMoneyBy(leg, leg.price),
    }),
  };
});

/** A covered call or a protective put. */
export const hedgedProfit: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const count = rng.between(1, 4);
  const leg = rng.chance(0.5)
    ? market.option("call", "short", 1, count)
    : market.option("put", "long", -1, count);
  const shares = market.underlying("long", count * market.size);
  const price = priceInMoneyBy(leg, randomDistance(rng, market) * rng.pick([1, 1, -1]));
  const position = market.holding(shares, leg);
  if (resultAtExpiry(position, price).isZero()) return undefined;
  const ofShares = resultAtExpiry(market.holding(shares), price);
  return {
    variant: leg.instrument.type,
    values: { shares: amount(ofShares) },
    facts: [sizeFact(market), finalPriceFact(price)],
    ...resultProblem(
      position,
      price,
      { "forgot-premium": withoutPremiums(position), "forgot-shares": market.holding(leg) },
      { "forgot-intrinsic": ofShares.plus(resultAtExpiry(market.holding(leg), leg.instrument.strike)) },
    ),
  };
});
