import { type ReactNode, useId } from "react";
import { areaPath, linePath, type Point, usePlot } from "../../../../ui/chart/plot.ts";
import styles from "./chart.module.css";

/** The learner's payoff line, with gain and loss shaded. */
export function PayoffLine({ points }: { points: readonly Point[] }): ReactNode {
  const plot = usePlot();
  const id = useId();
  const zero = plot.y(0);
  const halves = [
    { name: "gain", y: plot.top, height: zero - plot.top },
    { name: "loss", y: zero, height: plot.bottom - zero },
  ];
  return (
    <g clipPath={plot.clip}>
      {halves.map(({ name, y, height }) => (
        <g key={name}>
          <clipPath id={id + name}>
            <rect x={plot.left} width={plot.right - plot.left} y={y} height={height} />
          </clipPath>
          <path d={areaPath(plot, points)} clipPath={`url(#${id + name})`} className={styles[name]} />
        </g>
      ))}
      <line x1={plot.left} x2={plot.right} y1={zero} y2={zero} className={styles.zero} />
      <path d={linePath(plot, points)} className={styles.line} />
    </g>
  );
}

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
