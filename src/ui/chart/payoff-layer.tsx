import { memo, type ReactNode, useId } from "react";
import { classNames } from "../class-names.ts";
import styles from "./payoff-layer.module.css";
import { baselinePoints, type PlotScales, type Point, polyline, usePlot } from "./plot.ts";
import { SteadyClip } from "./steady-clip.tsx";

/** The `points` of the payoff's two polylines, by their `data-curve`. */
export function payoffPolylines(
  plot: PlotScales,
  points: readonly Point[],
): { expiry: string; area: string } {
  const expiry = polyline(plot, points);
  return { expiry, area: expiry + baselinePoints(plot, points) };
}

/** A paint that is teal above the zero line and vermilion below it, and that line. */
const Tint = memo(function Tint({ id, plot }: { id: string; plot: PlotScales }): ReactNode {
  const zero = plot.y(0);
  return (
    <>
      <linearGradient id={id} gradientUnits="userSpaceOnUse" x2="0" y1={zero - 1} y2={zero + 1}>
        <stop offset="0.5" className={styles.gain} />
        <stop offset="0.5" className={styles.loss} />
      </linearGradient>
      <path d={`M${plot.left} ${zero}H${plot.right}`} className={styles.zero} />
    </>
  );
});

/** The result against the price, with gain and loss shaded. `children` are drawn under its line. */
export function PayoffLayer({
  points,
  children,
}: {
  points: readonly Point[];
  children?: ReactNode;
}): ReactNode {
  const id = useId();
  const plot = usePlot();
  const zero = plot.y(0);
  const { expiry, area } = payoffPolylines(plot, points);
  return (
    <>
      <Tint id={id} plot={plot} />
      <clipPath id={`${id}loss`}>
        <rect
          x={plot.left}
          y={zero}
          width={plot.right - plot.left}
          height={Math.max(plot.bottom - zero, 0)}
        />
      </clipPath>
      {/* Loss is hatched as well as vermilion, for eyes that cannot tell it from teal. */}
      <pattern
        id={`${id}hatch`}
        width="7"
        height="7"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path d="M0 0h1.2v7H0z" className={styles.hatch} />
      </pattern>
      <SteadyClip clip={`url(#${id}loss)`}>
        <polyline points={area} data-curve="area" fill={`url(#${id}hatch)`} />
      </SteadyClip>
      <SteadyClip clip={plot.clip}>
        <polyline points={area} data-curve="area" fill={`url(#${id})`} className={styles.tint} />
        {children}
        <polyline points={expiry} data-curve="expiry" stroke={`url(#${id})`} className={styles.line} />
      </SteadyClip>
    </>
  );
}

const SKETCH = 100;
const INSET = 6;

interface PayoffSketchProps {
  points: readonly Point[];
  /** The ends of a range of prices to mark. */
  band?: readonly number[];
  /** Sets the size, to which the picture stretches. */
  className?: string;
}

/** The same picture, small and without axes. */
export function PayoffSketch({ points, band, className }: PayoffSketchProps): ReactNode {
  const id = useId();
  const [min = 0, max = 1] = [points[0]?.[0], points[points.length - 1]?.[0]];
  const results = points.map(([, result]) => result);
  const [least, most] = [Math.min(...results, 0), Math.max(...results, 0)];
  // A result that never changes would otherwise fill the whole picture.
  const span = (most - least) * (Math.max(...results) - Math.min(...results) < 1 ? 3 : 1) || 1;
  const plot: PlotScales = {
    left: 0,
    right: SKETCH,
    top: 0,
    bottom: SKETCH,
    x: (price) => ((price - min) / (max - min)) * SKETCH,
    y: (result) => SKETCH / 2 - ((result - (most + least) / 2) / span) * (SKETCH - 2 * INSET),
  };
  const { expiry, area } = payoffPolylines(plot, points);
  const ends = band?.map(plot.x);
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${SKETCH} ${SKETCH}`}
      preserveAspectRatio="none"
      className={classNames(styles.sketch, className)}
    >
      <Tint id={id} plot={plot} />
      <polyline points={area} fill={`url(#${id})`} className={styles.tint} />
      {ends && (
        <path
          d={`M${Math.min(...ends)} -2H${Math.max(...ends)}v${SKETCH + 4}H${Math.min(...ends)}z`}
          className={styles.band}
        />
      )}
      <polyline points={expiry} stroke={`url(#${id})`} className={styles.line} />
    </svg>
  );
}
