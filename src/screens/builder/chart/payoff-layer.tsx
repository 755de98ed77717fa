import { type ReactNode, useId, useMemo } from "react";
import { optionLegs, type Strategy } from "../../../engine/strategies/index.ts";
import { baselinePoints, type Plot, polyline, usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder, useDragging } from "../builder.ts";
import styles from "./chart.module.css";
import type { Ghost } from "./ghosts.tsx";
import { PayoffLabels } from "./payoff-labels.tsx";
import { type LineChoices, type PayoffLines, payoffLines } from "./payoff-lines.ts";
import { Shading } from "./shading.tsx";
import { SteadyClip } from "./steady-clip.tsx";
import { type Polylines, useGlidingLines } from "./use-gliding-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

function payoffPolylines(plot: Plot, strategy: Strategy, lines: PayoffLines): Polylines {
  const expiry = polyline(plot, lines.atExpiry);
  const drawn: Record<string, string> = {
    expiry,
    area: expiry + baselinePoints(plot, lines.atExpiry),
    day: polyline(plot, lines.onDay ?? []),
  };
  optionLegs(strategy).forEach(({ strike }, index) => {
    const x = plot.x(Number(strike)).toFixed(1);
    drawn[`strike${index}`] = `${x},${plot.top} ${x},${plot.bottom}`;
  });
  lines.legs.forEach(({ points }, index) => {
    drawn[`leg${index}`] = polyline(plot, points);
  });
  return drawn;
}

/** The curves, with gain and loss shaded. */
export function PayoffLayer({
  day,
  shift,
  legLines,
  ghosts,
}: LineChoices & { ghosts: readonly Ghost[] }): ReactNode {
  const id = useId();
  const plot = usePlot();
  const window = usePriceAxis();
  const { strategy } = useBuilder();
  const dragging = useDragging();
  const lines = useMemo(
    () => payoffLines(strategy, window, { day, shift, legLines }),
    [strategy, window, day, shift, legLines],
  );
  const drawn = payoffPolylines(plot, strategy, lines);
  const group = useGlidingLines((gliding) =>
    payoffPolylines(plot, gliding, payoffLines(gliding, window, { day, shift, legLines })),
  );
  const curve = (name: string) => ({ points: drawn[name], "data-curve": name });

  return (
    <>
      <Shading id={id} />
      <g ref={group}>
        <SteadyClip clip={`url(#${id}loss)`}>
          <polyline {...curve("area")} fill={`url(#${id}hatch)`} />
        </SteadyClip>
        <SteadyClip clip={plot.clip}>
          <polyline {...curve("area")} fill={`url(#${id}tint)`} className={styles.tint} />
          {optionLegs(strategy).map((_, index) => (
            <polyline key={index} {...curve(`strike${index}`)} className={styles.strike} />
          ))}
          {lines.legs.map((_, index) => (
            <polyline key={index} {...curve(`leg${index}`)} className={styles.leg} />
          ))}
          <polyline {...curve("day")} className={styles.today} />
          <polyline {...curve("expiry")} stroke={`url(#${id}tint)`} className={styles.result} />
        </SteadyClip>
      </g>
      <PayoffLabels lines={dragging ? undefined : lines} ghosts={ghosts} />
    </>
  );
}
