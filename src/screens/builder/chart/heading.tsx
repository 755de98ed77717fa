import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { textWidth } from "../../../ui/chart/labels.ts";
import { usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder } from "../builder.ts";
import styles from "./chart.module.css";

/** The chart's name and today's price, in the room above the plot. */
export function Heading({ title, priced }: { title: string; priced?: boolean }): ReactNode {
  const { t } = useTranslation("build");
  const plot = usePlot();
  const { price } = useBuilder().strategy.market;
  const label = t("chart.price", { price });
  const x = plot.x(Number(price));
  const half = textWidth(label) / 2;
  const labelX = Math.min(Math.max(x, textWidth(title) + half), plot.right + 14 - half);
  return (
    <>
      <ChartText x={0} y={plot.top - 14} anchor="start" className={styles.heading}>
        {title}
      </ChartText>
      <path d={`M${x} ${plot.top - (priced ? 5 : 0)}V${plot.bottom}`} className={styles.price} />
      {priced && (
        <ChartText x={labelX} y={plot.top - 14}>
          {label}
        </ChartText>
      )}
    </>
  );
}
