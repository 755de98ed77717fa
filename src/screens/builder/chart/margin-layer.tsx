import { Fragment, memo, type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { Margin } from "../../../engine/margin/index.ts";
import { textWidth } from "../../../ui/chart/labels.ts";
import {
  baselinePoints,
  levelLine,
  linePath,
  type Plot,
  type Point,
  polyline,
  usePlot,
} from "../../../ui/chart/plot.ts";
import { SteadyClip } from "../../../ui/chart/steady-clip.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay, useDragging } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import styles from "./chart.module.css";
import { Heading } from "./heading.tsx";
import { labeller } from "./labeller.tsx";
import { LEVELS, marginLines } from "./margin-lines.ts";
import { type Polylines, useGlidingLines } from "./use-gliding-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

/** The posted margin, the prices at which the minimum passes it, and each line's name. */
function Annotations({ lines }: { lines: Margin<Point[]> }): ReactNode {
  const { t } = useTranslation("build");
  const plot = usePlot();
  const { posted, callPricesOn } = analysisOf(useBuilder().strategy);
  const level = Number(posted);
  const y = plot.y(level);

  const postedLine = levelLine(level, plot.valueAt(plot.left), plot.valueAt(plot.right));
  const label = labeller(plot, [postedLine, ...Object.values(lines)]);
  return (
    <>
      <path d={linePath(plot, postedLine)} className={styles.posted} />
      {callPricesOn(useDay()).map(({ price, direction }) => {
        const x = plot.x(price);
        if (x < plot.left || x > plot.right) return null;
        const text = t("margin.callAt", { price });
        // Beside its line and towards today's price, clear of the axis's figures.
        const inward = (direction === "above" ? -1 : 1) * (textWidth(text) / 2 + 2);
        return (
          <Fragment key={`${price}${direction}`}>
            <path d={`M${x} ${y}V${plot.bottom}`} className={styles.call} />
            <circle cx={x} cy={y} r={4} className={styles.callDot} />
            {label.at(
              text,
              [
                { x: x + inward, y: plot.bottom - 9 },
                { x: x - inward, y: plot.bottom - 9 },
                { x: x + inward, y: plot.bottom - 25 },
                { x, y: y - 12 },
              ],
              styles.marginLabel,
            )}
          </Fragment>
        );
      })}
      {label.along(t("margin.required"), lines.required, 0.85, "above", styles.marginLabel)}
      {label.along(t("margin.posted"), postedLine, 0.4, "above", styles.legLabel)}
      {label.along(t("margin.minimum"), lines.minimum, 0.2, "below", styles.marginLabel)}
      {label.along(t("margin.initial"), lines.initial, 0.65, "below", styles.legLabel)}
    </>
  );
}

const Title = memo(function Title(): ReactNode {
  const { t } = useTranslation("build");
  return <Heading title={t("margin.title", { unit: useFormat().unitName })} />;
});

function marginPolylines(plot: Plot, lines: Margin<Point[]>): Polylines {
  const levels = Object.fromEntries(LEVELS.map((level) => [level, polyline(plot, lines[level])]));
  return { ...levels, underRequired: levels.required + baselinePoints(plot, lines.required) };
}

export function MarginLayer(): ReactNode {
  const plot = usePlot();
  const window = usePriceAxis();
  const day = useDay();
  const { strategy } = useBuilder();
  const dragging = useDragging();
  const lines = useMemo(() => marginLines(strategy, window, day), [strategy, window, day]);
  const drawn = marginPolylines(plot, lines);
  const group = useGlidingLines((gliding) => marginPolylines(plot, marginLines(gliding, window, day)));
  return (
    <>
      <SteadyClip clip={plot.clip}>
        <g ref={group} className={styles.rising} style={{ transformOrigin: `0 ${plot.bottom}px` }}>
          <polyline points={drawn.underRequired} className={styles.marginTint} data-curve="underRequired" />
          {LEVELS.map((level) => (
            <polyline key={level} points={drawn[level]} className={styles[level]} data-curve={level} />
          ))}
        </g>
      </SteadyClip>
      <Title />
      {!dragging && <Annotations lines={lines} />}
    </>
  );
}
