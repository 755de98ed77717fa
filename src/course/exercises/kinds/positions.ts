import { type OptionType, opposite, type Side, sideOf } from "../../../engine/core/index.ts";
import { netTrades } from "../../../engine/portfolio/index.ts";
import { exampleMarket, otherType, SIDES, TYPES, typeName } from "../markets.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { choice, quantity } from "../tasks.ts";

export const obligation: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(1, 9));
  const duty = (type: OptionType, side: Side): Phrase =>
    phrase(`duty.${side}.${type}`, {
      shares: leg.count * leg.instrument.size,
      strike: leg.instrument.strike,
    });
  const right = duty(leg.instrument.type, leg.side);
  const position = market.holding(leg);
  return {
    rulebook: market.rules.id,
    variant: leg.side,
    position,
    payoffChart: { strategy: position },
    ...choice(rng, right, {
      "wrong-side": duty(leg.instrument.type, opposite(leg.side)),
      "call-for-put": duty(otherType(leg.instrument.type), leg.side),
      "long-put-for-short-call": duty(otherType(leg.instrument.type), opposite(leg.side)),
    }),
  };
};

export const closePosition: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1));
  const trades = [leg.side, opposite(leg.side), rng.pick(SIDES)].map((side) => ({
    ...leg,
    side,
    count: rng.between(1, 12) * 5,
  }));
  const [held] = netTrades(market.rules, trades).positions;
  if (!held) return undefined;
  const side = sideOf(held.count);
  const open = Math.abs(held.count);
  const gross = trades.reduce((all, { count }) => all + count, 0);
  const order = (orderSide: Side, count: number, type = leg.instrument.type): Phrase =>
    phrase(`order.${orderSide}`, { contracts: count, type: typeName(type), strike: leg.instrument.strike });
  return {
    rulebook: market.rules.id,
    values: {
      type: typeName(leg.instrument.type),
      strike: leg.instrument.strike,
      open,
      side: phrase(`common:side.${side}`),
    },
    tables: [
      {
        caption: phrase("listing.yourTrades"),
        columns: [phrase("listing.trade"), phrase("listing.contracts")],
        rows: trades.map((trade) => [phrase(`side.${trade.side}`), quantity(trade.count)]),
      },
    ],
    ...choice(rng, order(opposite(side), open), {
      "adds-to-position": order(side, open),
      "other-series": order(side, open, otherType(leg.instrument.type)),
      "gross-for-net": order(opposite(side), gross),
    }),
  };
};
