import { memo, type ReactNode } from "react";
import { densityAt, distributionOn, samplePrices } from "../../../../engine/analysis/index.ts";
import { firstExpiry } from "../../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../../engine/strategies/index.ts";
import type { Axis } from "../../../../ui/chart/axis.ts";
import { areaPath, type Point, usePlot } from "../../../../ui/chart/plot.ts";
import { useBuilder } from "../../builder.ts";
import { usePriceAxis } from "../../chart/use-price-axis.ts";
import styles from "./odds.module.css";

/** Of the plot's height. */
const PEAK = 0.42;

/** The density of the final price across an axis, scaled to a peak of 1. */
function bellOf({ book, market }: Strategy, axis: Axis): Point[] {
  const distribution = distributionOn(market, firstExpiry(book, market));
  const prices = samplePrices(book, market, axis, 120);
  const densities = prices.map((price) => densityAt(distribution, price));
  const peak = Math.max(...densities) || 1;
  return prices.map((price, index) => [price, (densities[index] as number) / peak]);
}

/** Where the price is likely to end, along the foot of the payoff chart. */
export const DistributionLayer = memo(function DistributionLayer(): ReactNode {
  const plot = usePlot();
  const bell = bellOf(useBuilder().strategy, usePriceAxis());
  const y = (height: number): number => plot.bottom - height * PEAK * (plot.bottom - plot.top);
  return <path d={areaPath({ ...plot, y }, bell)} data-curve="distribution" className={styles.bell} />;
});
