import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type AccountStep, marginCallsIn } from "../../../engine/account/index.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { spreadApart } from "../../../ui/chart/labels.ts";
import { areaPath, linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { chartedSteps, type DayAxis, NO_LABEL, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";

const LEVELS = ["required", "posted", "minimum"] as const;

function Lines({ steps }: { steps: AccountStep[] }): ReactNode {
  const { t } = useTranslation("account");
  const plot = usePlot();
  const { day, now } = useRun();
  const yesterday = steps.filter((step) => step.day < day).pop();
  const points = (level: (typeof LEVELS)[number]): Point[] =>
    steps.map((step) => [step.day, Number(step.after[level])]);
  // Once nothing is margined any more, the names stay where the lines ended.
  const labelled = steps.filter((step) => step.after.required !== "0").pop() ?? now;
  const labels = LEVELS.map((level) => ({ level, y: plot.y(Number(labelled.after[level])) })).sort(
    (a, b) => a.y - b.y,
  );
  const rows = spreadApart(
    labels.map(({ y }) => y),
    14,
    plot.top,
    plot.bottom - 6,
  );
  return (
    <>
      <Growing>
        <path className={styles.postedArea} d={areaPath(plot, points("posted"))} />
        <path className={`${styles.thin} ${styles.soft}`} d={linePath(plot, points("required"))} />
        <path className={`${styles.dashed} ${styles.loss}`} d={linePath(plot, points("minimum"))} />
        <path className={`${styles.line} ${styles.marginLine}`} d={linePath(plot, points("posted"))} />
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
      {now.after.required !== "0" && (
        <g className={styles.marginLine}>
          <Head from={yesterday && Number(yesterday.after.posted)} to={Number(now.after.posted)} />
        </g>
      )}
      {labels.map(({ level }, row) => (
        <ChartText
          key={level}
          x={plot.x(Math.min(labelled.day + 1, day)) + 10}
          y={rows[row] ?? 0}
          anchor="start"
          className={{ required: styles.soft, posted: styles.margin, minimum: styles.loss }[level]}
        >
          {t(`chart.level.${level}`)}
        </ChartText>
      ))}
    </>
  );
}

export function MarginChart({ x, dateLabel }: Pick<DayAxis, "x"> & Partial<DayAxis>): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { steps, now } = useRun();

  const shown = chartedSteps(steps).filter((step) => step.kind !== "expiry");
  const margined = shown.filter(({ after }) => after.required !== "0");
  const y = useValueAxis(margined.flatMap(({ after }) => LEVELS.map((level) => Number(after[level]))));
  if (margined.length === 0) return null;
  return (
    <figure className={dateLabel ? undefined : styles.undated}>
      <figcaption className={styles.caption}>{t("chart.margin", { unit: format.unitName })}</figcaption>
      <ChartFrame
        {...{ x, y }}
        xLabel={dateLabel ?? NO_LABEL}
        className={styles.margins}
        summary={t("chart.marginSummary", {
          posted: now.after.posted,
          required: now.after.required,
          minimum: now.after.minimum,
        })}
      >
        <Lines steps={shown} />
      </ChartFrame>
    </figure>
  );
}
