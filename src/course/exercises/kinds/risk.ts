import { curveOf, profileOf } from "../../../engine/analysis/index.ts";
import { addDays, dec, given, type JalaliDate } from "../../../engine/core/index.ts";
import type { MarketState } from "../../../engine/market/index.ts";
import { analysisOf, marginOf, strikeValueOf } from "../../positions.ts";
import { money, result, sizeFact } from "../givens.ts";
import { exampleMarket, onMarket, SIDES, TYPES } from "../markets.ts";
import { withoutPremiums } from "../mistaken-positions.ts";
import { type ExerciseGenerator, phrase } from "../problem.ts";
import { choice } from "../tasks.ts";

export const timeAndVolatility: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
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
    variant: byTime ? "time" : "volatility",
    values: { days, from: today.volatility, to: volatility.toFixed(2), result: result(change) },
    position,
    ...choice([better, same, worse], change > 0 ? better : worse, {
      [byTime ? "time-backwards" : "volatility-backwards"]: change > 0 ? worse : better,
      "only-price-matters": same,
    }),
  };
});

export const worstLoss: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const [type, count] = [rng.pick(TYPES), rng.between(1, 5)];
  const written = market.option(type, "short", 0, count);
  const hedge = rng.chance(0.3) ? [market.option(type, "long", type === "call" ? 2 : -2, count)] : [];
  const position = market.holding(written, ...hedge);
  const { maxLoss, cost } = analysisOf(position);
  const { required: margin, groups } = marginOf(position);
  const isOffset = groups.some(({ kind }) => kind === "spread");
  const unlimited = phrase("common:unlimited");
  const usual = {
    "margin-for-worst-loss": money(margin.value),
    "premium-for-worst-loss": money(dec(cost.value).neg()),
  };
  return {
    variant: hedge.length > 0 ? "spread" : type,
    position,
    facts: [sizeFact(market), given(margin.key, margin.value)],
    working: maxLoss.term,
    payoffChart: { strategy: position },
    ...(maxLoss.unlimited
      ? choice(rng, unlimited, {
          ...usual,
          "loss-has-no-cap": money(strikeValueOf(written)),
        })
      : choice(rng, money(maxLoss.term.value), {
          ...usual,
          "loss-has-a-floor": unlimited,
          // Where a spread is an offset, its margin is this same figure.
          "forgot-premium": isOffset
            ? undefined
            : money(analysisOf(withoutPremiums(position)).maxLoss.term.value),
        })),
  };
});
