import { settle } from "../../../engine/clearing/index.ts";
import { type Amount, amount, dec, given, opposite, type Side } from "../../../engine/core/index.ts";
import { intrinsicValue, saffronOptionSymbol } from "../../../engine/instruments/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import {
  priceInMoneyBy,
  randomDistance,
  resultOfPosition,
  SIDES,
  saffronMarket,
  sizeFact,
  TYPES,
  typeName,
  withLegChange,
  withoutPremiums,
  withUnitSize,
} from "../markets.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { paymentOn, twoPartyExpiry } from "../scenarios.ts";
import { choice, figure } from "../tasks.ts";

export const futuresResult: ExerciseGenerator = (rng) => {
  const market = saffronMarket(rng);
  const leg = market.underlying(rng.pick(SIDES), rng.between(2, 9));
  const price = amount(market.spot + rng.pick([1, -1]) * market.priceUnit * rng.between(2, 15));
  const position = market.holding(leg);
  const working = resultOfPosition(position, price);
  return {
    rulebook: market.rules.id,
    position,
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working,
    payoffChart: { strategy: position, price },
    ...figure("result", working.value, {
      "forgot-size": dec(working.value).div(market.size),
      "forgot-count": dec(working.value).div(leg.count),
    }),
  };
};

export const readSymbol: ExerciseGenerator = (rng) => {
  const market = saffronMarket(rng);
  const leg = market.option(rng.pick(TYPES), "long", rng.between(-4, 4));
  return {
    rulebook: market.rules.id,
    values: { symbol: saffronOptionSymbol(leg.instrument), type: typeName(leg.instrument.type) },
    ...figure("rial", leg.instrument.strike, {}),
  };
};

export const saffronProfit: ExerciseGenerator = (rng) => {
  const market = saffronMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-3, 3), rng.between(1, 4));
  const price = priceInMoneyBy(leg, randomDistance(rng, market));
  const position = market.holding(leg);
  const at = (strategy: Strategy): Amount => resultOfPosition(strategy, price).value;
  const working = resultOfPosition(position, price);
  if (working.value === "0") return undefined;
  return {
    rulebook: market.rules.id,
    values: { intrinsic: amount(intrinsicValue(leg.instrument, price)) },
    position,
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working,
    payoffChart: { strategy: position, price },
    ...figure("result", working.value, {
      "premium-per-gram": at(
        withLegChange(position, () => ({ price: amount(dec(leg.price).times(leg.instrument.size)) })),
      ),
      "forgot-size": at(withUnitSize(position)),
      "forgot-premium": at(withoutPremiums(position)),
      "forgot-count": at(withLegChange(position, () => ({ count: 1 }))),
    }),
  };
};

export const futuresExercise: ExerciseGenerator = (rng) => {
  const market = saffronMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-3, 3), rng.between(1, 9));
  const price = priceInMoneyBy(leg, randomDistance(rng, market));
  const scenario = twoPartyExpiry(market, leg, price, "physical");
  const opened = settle(scenario).accounts.you?.futures ?? 0;
  const side: Side = opened > 0 ? "long" : "short";
  const futures = (futuresSide: Side, at: Amount): Phrase =>
    phrase("say.futures", {
      side: phrase(`common:side.${futuresSide}`),
      contracts: Math.abs(opened),
      price: at,
    });
  return {
    rulebook: market.rules.id,
    variant: leg.side,
    position: market.holding(leg),
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working: paymentOn(scenario, leg, "marking"),
    scenario,
    ...choice(rng, futures(side, leg.instrument.strike), {
      "futures-wrong-way": futures(opposite(side), leg.instrument.strike),
      "price-for-strike": futures(side, price),
      "goods-for-futures": phrase(`goods.${side}`, { grams: leg.count * leg.instrument.size }),
    }),
  };
};
