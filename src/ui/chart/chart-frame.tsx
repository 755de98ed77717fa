import { type ReactNode, useState } from "react";
import { createPortal } from "react-dom";
import { create } from "zustand";
import { classNames } from "../class-names.ts";
import { useSize } from "../use-size.ts";
import type { Axes, AxesProps } from "./axes.tsx";
import styles from "./chart.module.css";
import { LayersContext, usePlot } from "./plot.ts";

interface ChartFrameProps extends AxesProps {
  /** What the chart shows, in a sentence, for those who cannot see it. */
  summary: string;
  /** Sets the height. */
  className?: string;
  /** SVG layers, which place themselves with `usePlot`. */
  children: ReactNode;
}

// Recharts is over a third of the first screen's script, so it is on its way while the rest is rendered.
// Not through `lazy`: React holds back what follows a fallback for 300 ms.
const useRecharts = create<{ Axes?: typeof Axes; error?: unknown }>(() => ({}));
import("./axes.tsx").then(
  ({ Axes }) => useRecharts.setState({ Axes }),
  (error) => useRecharts.setState({ error }),
);

/**
 * Recharts draws the axes and the grid, and nothing else. The layers reach it through a context,
 * so they can change every frame while it stays as it is. Values run left to right in both languages.
 */
export function ChartFrame({ summary, className, children, ...frame }: ChartFrameProps): ReactNode {
  const [overlay, setOverlay] = useState<HTMLElement | null>(null);
  const size = useSize(overlay);
  const { Axes, error } = useRecharts();
  if (error) throw error;

  return (
    <div dir="ltr" className={classNames(styles.chart, className)}>
      <div role="img" aria-label={summary} className={styles.picture}>
        <LayersContext value={children}>
          {Axes && overlay && size.width > 0 && <Axes {...frame} {...size} overlay={overlay} />}
        </LayersContext>
      </div>
      <div ref={setOverlay} className={styles.overlay} />
    </div>
  );
}

/** HTML over the chart, in the plot's own pixels: for what takes focus or touch. */
export function ChartOverlay({ children }: { children: ReactNode }): ReactNode {
  return createPortal(children, usePlot().overlay);
}
