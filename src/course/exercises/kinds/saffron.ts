import { profitAt } from "../../../engine/analysis/index.ts";
import { settle } from "../../../engine/clearing/index.ts";
import { type Amount, amount, dec, given } from "../../../engine/core/index.ts";
import {
  intrinsicValue,
  opposite,
  type Side,
  saffronOptionSymbol,
} from "../../../engine/instruments/index.ts";
import { type Strategy, underlyingLegFor } from "../../../engine/strategies/index.ts";
import {
  altered,
  priceAtDepth,
  SIDES,
  saffronMarket,
  sizeFact,
  someDepth,
  TYPES,
  typeName,
  withoutPremiums,
} from "../markets.ts";
import { type Dealer, type Phrase, say } from "../problem.ts";
import { duel, paymentOn } from "../scenes.ts";
import { choice, figure } from "../tasks.ts";

export const futuresResult: Dealer = (dice) => {
  const market = saffronMarket(dice);
  const leg = underlyingLegFor(market.holding(), dice.pick(SIDES), dice.between(2, 9));
  const price = amount(market.spot + dice.pick([1, -1]) * market.grain * dice.between(2, 15));
  const position = market.holding(leg);
  const working = profitAt(position, price);
  return {
    rulebook: market.rules.id,
    position,
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working,
    picture: { strategy: position, price },
    ...figure("result", working.value, {
      "forgot-size": dec(working.value).div(market.size),
      "forgot-count": dec(working.value).div(leg.count),
    }),
  };
};

export const readSymbol: Dealer = (dice) => {
  const market = saffronMarket(dice);
  const leg = market.option(dice.pick(TYPES), "long", dice.between(-4, 4));
  return {
    rulebook: market.rules.id,
    values: { symbol: saffronOptionSymbol(leg), type: typeName(leg.type) },
    ...figure("rial", leg.strike, {}),
  };
};

export const saffronProfit: Dealer = (dice) => {
  const market = saffronMarket(dice);
  const leg = market.option(dice.pick(TYPES), dice.pick(SIDES), dice.between(-3, 3), dice.between(1, 4));
  const price = priceAtDepth(leg, someDepth(dice, market));
  const position = market.holding(leg);
  const at = (strategy: Strategy): Amount => profitAt(strategy, price).value;
  const working = profitAt(position, price);
  if (working.value === "0") return undefined;
  return {
    rulebook: market.rules.id,
    values: { intrinsic: amount(intrinsicValue(leg, price)) },
    position,
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working,
    picture: { strategy: position, price },
    ...figure("result", working.value, {
      "premium-per-gram": at(
        altered(position, () => ({ premium: amount(dec(leg.premium).times(leg.size)) })),
      ),
      "forgot-size": at(altered(position, () => ({ size: 1 }))),
      "forgot-premium": at(withoutPremiums(position)),
      "forgot-count": at(altered(position, () => ({ count: 1 }))),
    }),
  };
};

export const futuresExercise: Dealer = (dice) => {
  const market = saffronMarket(dice);
  const leg = market.option(dice.pick(TYPES), dice.pick(SIDES), dice.between(-3, 3), dice.between(1, 9));
  const price = priceAtDepth(leg, someDepth(dice, market));
  const scene = duel(market, leg, price, "physical");
  const opened = settle(scene).accounts.you?.futures ?? 0;
  const side: Side = opened > 0 ? "long" : "short";
  const futures = (way: Side, at: Amount): Phrase =>
    say("say.futures", { side: say(`common:side.${way}`), contracts: Math.abs(opened), price: at });
  return {
    rulebook: market.rules.id,
    variant: leg.side,
    position: market.holding(leg),
    facts: [sizeFact(market), given("exercise.settlementPrice", price)],
    working: paymentOn(scene, leg, "marking"),
    scene,
    ...choice(dice, futures(side, leg.strike), {
      "futures-wrong-way": futures(opposite(side), leg.strike),
      "price-for-strike": futures(side, price),
      "goods-for-futures": say(`goods.${side}`, { grams: leg.count * leg.size }),
    }),
  };
};
