import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type AccountStep, marginCallsIn } from "../../../engine/account/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { areaPath, linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { chartedSteps, useDayAxis, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";
import { type Level, Levels } from "./levels.tsx";

const LEVELS = ["required", "posted", "minimum"] as const;

function Lines({ steps }: { steps: AccountStep[] }): ReactNode {
  const { t } = useTranslation("account");
  const plot = usePlot();
  const { day, now } = useRun();
  const yesterday = steps.filter((step) => step.day < day).pop();

  const points = (level: (typeof LEVELS)[number]): Point[] =>
    steps.map((step) => [step.day, Number(step.after[level])]);
  // Once nothing is margined any more, the labels are of the last day on which something was.
  const { after } = steps.filter((step) => step.after.required !== "0").pop() ?? now;
  const level = (name: (typeof LEVELS)[number], look: string | undefined, side: Level["side"]): Level => ({
    value: Number(after[name]),
    label: t(`chart.level.${name}`),
    from: day,
    look,
    side,
  });
  const under = Number(after.posted) < Number(after.minimum);
  const ahead = (value: Amount): string =>
    `M${plot.x(day)} ${plot.y(Number(value))}H${plot.right}V${plot.bottom}H${plot.x(day)}Z`;
  return (
    <>
      {now.after.required !== "0" && <path className={styles.likely} d={ahead(now.after.posted)} />}
      <Growing>
        <path className={styles.postedArea} d={areaPath(plot, points("posted"))} />
        <path className={`${styles.thin} ${styles.soft}`} d={linePath(plot, points("required"))} />
        <path className={`${styles.dashed} ${styles.marginLine}`} d={linePath(plot, points("minimum"))} />
        <path className={`${styles.line} ${styles.accent}`} d={linePath(plot, points("posted"))} />
      </Growing>
      {marginCallsIn(steps).map((step) => (
        <circle
          key={step.day}
          className={styles.ring}
          cx={plot.x(step.day)}
          cy={plot.y(Number(step.after.posted))}
          r={8}
        />
      ))}
      <Levels
        line={points("posted")}
        levels={[
          level("minimum", styles.margin, under ? "above" : "below"),
          ...(after.posted === after.required
            ? [{ ...level("posted", styles.accent, "above"), label: t("chart.level.full") }]
            : [
                level("posted", styles.accent, under ? "below" : "above"),
                level("required", styles.soft, "above"),
              ]),
        ]}
      />
      {now.after.required !== "0" && (
        <g className={styles.accent}>
          <Head from={yesterday && Number(yesterday.after.posted)} to={Number(now.after.posted)} />
        </g>
      )}
    </>
  );
}

/** The posted margin against the minimum, which brings a margin call by rising past it. */
export function MarginChart(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { steps, now } = useRun();
  const { measure, ...axis } = useDayAxis("growing");

  const shown = chartedSteps(steps).filter((step) => step.kind !== "expiry");
  const y = useValueAxis(
    [0, ...shown.flatMap(({ after }) => LEVELS.map((level) => Number(after[level])))],
    0,
  );
  const { posted, required, minimum } = now.after;
  return (
    <figure ref={measure} className={styles.figure}>
      <figcaption>{t("chart.margin", { unit: format.unitName })}</figcaption>
      <ChartFrame
        {...axis}
        y={y}
        className={styles.frame}
        summary={t("chart.marginSummary", { posted, required, minimum })}
      >
        <Lines steps={shown} />
      </ChartFrame>
    </figure>
  );
}
