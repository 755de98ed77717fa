import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import type { ResultBin, ResultDistribution } from "../../../engine/account/index.ts";
import { axisWithin } from "../../../ui/chart/axis.ts";
import { ChartFrame } from "../../../ui/chart/chart-frame.tsx";
import { usePlot } from "../../../ui/chart/plot.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import styles from "./trials.module.css";

function Bars({ bins }: { bins: ResultBin[] }): ReactNode {
  const plot = usePlot();
  const bar = ({ from, to }: ResultBin, count: number) => ({
    x: plot.x(from) + 0.5,
    width: Math.max(plot.x(to) - plot.x(from) - 1, 1),
    // A bar is at least 2 px tall, so that a single trial in the tail is visible.
    y: count > 0 ? Math.min(plot.y(count), plot.bottom - 2) : plot.bottom,
    height: count > 0 ? Math.max(plot.bottom - plot.y(count), 2) : 0,
  });
  return bins.map((bin) => (
    <g key={bin.from}>
      <rect {...bar(bin, bin.trials)} className={bin.from < 0 ? styles.loss : styles.gain} />
      <rect {...bar(bin, bin.called)} className={styles.called} />
    </g>
  ));
}

export function Histogram({ distribution }: { distribution: ResultDistribution }): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { bins } = distribution;
  const [low, high] = [bins[0]?.from ?? 0, bins[bins.length - 1]?.to ?? 1];
  const tallest = Math.ceil(Math.max(...bins.map(({ trials }) => trials)) / 20) * 20;
  const x = useMemo(() => axisWithin(low, high, 4), [low, high]);
  const y = useMemo(() => axisWithin(0, tallest, 3), [tallest]);
  return (
    <figure>
      <figcaption className={styles.caption}>{t("trials.caption", { unit: format.unitName })}</figcaption>
      <ChartFrame
        {...{ x, y }}
        xLabel={format.compact}
        yLabel={format.number}
        className={styles.chart}
        summary={t("trials.summary", {
          worst: distribution.worst,
          best: distribution.best,
          median: distribution.median,
        })}
      >
        <Bars bins={bins} />
      </ChartFrame>
    </figure>
  );
}
