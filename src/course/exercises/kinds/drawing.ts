import { amount } from "../../../engine/core/index.ts";
import {
  type Leg,
  type OptionLeg,
  type Strategy,
  underlyingLegFor,
} from "../../../engine/strategies/index.ts";
import { perShareLine } from "../built.ts";
import type { Dice } from "../dice.ts";
import {
  altered,
  type Market,
  marketOf,
  mirrored,
  otherType,
  SIDES,
  TYPES,
  withoutPremiums,
} from "../markets.ts";
import type { Answer, Dealer, Problem } from "../problem.ts";
import { type Slips, trapsOf } from "../tasks.ts";

const RUNGS = [-2, -1, 0, 1, 2];
/** The grid's rows between two strikes, and from zero to its edge: few enough for a fingertip. */
const ROWS_PER_RUNG = 4;
const REACH = 9;

function pricedInRows(market: Market, leg: OptionLeg, rows: number): OptionLeg {
  return { ...leg, premium: amount((rows * market.step) / ROWS_PER_RUNG) };
}

function drawing(market: Market, position: Strategy, slips: Slips<Strategy>): Problem {
  const prices = RUNGS.map((rung) => Number(market.rung(rung)));
  const step = market.step / ROWS_PER_RUNG;
  const lineOf = (strategy: Strategy): Answer =>
    perShareLine(strategy, prices).map(([, result]) => result / step);
  return {
    rulebook: market.rules.id,
    position,
    task: { form: "draw", prices, step, reach: REACH },
    right: lineOf(position),
    traps: trapsOf(
      { "forgot-premium": withoutPremiums(position), "wrong-side": mirrored(position), ...slips },
      lineOf,
    ),
  };
}

export const drawPayoff: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = pricedInRows(market, market.option(dice.pick(TYPES), dice.pick(SIDES), 0), dice.between(2, 5));
  const position = market.holding(leg);
  const swapped = altered(position, ({ type }) => ({ type: otherType(type) }));
  return {
    ...drawing(market, position, { "call-for-put": swapped, "long-put-for-short-call": mirrored(swapped) }),
    variant: leg.type,
    values: { strike: leg.strike },
  };
};

function twoLegs(dice: Dice, market: Market): [Leg, Leg] {
  const side = dice.pick(SIDES);
  const cheap = (leg: OptionLeg): OptionLeg => pricedInRows(market, leg, dice.between(1, 2));
  const dear = (leg: OptionLeg): OptionLeg => pricedInRows(market, leg, dice.between(3, 4));
  const shares = underlyingLegFor(market.holding(), "long", market.size);
  return dice.pick<[Leg, Leg]>([
    [dear(market.option("call", side, 0)), dear(market.option("put", side, 0))],
    [cheap(market.option("put", side, -1)), cheap(market.option("call", side, 1))],
    [dear(market.option("call", "long", 0)), cheap(market.option("call", "short", 1))],
    [dear(market.option("put", "long", 0)), cheap(market.option("put", "short", -1))],
    [shares, cheap(market.option("call", "short", 1))],
    [shares, cheap(market.option("put", "long", -1))],
  ]);
}

export const drawStrategy: Dealer = (dice) => {
  const market = marketOf(dice);
  const [first, second] = twoLegs(dice, market);
  return drawing(
    market,
    market.holding(first, second),
    first.type === "underlying"
      ? { "forgot-shares": market.holding(second) }
      : { "missing-leg": market.holding(first) },
  );
};
