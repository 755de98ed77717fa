import { analyze, profitCurve } from "../../../engine/analysis/index.ts";
import { addDays, amount, dec, given } from "../../../engine/core/index.ts";
import { positionMargin } from "../../../engine/margin/index.ts";
import { marketOf, SIDES, sizeFact, TYPES, withoutPremiums } from "../markets.ts";
import { type Dealer, say } from "../problem.ts";
import { choice, money, result } from "../tasks.ts";

export const timeAndVolatility: Dealer = (dice) => {
  const market = marketOf(dice);
  const side = dice.pick(SIDES);
  const types = dice.pick([["call"], ["put"], TYPES] as const);
  const position = market.holding(...types.map((type) => market.option(type, side, 0)));
  const byTime = dice.chance(0.4);
  const days = byTime ? dice.between(7, 21) : 0;
  const volatility = byTime ? position.volatility : position.volatility + dice.pick([-0.15, -0.1, 0.1, 0.2]);
  const after = profitCurve({ ...position, volatility }, addDays(position.date, days))(market.spot);
  const change = Math.round(after - profitCurve(position, position.date)(market.spot));
  const [better, same, worse] = [say("drift.better"), say("drift.same"), say("drift.worse")];
  return {
    rulebook: market.rules.id,
    variant: byTime ? "time" : "volatility",
    values: { days, from: position.volatility, to: volatility.toFixed(2), result: result(change) },
    position,
    ...choice([better, same, worse], change > 0 ? better : worse, {
      [byTime ? "time-backwards" : "volatility-backwards"]: change > 0 ? worse : better,
      "only-price-matters": same,
    }),
  };
};

export const worstLoss: Dealer = (dice) => {
  const market = marketOf(dice);
  const [type, count] = [dice.pick(TYPES), dice.between(1, 5)];
  const written = market.option(type, "short", 0, count);
  const hedge = dice.chance(0.3) ? [market.option(type, "long", type === "call" ? 2 : -2, count)] : [];
  const position = market.holding(written, ...hedge);
  const { maxLoss, cost } = analyze(position);
  const margin = positionMargin(position).required;
  const unlimited = say("common:unlimited");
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
    picture: { strategy: position },
    ...(maxLoss.unlimited
      ? choice(dice, unlimited, {
          ...usual,
          "loss-has-no-cap": money(amount(dec(written.strike).times(count * market.size))),
        })
      : choice(dice, money(maxLoss.term.value), {
          ...usual,
          "loss-has-a-floor": unlimited,
          "forgot-premium": money(analyze(withoutPremiums(position)).maxLoss.term.value),
        })),
  };
};
