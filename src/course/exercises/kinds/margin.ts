import { type Amount, amount, type Calculation, dec, difference, given } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import { contractMargin, floorIsOnStrike } from "../../../engine/margin/index.ts";
import { markOf, withMark } from "../../../engine/market/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { convention, type Rulebook } from "../../../engine/rules/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { marginOf } from "../../positions.ts";
import { ratioFact, sizeFact } from "../givens.ts";
import {
  type ExampleMarket,
  exampleMarket,
  type MarketDraw,
  onMarket,
  priceInMoneyBy,
  randomDistance,
  saffronMarket,
  TYPES,
} from "../markets.ts";
import type { ExerciseGenerator } from "../problem.ts";
import { figure } from "../tasks.ts";

/** The short position with the underlying at `price`, and the option's close from the model. */
function movedTo(market: ExampleMarket, leg: Trade<Contract>, price: Amount): Strategy {
  const moved = { ...market.today, price };
  const close = amount(
    dec(market.premiumAt(leg.instrument, price)).div(market.priceUnit).ceil().times(market.priceUnit),
  );
  return { ...market.holding(leg), market: withMark(moved, leg.instrument, { close }) };
}

const mixedMarket: MarketDraw = (rng, setting) =>
  rng.chance(0.25)
    ? saffronMarket(rng, setting)
    : exampleMarket(rng, setting, rng.pick(setting.marginRulebooks));

export const initialMargin: ExerciseGenerator = onMarket(mixedMarket, (rng, market) => {
  const { rules, spot } = market;
  const leg = market.option(rng.pick(TYPES), "short", rng.between(-2, 2), rng.between(1, 4));
  const position = market.holding(leg);
  const working = marginOf(position).initial;
  const perContract = (rulebook: Rulebook, price: Amount | number): Calculation =>
    contractMargin(rulebook, { ...leg.instrument, close: leg.price }, price).initial;
  const base = perContract(rules, spot).terms?.[0]?.value ?? "0";
  const atTheMoney = contractMargin(
    rules,
    { ...leg.instrument, strike: amount(spot), close: "0" },
    spot,
  ).initial;
  const withoutFloor = perContract({ ...rules, margin: { ...rules.margin, b: convention("0") } }, spot);
  return {
    variant: floorIsOnStrike(rules, leg.instrument) ? undefined : "price",
    values: { base },
    position,
    facts: [
      given("margin.price", spot),
      sizeFact(market),
      ratioFact("margin.a", rules.margin.a.value),
      ratioFact("margin.b", rules.margin.b.value),
      given("margin.step", rules.margin.step.value),
    ],
    working,
    ...figure("rial", working.value, {
      "forgot-count": perContract(rules, spot).value,
      "forgot-rounding": dec(base).times(leg.count),
      "forgot-out-of-money": dec(atTheMoney.value).times(leg.count),
      "forgot-floor": dec(withoutFloor.value).times(leg.count),
    }),
  };
});

export const requiredMargin: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "short", rng.between(-1, 1), rng.between(1, 5));
  const today = movedTo(market, leg, priceInMoneyBy(leg, randomDistance(rng, market) * rng.pick([1, -1])));
  const { initial, required, minimum } = marginOf(today);
  const initialPerContract = dec(initial.value).div(leg.count);
  const close = markOf(today.market, leg.instrument).close ?? leg.price;
  return {
    position: today,
    facts: [
      sizeFact(market),
      given("exercise.initialToday", initialPerContract),
      given("margin.close", close),
    ],
    working: required,
    ...figure("rial", required.value, {
      "initial-for-required": initial.value,
      "minimum-for-required": minimum.value,
      "forgot-size": initialPerContract.plus(close).times(leg.count),
      "forgot-count": dec(required.value).div(leg.count),
    }),
  };
});

export const marginCall: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "short", 0, rng.between(1, 10));
  const posted = given("exercise.posted", marginOf(market.holding(leg)).required.value);
  const today = movedTo(market, leg, priceInMoneyBy(leg, 2 * randomDistance(rng, market)));
  const { required, minimum } = marginOf(today);
  const isMarginCall = dec(posted.value).lt(minimum.value);
  const shortfall = difference(
    { key: "exercise.topUp", provenance: market.rules.margin.callRestores },
    required,
    posted,
  );
  // Favours margin calls: half of the draws that stay above the minimum are rejected.
  if (dec(shortfall.value).lte(0) || (!isMarginCall && rng.chance(0.5))) return undefined;
  return {
    variant: isMarginCall ? "called" : "spared",
    values: { minimum: minimum.value },
    position: today,
    facts: [
      posted,
      given("exercise.requiredToday", required.value),
      ratioFact("margin.minimumShare", market.rules.margin.minimum.value),
    ],
    working: isMarginCall ? shortfall : minimum,
    ...(isMarginCall
      ? figure("rial", shortfall.value, {
          "topped-up-to-minimum": dec(minimum.value).minus(posted.value),
          "forgot-posted": required.value,
        })
      : figure("rial", 0, { "called-above-minimum": shortfall.value })),
  };
});
