import { analyze, curveOf, profileOf } from "../../../engine/analysis/index.ts";
import { addDays, amount, dec, given, type JalaliDate } from "../../../engine/core/index.ts";
import { bookMargin } from "../../../engine/margin/index.ts";
import type { MarketState } from "../../../engine/market/index.ts";
import { exampleMarket, SIDES, sizeFact, TYPES, withoutPremiums } from "../markets.ts";
import { type ExerciseGenerator, phrase } from "../problem.ts";
import { choice, money, result } from "../tasks.ts";

export const timeAndVolatility: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const side = rng.pick(SIDES);
  const types = rng.pick([["call"], ["put"], TYPES] as const);
  const position = market.holding(...types.map((type) => market.option(type, side, 0)));
  const byTime = rng.chance(0.4);
  const days = byTime ? rng.between(7, 21) : 0;
  const { today } = market;
  const volatility = byTime ? today.volatility : today.volatility + rng.pick([-0.15, -0.1, 0.1, 0.2]);
  // At the model's own values, since the rounded premiums would imply other volatilities.
  const valueOn = (state: MarketState, on: JalaliDate): number =>
    curveOf(profileOf(position.book, state, on))(market.spot);
  const change = Math.round(
    valueOn({ ...today, volatility }, addDays(today.date, days)) - valueOn(today, today.date),
  );
  const [better, same, worse] = [phrase("drift.better"), phrase("drift.same"), phrase("drift.worse")];
  return {
    rulebook: market.rules.id,
    variant: byTime ? "time" : "volatility",
    values: { days, from: today.volatility, to: volatility.toFixed(2), result: result(change) },
    position,
    ...choice([better, same, worse], change > 0 ? better : worse, {
      [byTime ? "time-backwards" : "volatility-backwards"]: change > 0 ? worse : better,
      "only-price-matters": same,
    }),
  };
};

export const worstLoss: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const [type, count] = [rng.pick(TYPES), rng.between(1, 5)];
  const written = market.option(type, "short", 0, count);
  const hedge = rng.chance(0.3) ? [market.option(type, "long", type === "call" ? 2 : -2, count)] : [];
  const position = market.holding(written, ...hedge);
  const { maxLoss, cost } = analyze(position.book, market.today);
  const margin = bookMargin(position.book, market.today).required;
  const unlimited = phrase("common:unlimited");
  const usual = {
    "margin-for-worst-loss": money(margin.value),
    "premium-for-worst-loss": money(dec(cost.value).neg()),
  };
  return {
    rulebook: market.rules.id,
    variant: hedge.length > 0 ? "spread" : type,
    position,
    facts: [sizeFact(market), given(margin.key, margin.value)],
    working: maxLoss.term,
    payoffChart: { strategy: position },
    ...(maxLoss.unlimited
      ? choice(rng, unlimited, {
          ...usual,
          "loss-has-no-cap": money(amount(dec(written.instrument.strike).times(count * market.size))),
        })
      : choice(rng, money(maxLoss.term.value), {
          ...usual,
          "loss-has-a-floor": unlimited,
          "forgot-premium": money(analyze(withoutPremiums(position).book, market.today).maxLoss.term.value),
        })),
  };
};
