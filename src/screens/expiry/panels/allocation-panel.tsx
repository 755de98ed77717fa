import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { useProgress } from "../../../ui/player/use-player.ts";
import { MAX_ROWS } from "./meter-row.tsx";
import type { StepPanelProps } from "./panel-props.ts";
import styles from "./panels.module.css";
import { ProRataBar } from "./pro-rata-bar.tsx";
import { RandomDraw } from "./random-draw.tsx";
import { TimeQueue } from "./time-queue.tsx";
import { MAX_PATHS, TrackingPaths } from "./tracking-paths.tsx";

/** Animates an allocation step, with a different figure for each method. */
export function AllocationPanel({ expiry, step, progress, names }: StepPanelProps<"allocation">): ReactNode {
  const { t } = useTranslation("expiry");
  const figure = { step, names, now: useProgress(progress) };
  const trades = useMemo(() => expiry.trades.filter(({ series }) => series === step.series), [expiry, step]);
  const { method, contracts, pool, pairs, queue, lines } = step;
  const idea = useMemo(
    () => t(`panel.idea.${method}`, { count: contracts, pool }),
    [t, method, contracts, pool],
  );
  const unseen = pairs ? pairs.length - MAX_PATHS : (queue ?? lines).length - MAX_ROWS;
  return (
    <figure className={styles.figure} data-method={method}>
      <figcaption>{idea}</figcaption>
      {method === "pro-rata" && <ProRataBar {...figure} trades={trades} />}
      {method === "time" && <TimeQueue {...figure} />}
      {method === "random" && <RandomDraw {...figure} />}
      {method === "tracking" && <TrackingPaths {...figure} trades={trades} />}
      {unseen > 0 && <p className={styles.aside}>{t("panel.unseen", { count: unseen })}</p>}
    </figure>
  );
}
