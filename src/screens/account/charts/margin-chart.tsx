import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Step } from "../../../engine/account/step.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { spreadApart } from "../../../ui/chart/labels.ts";
import { areaPath, linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { NO_LABEL, useDayAxis, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";

const LEVELS = ["required", "posted", "minimum"] as const;
const LABEL_ROOM = 62;

function Lines({ steps }: { steps: Step[] }): ReactNode {
  const { t } = useTranslation("account");
  const plot = usePlot();
  const { day, now } = useRun();
  const yesterday = steps.filter((step) => step.day < day).pop();
  const points = (level: (typeof LEVELS)[number]): Point[] =>
    steps.map((step) => [step.day, Number(step.after[level])]);
  // Labels follow the lines' heads, and stay behind at the last place that has room for them.
  const labelled = steps
    .filter((step) => plot.x(step.day) + LABEL_ROOM < plot.right && step.after.required !== "0")
    .pop();
  const ahead = labelled?.day === day;
  const labels = LEVELS.map((level) => ({
    level,
    y: plot.y(Number(labelled?.after[level] ?? 0)) - (ahead ? 0 : 9),
  })).sort((a, b) => a.y - b.y);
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
      {steps.map(
        (step) =>
          step.kind === "close" &&
          step.called && (
            <circle
              key={step.day}
              className={styles.ring}
              cx={plot.x(step.day)}
              cy={plot.y(Number(step.after.posted))}
              r={8}
            />
          ),
      )}
      {now.after.required !== "0" && (
        <g className={styles.marginLine}>
          <Head from={yesterday && Number(yesterday.after.posted)} to={Number(now.after.posted)} />
        </g>
      )}
      {labelled &&
        labels.map(({ level }, row) => (
          <ChartText
            key={level}
            x={plot.x(labelled.day) + (ahead ? 11 : 0)}
            y={rows[row] ?? 0}
            anchor={ahead ? "start" : "middle"}
            className={{ required: styles.soft, posted: styles.margin, minimum: styles.loss }[level]}
          >
            {t(`level.${level}`)}
          </ChartText>
        ))}
    </>
  );
}

export function MarginChart(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { steps, now } = useRun();
  const { x } = useDayAxis();
  // A day's orders show as where they ended, and not one by one.
  const shown = steps
    .filter((step, index) => step.kind === "close" || steps[index + 1]?.day !== step.day)
    .filter((step) => step.kind !== "expiry");
  const margined = shown.filter(({ after }) => after.required !== "0");
  const y = useValueAxis(margined.flatMap(({ after }) => LEVELS.map((level) => Number(after[level]))));
  if (margined.length === 0) return null;
  return (
    <figure className={styles.undated}>
      <figcaption className={styles.caption}>{t("chart.margin", { unit: format.unitName })}</figcaption>
      <ChartFrame
        {...{ x, y }}
        xLabel={NO_LABEL}
        yLabel={format.compact}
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
