import { Fragment, memo, type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { Margin } from "../../../engine/margin/index.ts";
import { textWidth } from "../../../ui/chart/labels.ts";
import { levelLine, linePath, type Plot, type Point, polyline, usePlot } from "../../../ui/chart/plot.ts";
import { SteadyClip } from "../../../ui/chart/steady-clip.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useBuilder, useDay, useDragging, useView } from "../builder.ts";
import { analysisOf } from "../strategy-analysis.ts";
import styles from "./chart.module.css";
import { Heading } from "./heading.tsx";
import { labeller } from "./labeller.tsx";
import { LEVELS, marginLines } from "./margin-lines.ts";
import { type Polylines, useGlidingLines } from "./use-gliding-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

/** The prices at which a margin call comes, with the range beyond each shaded, and each line's name. */
function Annotations({ lines, all }: { lines: Margin<Point[]>; all: boolean }): ReactNode {
  const { t } = useTranslation("build");
  const plot = usePlot();
  const { posted, callPricesOn } = analysisOf(useBuilder().strategy);
  const calls = callPricesOn(useDay());
  const level = Number(posted);
  const postedLine = levelLine(level, plot.valueAt(plot.left), plot.valueAt(plot.right));
  const label = labeller(plot, all ? [postedLine, ...Object.values(lines)] : [lines.required]);
  return (
    <>
      {all && <path d={linePath(plot, postedLine)} className={styles.posted} />}
      {calls.map(({ price, direction }) => {
        const x = plot.x(price);
        if (x < plot.left || x > plot.right) return null;
        const text = t("margin.callAt", { price });
        // Beside its line and towards today's price, clear of the axis's figures.
        const inward = (direction === "above" ? -1 : 1) * (textWidth(text) / 2 + 2);
        const edge = direction === "above" ? plot.right : plot.left;
        return (
          <Fragment key={`${price}${direction}`}>
            <path d={`M${x} ${plot.top}H${edge}V${plot.bottom}H${x}z`} className={styles.marginTint} />
            <path d={`M${x} ${plot.top}V${plot.bottom}`} className={styles.call} />
            {all && <circle cx={x} cy={plot.y(level)} r={4} className={styles.callDot} />}
            {label.at(
              text,
              [
                { x: x + inward, y: plot.bottom - 9 },
                { x: x + inward, y: plot.top + 8 },
                { x: x + inward, y: plot.bottom - 25 },
                { x: x - inward, y: plot.bottom - 9 },
              ],
              styles.marginLabel,
            )}
          </Fragment>
        );
      })}
      {all && (
        <>
          {label.along(t("margin.required"), lines.required, 0.85, "above")}
          {label.along(t("margin.posted"), postedLine, 0.4, "above", styles.legLabel)}
          {label.along(t("margin.minimum"), lines.minimum, 0.2, "below", styles.marginLabel)}
          {label.along(t("margin.initial"), lines.initial, 0.65, "below", styles.legLabel)}
        </>
      )}
    </>
  );
}

const Title = memo(function Title({ priced }: { priced?: boolean }): ReactNode {
  const { t } = useTranslation("build");
  return <Heading priced={priced} title={t("margin.title", { unit: useFormat().unitName })} />;
});

function marginPolylines(
  plot: Plot,
  lines: Margin<Point[]>,
  levels: readonly (typeof LEVELS)[number][],
): Polylines {
  return Object.fromEntries(levels.map((level) => [level, polyline(plot, lines[level])]));
}

export function MarginLayer({ priced }: { priced?: boolean }): ReactNode {
  const plot = usePlot();
  const window = usePriceAxis();
  const day = useDay();
  const { strategy } = useBuilder();
  const dragging = useDragging();
  const lines = useMemo(() => marginLines(strategy, window, day), [strategy, window, day]);
  const all = useView((state) => state.marginLines);
  const levels = all ? LEVELS : (["required"] as const);
  const drawn = marginPolylines(plot, lines, levels);
  const group = useGlidingLines((gliding) =>
    marginPolylines(plot, marginLines(gliding, window, day), levels),
  );
  return (
    <>
      <SteadyClip clip={plot.clip}>
        <g ref={group} className={styles.rising} style={{ transformOrigin: `0 ${plot.bottom}px` }}>
          {levels.map((level) => (
            <polyline key={level} points={drawn[level]} className={styles[level]} data-curve={level} />
          ))}
        </g>
      </SteadyClip>
      <Title priced={priced} />
      {!dragging && <Annotations lines={lines} all={all} />}
    </>
  );
}
