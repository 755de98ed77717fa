import { type ReactNode, useState } from "react";
import { createPortal } from "react-dom";
import { classNames } from "../class-names.ts";
import { useSize } from "../use-size.ts";
import type { AxesProps } from "./axes.tsx";
import styles from "./chart.module.css";
import { LayersContext, usePlot } from "./plot.ts";
import { useRecharts } from "./use-recharts.ts";

interface ChartFrameProps extends AxesProps {
  /** A one-sentence description for screen readers. */
  summary: string;
  /** Sets the height. */
  className?: string;
  /** SVG layers, which place themselves with `usePlot`. */
  children: ReactNode;
}

/**
 * Recharts draws only the axes and grid. Layers are passed by context, so they can change every frame
 * without re-rendering it. Values run left to right in both languages.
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

/** HTML over the chart, in plot pixels, for focusable or touchable elements. */
export function ChartOverlay({ children }: { children: ReactNode }): ReactNode {
  return createPortal(children, usePlot().overlay);
}
