import { type PriceWindow, priceWindow } from "../../../engine/analysis/index.ts";
import { neighbouringStrikes, type Strategy } from "../../../engine/strategies/index.ts";
import { type Axis, axisWithin } from "../../../ui/chart/axis.ts";
import { useBuilder } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";

const axes = new WeakMap<Strategy | PriceWindow, Axis>();

/** The price axis that both charts share. It follows the document, so it holds still during a drag. */
export function usePriceAxis(): Axis {
  const { strategy, prices } = useBuilder();
  const known = axes.get(prices ?? strategy);
  if (known) return known;
  const { analysis, callPricesOn } = analysisOf(strategy);
  const { min, max } =
    prices ??
    priceWindow(strategy.book, strategy.market, neighbouringStrikes(strategy), [
      ...analysis.breakEvens.map(({ value }) => Number(value)),
      ...callPricesOn(strategy.market.date).map(({ price }) => price),
    ]);
  const axis = axisWithin(min, max, 8);
  axes.set(prices ?? strategy, axis);
  return axis;
}
