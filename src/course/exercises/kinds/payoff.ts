import { analyze } from "../../../engine/analysis/index.ts";
import { type Amount, amount, dec, signOf } from "../../../engine/core/index.ts";
import { intrinsicValue, signedIntrinsic } from "../../../engine/instruments/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import {
  exampleMarket,
  finalPriceFact,
  priceInMoneyBy,
  randomDistance,
  resultOfPosition,
  SIDES,
  sizeFact,
  TYPES,
  withLegChange,
  withoutPremiums,
  withUnitSize,
} from "../markets.ts";
import type { ExerciseGenerator } from "../problem.ts";
import { figure } from "../tasks.ts";

export const profit: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(2, 6));
  const price = priceInMoneyBy(leg, randomDistance(rng, market) * rng.pick([1, 1, 1, -1]));
  const position = market.holding(leg);
  const at = (strategy: Strategy): Amount => resultOfPosition(strategy, price).value;
  const working = resultOfPosition(position, price);
  if (working.value === "0") return undefined;
  const units = signOf(leg.side) * leg.count * leg.instrument.size;
  return {
    rulebook: market.rules.id,
    variant: leg.side,
    values: { intrinsic: amount(intrinsicValue(leg.instrument, price)) },
    position,
    facts: [sizeFact(market), finalPriceFact(price)],
    working,
    payoffChart: { strategy: position, price },
    ...figure("result", working.value, {
      "forgot-size": at(withUnitSize(position)),
      "forgot-count": at(withLegChange(position, () => ({ count: 1 }))),
      "forgot-premium": at(withoutPremiums(position)),
      "negative-intrinsic": signedIntrinsic(leg.instrument, price).minus(leg.price).times(units),
    }),
  };
};

export const breakEven: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const [type, side, offset] = [rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1)];
  const leg = market.option(type, side, offset, rng.between(1, 5));
  const isStraddle = rng.chance(0.3);
  const legs = isStraddle ? TYPES.map((each) => market.option(each, side, offset, leg.count)) : [leg];
  const position = market.holding(...legs);
  const working = analyze(position.book, position.market).breakEvens[isStraddle && type === "call" ? 1 : 0];
  if (!working) return undefined;
  const distance = dec(working.value).minus(leg.instrument.strike);
  return {
    rulebook: market.rules.id,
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
};

/** A covered call or a protective put. */
export const hedgedProfit: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const count = rng.between(1, 4);
  const leg = rng.chance(0.5)
    ? market.option("call", "short", 1, count)
    : market.option("put", "long", -1, count);
  const shares = market.underlying("long", count * market.size);
  const price = priceInMoneyBy(leg, randomDistance(rng, market) * rng.pick([1, 1, -1]));
  const position = market.holding(shares, leg);
  const at = (strategy: Strategy): Amount => resultOfPosition(strategy, price).value;
  const working = resultOfPosition(position, price);
  if (working.value === "0") return undefined;
  const ofShares = at(market.holding(shares));
  return {
    rulebook: market.rules.id,
    variant: leg.instrument.type,
    values: { shares: ofShares },
    position,
    facts: [sizeFact(market), finalPriceFact(price)],
    working,
    payoffChart: { strategy: position, price },
    ...figure("result", working.value, {
      "forgot-premium": at(withoutPremiums(position)),
      "forgot-shares": at(market.holding(leg)),
      "forgot-intrinsic": dec(ofShares).plus(
        resultOfPosition(market.holding(leg), leg.instrument.strike).value,
      ),
    }),
  };
};
