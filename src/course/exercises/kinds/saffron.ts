import { settle } from "../../../engine/clearing/index.ts";
import { type Amount, amount, dec, given, opposite, type Side, sideOf } from "../../../engine/core/index.ts";
import { intrinsicValue, saffronOptionSymbol } from "../../../engine/instruments/index.ts";
import { resultAtExpiry, unitsOf } from "../../positions.ts";
import { sizeFact, typeName } from "../givens.ts";
import { onMarket, priceInMoney, SIDES, saffronMarket, TYPES } from "../markets.ts";
import { withLegChange, withoutPremiums, withUnitSize } from "../mistaken-positions.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { paymentOn, twoPartyExpiry } from "../scenarios.ts";
import { choice, figure, resultProblem } from "../tasks.ts";

export const futuresResult: ExerciseGenerator = onMarket(saffronMarket, (rng, market) => {
  const leg = market.underlying(rng.pick(SIDES), rng.between(2, 9));
  const price = amount(market.spot + rng.pick([1, -1]) * market.priceUnit * rng.between(2, 15));
  const position = market.holding(leg);
  const right = resultAtExpiry(position, price);
  return {
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    ...resultProblem(
      position,
      price,
      {},
      { "forgot-size": right.div(market.size), "forgot-count": right.div(leg.count) },
    ),
  };
});

export const readSymbol: ExerciseGenerator = onMarket(saffronMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", rng.between(-4, 4));
  return {
    values: { symbol: saffronOptionSymbol(leg.instrument), type: typeName(leg.instrument.type) },
    ...figure("rial", leg.instrument.strike, {}),
  };
});

export const saffronProfit: ExerciseGenerator = onMarket(saffronMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-3, 3), rng.between(1, 4));
  const price = priceInMoney(rng, market, leg);
  const position = market.holding(leg);
  if (resultAtExpiry(position, price).isZero()) return undefined;
  return {
    values: { intrinsic: amount(intrinsicValue(leg.instrument, price)) },
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    ...resultProblem(position, price, {
      "premium-per-gram": withLegChange(position, () => ({
        price: amount(dec(leg.price).times(market.size)),
      })),
      "forgot-size": withUnitSize(position),
      "forgot-premium": withoutPremiums(position),
      "forgot-count": withLegChange(position, () => ({ count: 1 })),
    }),
  };
});

export const futuresExercise: ExerciseGenerator = onMarket(saffronMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-3, 3), rng.between(1, 9));
  const price = priceInMoney(rng, market, leg);
  const scenario = twoPartyExpiry(market, leg, price, "physical");
  const opened = settle(scenario).accounts.you?.futures ?? 0;
  const side = sideOf(opened);
  const futures = (futuresSide: Side, at: Amount): Phrase =>
    phrase("say.futures", {
      side: phrase(`common:side.${futuresSide}`),
      contracts: Math.abs(opened),
      price: at,
    });
  return {
    variant: leg.side,
    position: market.holding(leg),
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working: paymentOn(scenario, leg, "marking"),
    scenario,
    ...choice(rng, futures(side, leg.instrument.strike), {
      "futures-wrong-way": futures(opposite(side), leg.instrument.strike),
      "price-for-strike": futures(side, price),
      "goods-for-futures": phrase(`goods.${side}`, { grams: unitsOf(leg) }),
    }),
  };
});
