import { amount } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import { isOption, type Trade } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { perShareLine } from "../built-position.ts";
import { type ExampleMarket, exampleMarket, onMarket, SIDES, TYPES } from "../markets.ts";
import { mirrored, onTerms, otherType, withLegChange, withoutPremiums } from "../mistaken-positions.ts";
import type { ExerciseAnswer, ExerciseGenerator, Problem } from "../problem.ts";
import type { Rng } from "../rng.ts";
import { type ByMistake, distractorsOf } from "../tasks.ts";

const OFFSETS = [-2, -1, 0, 1, 2];
/** Grid rows per strike gap, and from zero to the edge. The grid is coarse so that touch is accurate. */
const ROWS_PER_STRIKE = 4;
const MAX_ROWS = 9;

function pricedInRows(market: ExampleMarket, leg: Trade<Contract>, rows: number): Trade<Contract> {
  return { ...leg, price: amount((rows * market.step) / ROWS_PER_STRIKE) };
}

function drawing(
  market: ExampleMarket,
  position: Strategy,
  byMistake: ByMistake<Strategy>,
): Omit<Problem, "rulebook"> {
  const prices = OFFSETS.map((offset) => Number(market.strikeAt(offset)));
  const step = market.step / ROWS_PER_STRIKE;
  const lineOf = (strategy: Strategy): ExerciseAnswer =>
    perShareLine(strategy, prices).map(([, result]) => result / step);
  return {
    position,
    task: { form: "draw", prices, step, maxRows: MAX_ROWS },
    right: lineOf(position),
    distractors: distractorsOf(
      { "forgot-premium": withoutPremiums(position), "wrong-side": mirrored(position), ...byMistake },
      lineOf,
    ),
  };
}

export const drawPayoff: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = pricedInRows(market, market.option(rng.pick(TYPES), rng.pick(SIDES), 0), rng.between(2, 5));
  const position = market.holding(leg);
  const swapped = withLegChange(position, (held) => onTerms(held, { type: otherType(held.instrument.type) }));
  return {
    ...drawing(market, position, { "call-for-put": swapped, "long-put-for-short-call": mirrored(swapped) }),
    variant: leg.instrument.type,
    values: { strike: leg.instrument.strike },
  };
});

function twoLegs(rng: Rng, market: ExampleMarket): [Trade, Trade] {
  const side = rng.pick(SIDES);
  const cheap = (leg: Trade<Contract>): Trade<Contract> => pricedInRows(market, leg, rng.between(1, 2));
  const expensive = (leg: Trade<Contract>): Trade<Contract> => pricedInRows(market, leg, rng.between(3, 4));
  const shares = market.underlying("long", market.size);
  return rng.pick<[Trade, Trade]>([
    [expensive(market.option("call", side, 0)), expensive(market.option("put", side, 0))],
    [cheap(market.option("put", side, -1)), cheap(market.option("call", side, 1))],
    [expensive(market.option("call", "long", 0)), cheap(market.option("call", "short", 1))],
    [expensive(market.option("put", "long", 0)), cheap(market.option("put", "short", -1))],
    [shares, cheap(market.option("call", "short", 1))],
    [shares, cheap(market.option("put", "long", -1))],
  ]);
}

export const drawStrategy: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const [first, second] = twoLegs(rng, market);
  return drawing(
    market,
    market.holding(first, second),
    !isOption(first) ? { "forgot-shares": market.holding(second) } : { "missing-leg": market.holding(first) },
  );
});
