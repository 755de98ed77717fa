import type { ReactNode } from "react";
import { linePath, type Point, usePlot } from "../../../../ui/chart/plot.ts";
import styles from "./chart.module.css";

/** The line to match, or the right answer. */
export function TargetLine({ points }: { points: readonly Point[] }): ReactNode {
  const plot = usePlot();
  return <path d={linePath(plot, points)} clipPath={plot.clip} className={styles.target} />;
}

export function PriceGridlines({ prices }: { prices: readonly number[] }): ReactNode {
  const { x, top, bottom } = usePlot();
  return prices.map((price) => (
    <line key={price} x1={x(price)} x2={x(price)} y1={top} y2={bottom} className={styles.gridline} />
  ));
}
