import { memo, type ReactNode } from "react";
import { payoffPoints, windowAround } from "../../../engine/analysis/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import styles from "./thumbnail.module.css";

interface ThumbnailProps {
  strategy: Strategy;
  /** The ends of a range of prices to mark. */
  target?: readonly number[];
}

const WIDTH = 160;
const HEIGHT = 64;
const INSET = 4;

/** The shape of the result at expiry. It is decoration: the figures beside it say the same. */
export const Thumbnail = memo(function Thumbnail({ strategy, target }: ThumbnailProps): ReactNode {
  const prices = windowAround(strategy, 1.6, target);
  const points = payoffPoints(strategy, prices);
  const results = points.map(([, result]) => result);
  const [least, most] = [Math.min(...results, 0), Math.max(...results, 0)];
  // A result that never changes would otherwise fill the whole picture.
  const span =
    Math.max(most - least, Math.max(...results) - Math.min(...results) < 1 ? 3 * (most - least) : 0) || 1;
  const x = (price: number): number => ((price - prices.min) / (prices.max - prices.min)) * WIDTH;
  const y = (result: number): number =>
    HEIGHT / 2 - ((result - (most + least) / 2) / span) * (HEIGHT - 2 * INSET);
  const line = (keep: (result: number) => number): string =>
    points.map(([price, result]) => `${x(price).toFixed(1)},${y(keep(result)).toFixed(1)}`).join(" ");
  const area = (side: (a: number, b: number) => number): string =>
    `0,${y(0)} ${line((result) => side(result, 0))} ${WIDTH},${y(0)}`;
  const [from, to] = [x(Math.min(...(target ?? [0]))), x(Math.max(...(target ?? [0])))];

  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      className={styles.thumbnail}
    >
      <polygon points={area(Math.max)} className={styles.gain} />
      <polygon points={area(Math.min)} className={styles.loss} />
      {target && (
        <rect
          x={from}
          width={Math.max(to - from, 0.01)}
          y={-2}
          height={HEIGHT + 4}
          className={styles.target}
        />
      )}
      <line x2={WIDTH} y1={y(0)} y2={y(0)} className={styles.zero} />
      <polyline points={line((result) => result)} className={styles.line} />
    </svg>
  );
});
