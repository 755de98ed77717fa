import { type ReactNode, useId, useMemo } from "react";
import { optionLegs } from "../../../engine/strategy/strategy.ts";
import { areaPath, linePath, usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder, useDrawnStrategy } from "../builder.ts";
import styles from "./chart.module.css";
import type { Ghost } from "./ghosts.tsx";
import { PayoffLabels } from "./payoff-labels.tsx";
import { type LineChoices, payoffLines } from "./payoff-lines.ts";
import { Shading } from "./shading.tsx";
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

  const area = areaPath(plot, lines.atExpiry);
  const line = linePath(plot, lines.atExpiry);
  const strikes = optionLegs(drawn).map(
    ({ strike }) => `M${plot.x(Number(strike))} ${plot.top}V${plot.bottom}`,
  );
  const legs = lines.legs.map(({ points }) => linePath(plot, points));

  return (
    <>
      <Shading id={id} />
      <path d={area} clipPath={`url(#${id}gain)`} className={styles.gainTint} />
      <path d={area} clipPath={`url(#${id}loss)`} fill={`url(#${id}hatch)`} />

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
