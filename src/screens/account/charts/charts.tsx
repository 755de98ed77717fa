import { type ReactNode, useEffect, useRef, useState } from "react";
import { bringIntoView } from "../../../ui/player/scroll-into-view.ts";
import { useSize } from "../../../ui/use-size.ts";
import { DayHead } from "../today/day-head.tsx";
import { type RunOnShow, useRun } from "../use-run.ts";
import styles from "./charts.module.css";
import { useDayAxis } from "./day-axis.ts";
import { EquityChart } from "./equity-chart.tsx";
import { MarginChart } from "./margin-chart.tsx";
import { PriceChart } from "./price-chart.tsx";

interface ChartsProps {
  price: boolean;
  margin: boolean;
  equity: boolean;
  className?: string;
}

/** Whether the day on show has a decision or an adjustment that must be seen. */
function asksAttention({ steps, day, today, run }: RunOnShow): boolean {
  return (
    today.date === run.expiry ||
    steps.some(
      (step) =>
        step.day === day && (step.after.marginCall || (step.kind === "adjustment" && step.series.length > 0)),
    )
  );
}

/** The day's headline over charts that share one axis of days. */
export function Charts({ price, margin, equity, className }: ChartsProps): ReactNode {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const axis = useDayAxis(useSize(element).width);
  const shown = useRun();
  const away = useRef(false);

  // Scrolls back to the charts after a day that scrolled down to its decision.
  const busy = asksAttention(shown);
  useEffect(() => {
    if (away.current && !busy && element && element.getBoundingClientRect().top < 0)
      bringIntoView(element, "start");
    away.current = busy;
  }, [busy, element]);

  return (
    <div ref={setElement} className={`${styles.charts} ${className}`}>
      <DayHead />
      {price && <PriceChart {...axis} />}
      {margin && <MarginChart x={axis.x} dateLabel={price ? undefined : axis.dateLabel} />}
      {equity && <EquityChart x={axis.x} />}
    </div>
  );
}
