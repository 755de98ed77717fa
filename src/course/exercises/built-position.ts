import { profitAt } from "../../engine/analysis/index.ts";
import { rulesOf } from "../../engine/rules/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { ExerciseAnswer, TaskOf } from "./problem.ts";

/** The position that an answer to a building task describes. */
export function builtPosition({ market, offers }: TaskOf<"build">, answer: ExerciseAnswer): Strategy {
  const legs = offers.flatMap((offer, index) => {
    const taken = answer[index] ?? 0;
    return taken === 0 ? [] : { ...offer, side: taken > 0 ? ("long" as const) : ("short" as const) };
  });
  return { ...market, legs };
}

/** Profit per share at each price. Assumes one contract per leg. */
export function perShareLine(
  position: Strategy,
  prices: readonly number[],
): [price: number, result: number][] {
  const size = rulesOf(position).contract.size.value;
  return prices.map((price) => [price, Number(profitAt(position, price).value) / size]);
}
