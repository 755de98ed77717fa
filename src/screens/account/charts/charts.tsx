import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../../../ui/class-names.ts";
import { Tabs } from "../../../ui/controls/tabs.tsx";
import { bringIntoView } from "../../../ui/player/scroll-into-view.ts";
import { DayHead } from "../today/day-head.tsx";
import { type RunOnShow, useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { MarginChart } from "./margin-chart.tsx";
import { PriceChart } from "./price-chart.tsx";
import { ResultChart } from "./result-chart.tsx";

const CHARTS = { price: PriceChart, margin: MarginChart, result: ResultChart };
export type ChartName = keyof typeof CHARTS;

/** Those of the charts that have something to show by the day on show. */
function useDrawable(wanted: readonly ChartName[]): ChartName[] {
  const { simulation, steps } = useRun();
  const drawable = {
    price: true,
    margin: steps.some(({ after }) => after.required !== "0"),
    // Of the whole run, so that the tabs do not come and go above a scrubber that is being dragged.
    result: simulation.steps.some(({ after }) => after.positions.length > 0),
  };
  return wanted.filter((name) => drawable[name]);
}

/** Whether the user is wanted below the player: for a first position, a decision or an adjustment. */
function asksAttention({ steps, day, today, run, now }: RunOnShow): boolean {
  const { marginCall } = now.after;
  return (
    today.date === run.expiry ||
    (!!marginCall && !marginCall.ignored) ||
    steps.every(({ after }) => after.positions.length === 0) ||
    steps.some((step) => step.day === day && step.kind === "adjustment" && step.series.length > 0)
  );
}

interface ChartsProps {
  names: readonly ChartName[];
  className?: string;
}

/** The day's headline over one chart. Several charts are tabs. */
export function MainChart({ names, className }: ChartsProps): ReactNode {
  const { t } = useTranslation("account");
  const element = useRef<HTMLDivElement>(null);
  const drawable = useDrawable(names);
  const [chosen, setChosen] = useState<ChartName>();
  const name = drawable.find((one) => one === chosen) ?? drawable[0] ?? "price";
  const Chart = CHARTS[name];

  // Scrolls back to the chart and the player once what was below them is dealt with.
  const busy = asksAttention(useRun());
  const away = useRef(false);
  useEffect(() => {
    if (away.current && !busy && element.current && element.current.getBoundingClientRect().top < 0)
      bringIntoView(element.current, "start");
    away.current = busy;
  }, [busy]);

  return (
    <div ref={element} className={classNames(styles.main, className)}>
      <DayHead />
      {drawable.length > 1 ? (
        <Tabs<ChartName>
          label={t("chart.tab.title")}
          className={styles.tabs}
          value={name}
          choices={drawable.map((value) => ({ value, label: t(`chart.tab.${value}`) }))}
          onChange={setChosen}
        >
          <Chart />
        </Tabs>
      ) : (
        <Chart />
      )}
    </div>
  );
}

/** Smaller charts side by side, where there is room for them. */
export function SideCharts({ names, className }: ChartsProps): ReactNode {
  return (
    <div className={classNames(styles.side, className)}>
      {useDrawable(names).map((name) => {
        const Chart = CHARTS[name];
        return <Chart key={name} />;
      })}
    </div>
  );
}
