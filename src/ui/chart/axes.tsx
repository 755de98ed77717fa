import { memo, type ReactNode, useContext, useId, useMemo } from "react";
import { CartesianGrid, LineChart, usePlotArea, useXAxisScale, useYAxisScale, XAxis, YAxis } from "recharts";
import { useFormat } from "../i18n/use-format.ts";
import type { Axis } from "./axis.ts";
import styles from "./chart.module.css";
import { ChartText } from "./chart-text.tsx";
import { ticksThatFit } from "./labels.ts";
import { LayersContext, type Plot, PlotContext } from "./plot.ts";

export interface AxesProps {
  x: Axis;
  y: Axis;
  /** Tick labels: by default prices in full, against compact amounts. Keep these and the axes stable, or recharts redraws. */
  xLabel?(value: number): string;
  yLabel?(value: number): string;
  /** What the horizontal axis shows, written under it. */
  xTitle?: string;
  /** Pixels kept free above the plot, and between it and the price labels, for marks and handles. */
  headroom?: number;
  footroom?: number;
}

const Y_AXIS_WIDTH = 62;
const X_AXIS_HEIGHT = 24;
const X_TITLE_HEIGHT = 16;
const END_MARGIN = 18;

/** Replaces a recharts scale with plain arithmetic, since one frame of a drag calls it thousands of times. */
function linearScale(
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
      x: linearScale(xScale, x),
      y: linearScale(yScale, y),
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

type SizedProps = AxesProps & { width: number; height: number; overlay: HTMLElement };

export const Axes = memo(function Axes(props: SizedProps): ReactNode {
  const { amount, compact } = useFormat();
  const { x, y, width, height, overlay, headroom = 8, footroom = 0, xLabel = amount, xTitle } = props;
  const length = width - Y_AXIS_WIDTH - END_MARGIN;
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
      margin={{ top: headroom, right: END_MARGIN, bottom: xTitle ? X_TITLE_HEIGHT : 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--line)" horizontalValues={y.ticks} />
      <XAxis
        {...axis}
        dataKey="x"
        domain={[x.min, x.max]}
        ticks={props.xLabel ? x.ticks : ticksThatFit(x, length, amount)}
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
        tick={tick(props.yLabel ?? compact, "end", 0)}
      />
      {xTitle && (
        <ChartText x={Y_AXIS_WIDTH + length / 2} y={height - X_TITLE_HEIGHT / 2 - 2} className={styles.tick}>
          {xTitle}
        </ChartText>
      )}
      <Layers x={x} y={y} overlay={overlay} />
    </LineChart>
  );
});
