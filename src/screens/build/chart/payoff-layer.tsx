import { type ReactNode, useId, useMemo } from "react";
import { optionLegs, type Strategy } from "../../../engine/strategy/strategy.ts";
import { areaPath, linePath, type Plot, usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder, useDragging } from "../builder.ts";
import styles from "./chart.module.css";
import type { Ghost } from "./ghosts.tsx";
import { PayoffLabels } from "./payoff-labels.tsx";
import { type LineChoices, type PayoffLines, payoffLines } from "./payoff-lines.ts";
import { Shading } from "./shading.tsx";
import { useGlidingPaths } from "./use-gliding-paths.ts";
import { usePriceAxis } from "./use-price-axis.ts";

type Curve = "area" | "strikes" | "legs" | "day" | "expiry";

function payoffPaths(plot: Plot, strategy: Strategy, lines: PayoffLines): Record<Curve, string> {
  const strikes = optionLegs(strategy).map(({ strike }) => Math.round(plot.x(Number(strike)) * 10) / 10);
  return {
    area: areaPath(plot, lines.atExpiry),
    strikes: strikes.map((x) => `M${x} ${plot.top}V${plot.bottom}`).join(""),
    legs: lines.legs.map(({ points }) => linePath(plot, points)).join(""),
    day: linePath(plot, lines.onDay ?? []),
    expiry: linePath(plot, lines.atExpiry),
  };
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
  const paths = payoffPaths(plot, strategy, lines);
  const group = useGlidingPaths((gliding) =>
    payoffPaths(plot, gliding, payoffLines(gliding, window, { day, shift, legLines })),
  );
  const curve = (name: Curve) => paths[name] && { d: paths[name], "data-curve": name };

  return (
    <>
      <Shading id={id} />
      <g ref={group} clipPath={plot.clip}>
        <path {...curve("area")} fill={`url(#${id}tint)`} className={styles.tint} />
        <path {...curve("area")} fill={`url(#${id}hatch)`} clipPath={`url(#${id}loss)`} />
        <path {...curve("strikes")} className={styles.strike} />
        <path {...curve("legs")} className={styles.leg} />
        <path {...curve("day")} className={styles.today} />
        <path {...curve("expiry")} stroke={`url(#${id}tint)`} className={styles.result} />
      </g>
      <PayoffLabels lines={dragging ? undefined : lines} ghosts={ghosts} />
    </>
  );
}
