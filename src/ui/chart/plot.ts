import { createContext, type ReactNode, useContext } from "react";

export type Point = readonly [x: number, y: number];

/** The area inside the axes, in pixels from the chart's top left corner, and its scales. */
export interface Plot {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x(value: number): number;
  y(value: number): number;
  /** The value at a horizontal pixel. */
  valueAt(pixel: number): number;
  /** The `clip-path` that keeps a shape inside the plot. */
  clip: string;
  /** Where HTML over the chart goes. */
  overlay: HTMLElement;
}

/** Carries a chart's layers past recharts, which then has no cause to redraw. */
export const LayersContext = createContext<ReactNode>(null);

export const PlotContext = createContext<Plot | null>(null);

export function usePlot(): Plot {
  const plot = useContext(PlotContext);
  if (!plot) throw new Error("A chart layer is outside its ChartFrame");
  return plot;
}

const tenths = (pixel: number): number => Math.round(pixel * 10) / 10;

/** A point that lies on the straight line between its neighbours adds nothing but text to parse. */
function isInLine(before: Point | undefined, [x, y]: Point, after: Point | undefined): boolean {
  if (!before || !after || before[0] >= x || x >= after[0]) return false;
  const [rise, expected] = [(y - before[1]) * (after[0] - x), (after[1] - y) * (x - before[0])];
  return Math.abs(rise - expected) <= 1e-9 * Math.abs(rise);
}

export function linePath(plot: Plot, points: readonly Point[]): string {
  let path = "";
  points.forEach((point, index) => {
    if (isInLine(points[index - 1], point, points[index + 1])) return;
    path += `${path ? "L" : "M"}${tenths(plot.x(point[0]))} ${tenths(plot.y(point[1]))}`;
  });
  return path;
}

/** The region between a line and the level `base`. */
export function areaPath(plot: Plot, points: readonly Point[], base = 0): string {
  const [first, last] = [points[0], points[points.length - 1]];
  return first && last ? `${linePath(plot, [[first[0], base], ...points, [last[0], base]])}Z` : "";
}
