import { profitAt } from "../../../engine/analysis/index.ts";
import { amount, dec, difference, given } from "../../../engine/core/index.ts";
import { intrinsicValue, moneyness, signedIntrinsic } from "../../../engine/instruments/index.ts";
import { modelPremium } from "../../../engine/strategies/index.ts";
import { finalPriceFact, marketOf, priceAtDepth, SIDES, someDepth, TYPES, typeName } from "../markets.ts";
import { type Dealer, say } from "../problem.ts";
import { choice, figure, result } from "../tasks.ts";

export const judgeMoneyness: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), dice.pick(SIDES), dice.between(-1, 1));
  const price = priceAtDepth(leg, dice.pick([-1, -1, 0, 1, 1]) * dice.between(1, 4) * market.grain);
  const standing = moneyness(market.rules, leg, price);
  const options = {
    in: say("common:moneyness.in"),
    at: say("common:moneyness.at"),
    out: say("common:moneyness.out"),
  };
  return {
    rulebook: market.rules.id,
    variant: leg.type,
    values: { price, strike: leg.strike },
    position: market.holding(leg),
    facts: [given("exercise.close", price)],
    ...choice(
      Object.values(options),
      options[standing],
      standing === "at"
        ? { "equal-is-in": options.in, "premium-in-moneyness": options.out }
        : { "near-is-at": options.at, "call-for-put": options[standing === "in" ? "out" : "in"] },
    ),
  };
};

export const gainOrLoss: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "long", 0, dice.between(1, 9));
  const grains = Number(leg.premium) / market.grain;
  // Mostly in the money and short of the break-even, where the two are confused.
  const reach = dice.pick([
    dice.between(1, grains),
    dice.between(1, grains),
    dice.between(-grains, 2 * grains),
  ]);
  const price = priceAtDepth(leg, reach * market.grain);
  const position = market.holding(leg);
  const working = profitAt(position, price);
  if (reach === 0 || working.value === "0") return undefined;
  const [gain, part, whole] = [say("outcome.gain"), say("outcome.part"), say("outcome.whole")];
  const options = [gain, part, whole];
  const keyed = () => {
    if (dec(working.value).gt(0))
      return choice(options, gain, { "past-break-even": part, "forgot-intrinsic": whole });
    return moneyness(market.rules, leg, price) === "in"
      ? choice(options, part, { "in-money-for-profit": gain, "forgot-intrinsic": whole })
      : choice(options, whole, { "call-for-put": gain, "value-out-of-money": part });
  };
  return {
    rulebook: market.rules.id,
    values: {
      intrinsic: amount(intrinsicValue(leg, price)),
      premium: leg.premium,
      result: result(working.value),
    },
    position,
    facts: [finalPriceFact(price)],
    working,
    picture: { strategy: position, price },
    ...keyed(),
  };
};

export const timeValue: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "long", 0);
  const price = priceAtDepth(leg, someDepth(dice, market) * dice.pick([1, 1, -1]));
  const today = { ...market.holding(), underlying: { name: "", price } };
  const premium = given("exercise.premium", dec(modelPremium(today, leg)).toNearest(market.grain));
  const intrinsic = given("strategy.intrinsic", intrinsicValue(leg, price));
  const working = difference("exercise.timeValue", premium, intrinsic);
  if (dec(working.value).lte(0) || working.value === intrinsic.value) return undefined;
  return {
    rulebook: market.rules.id,
    values: { type: typeName(leg.type), intrinsic: intrinsic.value },
    facts: [given("strategy.strike", leg.strike), given("margin.price", price), premium],
    working,
    ...figure("rial", working.value, {
      "intrinsic-for-time-value": intrinsic.value,
      "premium-for-time-value": premium.value,
      "negative-intrinsic": dec(premium.value).minus(signedIntrinsic(leg, price)),
    }),
  };
};
