import { type ReactNode, useId, useMemo } from "react";
import { optionLegs } from "../../../engine/strategy/strategy.ts";
import { areaPath, linePath, usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder, useDrawnStrategy } from "../builder.ts";
import styles from "./chart.module.css";
import type { Ghost } from "./ghosts.tsx";
import { PayoffLabels } from "./payoff-labels.tsx";
import { type LineChoices, payoffLines } from "./payoff-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

/** The curves, with gain and loss shaded. Only this redraws while a strike is dragged. */
export function PayoffLayer({
  day,
  shift,
  legLines,
  ghosts,
}: LineChoices & { ghosts: readonly Ghost[] }): ReactNode {
  const id = useId();
  const plot = usePlot();
  const window = usePriceAxis();
  const drawn = useDrawnStrategy();
  const dragging = drawn !== useBuilder().strategy;
  const lines = useMemo(
    () => payoffLines(drawn, window, { day, shift, legLines }),
    [drawn, window, day, shift, legLines],
  );
  const zero = plot.y(0);
  const width = plot.right - plot.left;
  const area = areaPath(plot, lines.atExpiry);
  const line = linePath(plot, lines.atExpiry);
  const strikes = optionLegs(drawn).map(
    ({ strike }) => `M${plot.x(Number(strike))} ${plot.top}V${plot.bottom}`,
  );
  const legs = lines.legs.map(({ points }) => linePath(plot, points));

  return (
    <>
      <clipPath id={`${id}gain`}>
        <rect x={plot.left} y={plot.top} width={width} height={Math.max(zero - plot.top, 0)} />
      </clipPath>
      <clipPath id={`${id}loss`}>
        <rect x={plot.left} y={zero} width={width} height={Math.max(plot.bottom - zero, 0)} />
      </clipPath>
      {/* Loss is hatched as well as vermilion, for eyes that cannot tell it from teal. */}
      <pattern
        id={`${id}hatch`}
        width="7"
        height="7"
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path d="M0 0h7v7H0z" className={styles.lossTint} />
        <path d="M0 0h1.2v7H0z" className={styles.hatch} />
      </pattern>
      <path d={area} clipPath={`url(#${id}gain)`} className={styles.gainTint} />
      <path d={area} clipPath={`url(#${id}loss)`} fill={`url(#${id}hatch)`} />
      <path d={`M${plot.left} ${zero}H${plot.right}`} className={styles.zero} />
      <g clipPath={plot.clip}>
        <path d={strikes.join("")} className={styles.strike} />
        <path d={legs.join("")} className={styles.leg} />
        {lines.onDay && <path d={linePath(plot, lines.onDay)} className={styles.today} />}
      </g>
      <path d={line} clipPath={`url(#${id}gain)`} className={styles.gain} data-curve="expiry" />
      <path d={line} clipPath={`url(#${id}loss)`} className={styles.loss} />
      <PayoffLabels lines={dragging ? undefined : lines} ghosts={ghosts} />
    </>
  );
}
