import { createContext, memo, type ReactNode, useContext, useId, useMemo, useState } from "react";
import { createPortal } from "react-dom";
import { CartesianGrid, LineChart, usePlotArea, useXAxisScale, useYAxisScale, XAxis, YAxis } from "recharts";
import { classNames } from "../class-names.ts";
import { useSize } from "../use-size.ts";
import type { Axis } from "./axis.ts";
import styles from "./chart.module.css";
import { ChartText } from "./chart-text.tsx";
import { type Plot, PlotContext, usePlot } from "./plot.ts";

interface FrameProps {
  x: Axis;
  y: Axis;
  /** Tick labels. Keep these and the axes stable, or recharts redraws the frame. */
  xLabel(value: number): string;
  yLabel(value: number): string;
  /** Pixels kept free above the plot, and between it and the price labels, for marks and handles. */
  headroom?: number;
  footroom?: number;
}

interface ChartFrameProps extends FrameProps {
  /** What the chart shows, in a sentence, for those who cannot see it. */
  summary: string;
  /** Sets the height. */
  className?: string;
  /** SVG layers, which place themselves with `usePlot`. */
  children: ReactNode;
}

const Y_AXIS_WIDTH = 62;
const X_AXIS_HEIGHT = 24;

const LayersContext = createContext<ReactNode>(null);

/** Recharts' scale as plain arithmetic: a drag frame calls it thousands of times. */
function straightened(
  scale: (value: number) => number | undefined,
  { min, max }: Axis,
): (value: number) => number {
  const start = scale(min) ?? 0;
  const slope = ((scale(max) ?? 0) - start) / (max - min);
  return (value) => start + (value - min) * slope;
}

function Layers({ x, y, overlay }: { x: Axis; y: Axis; overlay: HTMLElement }): ReactNode {
  const layers = useContext(LayersContext);
  const clipId = useId();
  const area = usePlotArea();
  const xScale = useXAxisScale();
  const yScale = useYAxisScale();
  const plot = useMemo((): Plot | null => {
    if (!area || !xScale || !yScale) return null;
    return {
      left: area.x,
      right: area.x + area.width,
      top: area.y,
      bottom: area.y + area.height,
      x: straightened(xScale, x),
      y: straightened(yScale, y),
      valueAt: (pixel) => x.min + ((pixel - area.x) / area.width) * (x.max - x.min),
      clip: `url(#${clipId})`,
      overlay,
    };
  }, [area, xScale, yScale, x, y, clipId, overlay]);
  if (!plot) return null;
  return (
    <PlotContext value={plot}>
      <clipPath id={clipId}>
        <rect {...area} />
      </clipPath>
      {layers}
    </PlotContext>
  );
}

interface TickProps {
  x: number | string;
  y: number | string;
  payload: { value: number };
}

type SizedProps = FrameProps & { width: number; height: number; overlay: HTMLElement };

const Frame = memo(function Frame(props: SizedProps): ReactNode {
  const { x, y, xLabel, yLabel, width, height, overlay, headroom = 8, footroom = 0 } = props;
  const axis = {
    type: "number",
    allowDataOverflow: true,
    interval: 0,
    tickLine: false,
    axisLine: false,
  } as const;
  const tick =
    (label: (value: number) => string, anchor: "middle" | "end", dy: number) => (at: TickProps) => (
      <ChartText x={Number(at.x)} y={Number(at.y) + dy} anchor={anchor} className={styles.tick}>
        {label(at.payload.value)}
      </ChartText>
    );
  return (
    <LineChart
      width={width}
      height={height}
      data={[
        { x: x.min, y: y.min },
        { x: x.max, y: y.max },
      ]}
      margin={{ top: headroom, right: 18, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--line)" horizontalValues={y.ticks} />
      <XAxis
        {...axis}
        dataKey="x"
        domain={[x.min, x.max]}
        ticks={x.ticks}
        height={X_AXIS_HEIGHT + footroom}
        tick={tick(xLabel, "middle", 6 + footroom)}
      />
      <YAxis
        {...axis}
        dataKey="y"
        domain={[y.min, y.max]}
        ticks={y.ticks}
        width={Y_AXIS_WIDTH}
        tickSize={2}
        tick={tick(yLabel, "end", 0)}
      />
      <Layers x={x} y={y} overlay={overlay} />
    </LineChart>
  );
});

/**
 * Recharts draws the axes and the grid, and nothing else. The layers reach it through a context,
 * so they can change every frame while it stays as it is. Values run left to right in both languages.
 */
export function ChartFrame({ summary, className, children, ...frame }: ChartFrameProps): ReactNode {
  const [overlay, setOverlay] = useState<HTMLElement | null>(null);
  const size = useSize(overlay);

  return (
    <div dir="ltr" className={classNames(styles.chart, className)}>
      <div role="img" aria-label={summary} className={styles.picture}>
        <LayersContext value={children}>
          {overlay && size.width > 0 && <Frame {...frame} {...size} overlay={overlay} />}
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
