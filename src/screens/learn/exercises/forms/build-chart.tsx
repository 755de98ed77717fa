import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { builtPosition, perShareLine, perSharePoints } from "../../../../course/exercises/built-position.ts";
import type { ExerciseAnswer, TaskOf } from "../../../../course/exercises/problem.ts";
import { axisWithin } from "../../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../../ui/chart/chart-text.tsx";
import { PayoffLayer } from "../../../../ui/chart/payoff-layer.tsx";
import { type Point, usePlot } from "../../../../ui/chart/plot.ts";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import styles from "./chart.module.css";
import { clamped } from "./form.ts";
import { PriceGridlines, TargetLine } from "./guide-lines.tsx";

/** A flag at each price where the position must gain, filled once it does. */
function Goals({ points }: { points: readonly Point[] }): ReactNode {
  const { t } = useTranslation("exercises");
  const plot = usePlot();
  return points.map(([price, result]) => (
    <g key={price} className={result > 0 ? styles.met : styles.goal}>
      <line x1={plot.x(price)} x2={plot.x(price)} y1={plot.top + 18} y2={plot.y(0)} />
      <circle cx={plot.x(price)} cy={clamped(plot.y(result), plot.top, plot.bottom)} r={6} />
      <ChartText x={plot.x(price)} y={plot.top + 8}>
        {t("build.goal")}
      </ChartText>
    </g>
  ));
}

/** The payoff of the chosen legs, with the target line or the prices to gain at. */
export function BuildChart({ task, answer }: { task: TaskOf<"build">; answer?: ExerciseAnswer }): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const { prices, target, gainsAt = [] } = task;
  const axes = useMemo(() => {
    const [low = 0, high = 0] = [prices[0], prices[prices.length - 1]];
    const span = high - low;
    // The axis is fixed while legs change: fitted to the target, or wide enough for any position.
    const heights = target && perShareLine(target, prices).map(([, result]) => Math.abs(result));
    const halfHeight = heights ? Math.max(1.3 * Math.max(...heights), span / 4) : 0.7 * span;
    return {
      x: { min: low - span / 20, max: high + span / 20, ticks: prices },
      y: axisWithin(-halfHeight, halfHeight, 6),
    };
  }, [prices, target]);

  const position = builtPosition(task, answer ?? []);
  const describeLine = (points: Point[]): string =>
    points
      .map(([price, result]) =>
        t("answer.pair", { name: format.amount(price), value: format.money(result, { signed: true }) }),
      )
      .join(t("answer.between"));
  const summary = [
    target && t("build.target", { line: describeLine(perShareLine(target, prices)) }),
    answer && t("draw.summary", { line: describeLine(perShareLine(position, prices)) }),
  ];
  return (
    <ChartFrame
      {...axes}
      xLabel={format.amount}
      yLabel={format.amount}
      className={styles.building}
      summary={summary.filter(Boolean).join(" ") || t("build.empty")}
    >
      <PriceGridlines prices={prices.slice(1, -1)} />
      <PayoffLayer points={position.book.trades.length > 0 ? perSharePoints(position, axes.x) : []} />
      {target && <TargetLine points={perSharePoints(target, axes.x)} />}
      <Goals points={perShareLine(position, gainsAt)} />
    </ChartFrame>
  );
}
