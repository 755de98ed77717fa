import { netted } from "../../../engine/account/index.ts";
import { type OptionType, opposite, type Side, signOf } from "../../../engine/instruments/index.ts";
import { exampleMarket, otherType, SIDES, TYPES, typeName } from "../markets.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { choice, quantity } from "../tasks.ts";

export const obligation: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(1, 9));
  const duty = (type: OptionType, side: Side): Phrase =>
    phrase(`duty.${side}.${type}`, { shares: leg.count * leg.size, strike: leg.strike });
  const right = duty(leg.type, leg.side);
  const position = market.holding(leg);
  return {
    rulebook: market.rules.id,
    variant: leg.side,
    position,
    payoffChart: { strategy: position },
    ...choice(rng, right, {
      "wrong-side": duty(leg.type, opposite(leg.side)),
      "call-for-put": duty(otherType(leg.type), leg.side),
      "long-put-for-short-call": duty(otherType(leg.type), opposite(leg.side)),
    }),
  };
};

export const closePosition: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const leg = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1));
  const trades = [leg.side, opposite(leg.side), rng.pick(SIDES)].map((side) => ({
    ...leg,
    count: signOf(side) * rng.between(1, 12) * 5,
  }));
  const [held] = trades.reduce<typeof trades>((positions, trade) => netted(positions, trade), []);
  if (!held) return undefined;
  const side: Side = held.count > 0 ? "long" : "short";
  const open = Math.abs(held.count);
  const gross = trades.reduce((all, { count }) => all + Math.abs(count), 0);
  const order = (orderSide: Side, count: number, type = leg.type): Phrase =>
    phrase(`order.${orderSide}`, { contracts: count, type: typeName(type), strike: leg.strike });
  return {
    rulebook: market.rules.id,
    values: { type: typeName(leg.type), strike: leg.strike, open, side: phrase(`common:side.${side}`) },
    tables: [
      {
        caption: phrase("listing.yourTrades"),
        columns: [phrase("listing.trade"), phrase("listing.contracts")],
        rows: trades.map(({ count }) => [
          phrase(count > 0 ? "side.long" : "side.short"),
          quantity(Math.abs(count)),
        ]),
      },
    ],
    ...choice(rng, order(opposite(side), open), {
      "adds-to-position": order(side, open),
      "other-series": order(side, open, otherType(leg.type)),
      "gross-for-net": order(opposite(side), gross),
    }),
  };
};
