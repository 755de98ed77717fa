import { amount, dec, difference, given } from "../../../engine/core/index.ts";
import { intrinsicValue, moneyness, signedIntrinsic } from "../../../engine/instruments/index.ts";
import { explainResult } from "../../positions.ts";
import { finalPriceFact, result, typeName } from "../givens.ts";
import { exampleMarket, onMarket, priceInMoneyBy, randomDistance, SIDES, TYPES } from "../markets.ts";
import { type ExerciseGenerator, phrase } from "../problem.ts";
import { choice, figure } from "../tasks.ts";

export const classifyMoneyness: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1));
  const price = priceInMoneyBy(leg, rng.pick([-1, -1, 0, 1, 1]) * rng.between(1, 4) * market.priceUnit);
  const state = moneyness(market.rules, leg.instrument, price);
  const options = {
    in: phrase("common:moneyness.in"),
    at: phrase("common:moneyness.at"),
    out: phrase("common:moneyness.out"),
  };
  return {
    variant: leg.instrument.type,
    values: { price, strike: leg.instrument.strike },
    position: market.holding(leg),
    facts: [given("exercise.close", price)],
    ...choice(
      Object.values(options),
      options[state],
      state === "at"
        ? { "equal-is-in": options.in, "premium-in-moneyness": options.out }
        : { "near-is-at": options.at, "call-for-put": options[state === "in" ? "out" : "in"] },
    ),
  };
});

export const gainOrLoss: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", 0, rng.between(1, 9));
  const premiumUnits = Number(leg.price) / market.priceUnit;
  // Favours prices between the strike and the break-even, where learners confuse moneyness with profit.
  const unitsInMoney = rng.pick([
    rng.between(1, premiumUnits),
    rng.between(1, premiumUnits),
    rng.between(-premiumUnits, 2 * premiumUnits),
  ]);
  const price = priceInMoneyBy(leg, unitsInMoney * market.priceUnit);
  const position = market.holding(leg);
  const working = explainResult(position, price);
  if (unitsInMoney === 0 || working.value === "0") return undefined;
  const [gain, part, whole] = [phrase("outcome.gain"), phrase("outcome.part"), phrase("outcome.whole")];
  const options = [gain, part, whole];
  const keyedTask = () => {
    if (dec(working.value).gt(0))
      return choice(options, gain, { "past-break-even": part, "forgot-intrinsic": whole });
    return moneyness(market.rules, leg.instrument, price) === "in"
      ? choice(options, part, { "in-money-for-profit": gain, "forgot-intrinsic": whole })
      : choice(options, whole, { "call-for-put": gain, "value-out-of-money": part });
  };
  return {
    values: {
      intrinsic: amount(intrinsicValue(leg.instrument, price)),
      premium: leg.price,
      result: result(working.value),
    },
    position,
    facts: [finalPriceFact(price)],
    working,
    payoffChart: { strategy: position, price },
    ...keyedTask(),
  };
});

export const timeValue: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", 0);
  const price = priceInMoneyBy(leg, randomDistance(rng, market) * rng.pick([1, 1, -1]));
  const premium = given(
    "exercise.premium",
    dec(market.premiumAt(leg.instrument, price)).toNearest(market.priceUnit),
  );
  const intrinsic = given("strategy.intrinsic", intrinsicValue(leg.instrument, price));
  const working = difference("exercise.timeValue", premium, intrinsic);
  if (dec(working.value).lte(0) || working.value === intrinsic.value) return undefined;
  return {
    values: { type: typeName(leg.instrument.type), intrinsic: intrinsic.value },
    facts: [given("strategy.strike", leg.instrument.strike), given("margin.price", price), premium],
    working,
    ...figure("rial", working.value, {
      "intrinsic-for-time-value": intrinsic.value,
      "premium-for-time-value": premium.value,
      "negative-intrinsic": dec(premium.value).minus(signedIntrinsic(leg.instrument, price)),
    }),
  };
});
