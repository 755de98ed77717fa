import { createContext, type ReactNode, useContext } from "react";
import type { Box } from "./labels.ts";

export type Point = readonly [x: number, y: number];

/** The area inside the axes, in pixels from the chart's top left corner, and its scales. */
export interface PlotScales extends Box {
  x(value: number): number;
  y(value: number): number;
}

export interface Plot extends PlotScales {
  /** The value at a horizontal pixel. */
  valueAt(pixel: number): number;
  /** The `clip-path` that keeps a shape inside the plot. */
  clip: string;
  /** Where HTML over the chart goes. */
  overlay: HTMLElement;
}

/** Passes a chart's layers around recharts, so that changing them does not re-render it. */
export const LayersContext = createContext<ReactNode>(null);

export const PlotContext = createContext<Plot | null>(null);

export function usePlot(): Plot {
  const plot = useContext(PlotContext);
  if (!plot) throw new Error("A chart layer is outside its ChartFrame");
  return plot;
}

/** Formats to one decimal using integers, which convert to strings faster than floats. */
function tenths(pixel: number): string {
  const size = Math.round(Math.abs(pixel) * 10);
  return `${pixel < 0 ? "-" : ""}${Math.floor(size / 10)}.${size % 10}`;
}

/** Whether a point is collinear with its neighbours, and so can be left out of the path. */
function isInLine(before: Point | undefined, at: Point, after: Point | undefined): boolean {
  if (!before || !after || before[0] >= at[0] || at[0] >= after[0]) return false;
  const rise = (at[1] - before[1]) * (after[0] - at[0]);
  const expected = (after[1] - at[1]) * (at[0] - before[0]);
  return Math.abs(rise - expected) <= 1e-9 * Math.abs(rise);
}

/** The `points` of a polyline. */
export function polyline(plot: PlotScales, points: readonly Point[]): string {
  let text = "";
  points.forEach((point, index) => {
    if (isInLine(points[index - 1], point, points[index + 1])) return;
    text += `${tenths(plot.x(point[0]))},${tenths(plot.y(point[1]))} `;
  });
  return text;
}

/** The two points that, appended to a `polyline`, close it against the level `base`. */
export function baselinePoints(plot: PlotScales, points: readonly Point[], base = 0): string {
  const ends = [...points.slice(-1), ...points.slice(0, 1)];
  return polyline(
    plot,
    ends.map(([x]) => [x, base]),
  );
}

/** A horizontal line at `level`. */
export function levelLine(level: number, from: number, to: number): Point[] {
  return [
    [from, level],
    [to, level],
  ];
}

export function linePath(plot: PlotScales, points: readonly Point[]): string {
  return points.length > 0 ? `M${polyline(plot, points)}` : "";
}

/** The region between a line and the level `base`. */
export function areaPath(plot: PlotScales, points: readonly Point[], base = 0): string {
  return points.length > 0 ? `${linePath(plot, points)}${baselinePoints(plot, points, base)}Z` : "";
}
