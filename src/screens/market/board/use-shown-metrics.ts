import { useSyncExternalStore } from "react";
import { METRICS, type Metric } from "./session.ts";

function subscribe(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

const metricCount = (): number => (innerWidth >= 1180 ? METRICS.length : innerWidth >= 660 ? 3 : 1);

/** As many figures as the window has room for beside the prices, starting from the chosen one. */
export function useShownMetrics(chosen: Metric): readonly Metric[] {
  const count = useSyncExternalStore(subscribe, metricCount);
  const first = Math.min(METRICS.indexOf(chosen), METRICS.length - count);
  return METRICS.slice(first, first + count);
}
