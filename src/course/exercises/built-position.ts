import { type CurvePoint, type PriceWindow, payoffPoints } from "../../engine/analysis/index.ts";
import { type Strategy, withTrades } from "../../engine/strategies/index.ts";
import { resultAtExpiry } from "../positions.ts";
import type { ExerciseAnswer, TaskOf } from "./problem.ts";

/** The position that an answer to a building task describes. */
export function builtPosition({ market, offers }: TaskOf<"build">, answer: ExerciseAnswer): Strategy {
  const trades = offers.flatMap((offer, index) => {
    const taken = answer[index] ?? 0;
    return taken === 0 ? [] : { ...offer, side: taken > 0 ? ("long" as const) : ("short" as const) };
  });
  return withTrades(market, trades);
}

/** Profit per share at each price. Assumes one contract per leg. */
export function perShareLine(
  position: Strategy,
  prices: readonly number[],
): [price: number, result: number][] {
  const size = position.market.rules.contract.size.value;
  return prices.map((price) => [price, Number(resultAtExpiry(position, price)) / size]);
}

/** The same line across a window, with a point at each strike. */
export function perSharePoints({ book, market }: Strategy, window: PriceWindow): CurvePoint[] {
  const size = market.rules.contract.size.value;
  return payoffPoints(book, market, window).map(([price, result]) => [price, result / size]);
}
