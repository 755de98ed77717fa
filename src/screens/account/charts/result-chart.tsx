import { type ReactNode, useId, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { expiryOutlook } from "../../../engine/account/index.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { areaPath, linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { chartedSteps, useDayAxis, useValueAxis } from "./day-axis.ts";
import { Growing, Head } from "./growing.tsx";
import { clampedY, Levels } from "./levels.tsx";

function Line({ results }: { results: Point[] }): ReactNode {
  const plot = usePlot();
  const id = useId();
  const { day, now } = useRun();
  const zero = `M${plot.left} ${plot.y(0)}H${plot.right}`;
  return (
    <>
      <path className={styles.zero} d={zero} />
      <Growing>
        {(["gain", "loss"] as const).map((side) => (
          <g key={side}>
            <clipPath id={id + side}>
              <path d={`${zero}V${side === "gain" ? plot.top : plot.bottom}H${plot.left}Z`} />
            </clipPath>
            <path
              className={styles[`${side}Area`]}
              d={areaPath(plot, results)}
              clipPath={`url(#${id}${side})`}
            />
          </g>
        ))}
        <path className={`${styles.line} ${styles.ink}`} d={linePath(plot, results)} />
      </Growing>
      <g className={now.after.result.startsWith("-") ? styles.loss : styles.gain}>
        <Head from={results.filter(([at]) => at < day).pop()?.[1]} to={Number(now.after.result)} />
      </g>
    </>
  );
}

/** The days ahead, tinted over the results that expiry can bring on one side of zero. */
function Reach({ to }: { to: number }): ReactNode {
  const plot = usePlot();
  const x = plot.x(useRun().day);
  return (
    <path
      className={to > 0 ? styles.gainZone : styles.lossZone}
      d={`M${x} ${plot.y(0)}H${plot.right}V${clampedY(plot, to)}H${x}Z`}
    />
  );
}

const SIDES = [
  { name: "maxProfit", sign: 1, look: styles.gain, side: "below" },
  { name: "maxLoss", sign: -1, look: styles.loss, side: "above" },
] as const;

/** The result so far, between the most that the position can gain and lose. */
export function ResultChart(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { run, steps, now } = useRun();
  const { measure, ...axis } = useDayAxis("growing");

  const results = chartedSteps(steps).map(({ day, after }): Point => [day, Number(after.result)]);
  const outlook = useMemo(() => expiryOutlook(run, now), [run, now]);
  const bounds = SIDES.flatMap(({ name, sign, ...style }) => {
    const bound = outlook?.[name];
    if (!bound) return [];
    const label = Number.isFinite(bound.amount)
      ? t(`chart.${name}`, { amount: Math.round(bound.amount) })
      : t(`chart.unlimited.${name}`);
    return { ...style, label, value: sign * bound.amount, remote: bound.remote };
  });
  const levels = bounds.filter(({ remote }) => !remote);
  const remote = bounds.filter((bound) => bound.remote);
  const values = [0, ...results.map(([, value]) => value), ...levels.map(({ value }) => value)];
  // A remote bound would flatten the line, so its side only gets room for its name.
  const room = Math.max(...values.map(Math.abs), Number(now.after.deposited) / 100) / 2;
  const y = useValueAxis([...values, ...remote.map(({ value }) => Math.sign(value) * room)]);
  const zones = remote.map(({ value, label, look }) => ({
    low: Math.min(value, 0),
    high: Math.max(value, 0),
    label,
    look,
  }));
  return (
    <figure ref={measure} className={styles.figure}>
      <figcaption>{t("chart.result", { unit: format.unitName })}</figcaption>
      <ChartFrame
        {...axis}
        y={y}
        className={styles.frame}
        summary={[
          t("chart.resultSummary", { result: now.after.result }),
          format.list(bounds.map(({ label }) => label)),
        ].join(" ")}
      >
        {bounds.map(({ value }) => (
          <Reach key={value} to={value} />
        ))}
        <Line results={results} />
        <Levels levels={levels} zones={zones} line={results} grid={y.ticks} />
      </ChartFrame>
    </figure>
  );
}
