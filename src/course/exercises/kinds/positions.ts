import { type OptionType, opposite, type Side, sideOf, sumOf } from "../../../engine/core/index.ts";
import { netTrades } from "../../../engine/portfolio/index.ts";
import { unitsOf } from "../../positions.ts";
import { quantity, table, typeName } from "../givens.ts";
import { exampleMarket, onMarket, SIDES, TYPES } from "../markets.ts";
import { otherType } from "../mistaken-positions.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { choice } from "../tasks.ts";

export const obligation: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(1, 9));
  const duty = (type: OptionType, side: Side): Phrase =>
    phrase(`duty.${side}.${type}`, {
      shares: unitsOf(leg),
      strike: leg.instrument.strike,
    });
  const right = duty(leg.instrument.type, leg.side);
  const position = market.holding(leg);
  return {
    variant: leg.side,
    position,
    payoffChart: { strategy: position },
    ...choice(rng, right, {
      "wrong-side": duty(leg.instrument.type, opposite(leg.side)),
      "call-for-put": duty(otherType(leg.instrument.type), leg.side),
      "long-put-for-short-call": duty(otherType(leg.instrument.type), opposite(leg.side)),
    }),
  };
});

export const closePosition: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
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
  const gross = sumOf(trades.map(({ count }) => count));
  const rows = trades.map((trade) => [phrase(`side.${trade.side}`), quantity(trade.count)]);
  const order = (orderSide: Side, count: number, type = leg.instrument.type): Phrase =>
    phrase(`order.${orderSide}`, { contracts: count, type: typeName(type), strike: leg.instrument.strike });
  return {
    values: {
      type: typeName(leg.instrument.type),
      strike: leg.instrument.strike,
      open,
      side: phrase(`common:side.${side}`),
    },
    tables: [table("yourTrades", ["trade", "contracts"], rows)],
    ...choice(rng, order(opposite(side), open), {
      "adds-to-position": order(side, open),
      "other-series": order(side, open, otherType(leg.instrument.type)),
      "gross-for-net": order(opposite(side), gross),
    }),
  };
});
