import { createContext, useContext } from "react";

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

export const PlotContext = createContext<Plot | null>(null);

export function usePlot(): Plot {
  const plot = useContext(PlotContext);
  if (!plot) throw new Error("A chart layer is outside its ChartFrame");
  return plot;
}

export function linePath(plot: Plot, points: readonly Point[]): string {
  let path = "";
  for (const [x, y] of points) {
    path += `${path ? "L" : "M"}${Math.round(plot.x(x) * 10) / 10} ${Math.round(plot.y(y) * 10) / 10}`;
  }
  return path;
}

/** The region between a line and the level `base`. */
export function areaPath(plot: Plot, points: readonly Point[], base = 0): string {
  const [first, last] = [points[0], points[points.length - 1]];
  return first && last ? `${linePath(plot, [[first[0], base], ...points, [last[0], base]])}Z` : "";
}
