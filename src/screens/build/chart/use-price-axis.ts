import { priceWindow } from "../../../engine/strategy/diagram.ts";
import type { Strategy } from "../../../engine/strategy/strategy.ts";
import { type Axis, axisWithin } from "../../../ui/chart/axis.ts";
import { useBuilder } from "../builder.ts";
import { sceneOf } from "../scene.ts";

const axes = new WeakMap<Strategy, Axis>();

/** The price axis that both charts share. It follows the document, so it holds still during a drag. */
export function usePriceAxis(): Axis {
  const { strategy } = useBuilder();
  const known = axes.get(strategy);
  if (known) return known;
  const { analysis, callPricesOn } = sceneOf(strategy);
  const { min, max } = priceWindow(strategy, [
    ...analysis.breakEvens.map(({ value }) => Number(value)),
    ...callPricesOn(strategy.date).map(({ price }) => price),
  ]);
  const axis = axisWithin(min, max, 5);
  axes.set(strategy, axis);
  return axis;
}
