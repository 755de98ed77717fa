import { type ReactNode, useId } from "react";
import { useTranslation } from "react-i18next";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { chartedSteps, type DayAxis, NO_LABEL, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";

/** Equity against all that was put in: the gap between them is the result. */
function Lines({ equity, deposited }: { equity: Point[]; deposited: Point[] }): ReactNode {
  const { t } = useTranslation("account");
  const plot = usePlot();
  const id = useId();
  const { day, now, simulation } = useRun();
  const paidIn = Number(now.after.deposited);
  const base = linePath(plot, [...deposited, [simulation.days.length - 1, paidIn]]);
  const between = `${linePath(plot, [...equity, ...[...deposited].reverse()])}Z`;
  const losing = now.after.result.startsWith("-");
  return (
    <>
      <Growing>
        {(["gain", "loss"] as const).map((side) => (
          <g key={side}>
            <clipPath id={id + side}>
              <path d={`${base}V${side === "gain" ? plot.top : plot.bottom}H${plot.left}Z`} />
            </clipPath>
            <path className={styles[`${side}Area`]} d={between} clipPath={`url(#${id}${side})`} />
          </g>
        ))}
        <path className={`${styles.thin} ${styles.ink}`} d={linePath(plot, equity)} />
      </Growing>
      <g className={styles.soft}>
        <path className={styles.level} d={base} />
        <ChartText x={plot.x(simulation.days.length - 1) + 8} y={plot.y(paidIn)} anchor="start">
          {t("chart.deposited")}
        </ChartText>
      </g>
      <g className={losing ? styles.loss : styles.gain}>
        <Head from={equity.filter(([at]) => at < day).pop()?.[1]} to={Number(now.after.equity)} />
      </g>
    </>
  );
}

export function EquityChart({ x }: Pick<DayAxis, "x">): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { steps, now } = useRun();

  const shown = chartedSteps(steps);
  const [equity = [], deposited = []] = (["equity", "deposited"] as const).map((figure) =>
    shown.map(({ day, after }): Point => [day, Number(after[figure])]),
  );
  const paidIn = Number(now.after.deposited);
  const y = useValueAxis([
    ...[...equity, ...deposited].map(([, value]) => value),
    paidIn * 0.985,
    paidIn * 1.015,
  ]);
  if (steps.every(({ after }) => after.positions.length === 0)) return null;
  return (
    <figure className={styles.undated}>
      <figcaption className={styles.caption}>{t("chart.equity", { unit: format.unitName })}</figcaption>
      <ChartFrame
        {...{ x, y }}
        xLabel={NO_LABEL}
        className={styles.equity}
        summary={t("chart.equitySummary", {
          equity: now.after.equity,
          deposited: paidIn,
          result: now.after.result,
        })}
      >
        <Lines equity={equity} deposited={deposited} />
      </ChartFrame>
    </figure>
  );
}
