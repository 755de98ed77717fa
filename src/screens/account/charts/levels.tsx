import type { ReactNode } from "react";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { labelPlacer, type Spot, textWidth } from "../../../ui/chart/labels.ts";
import { type PlotScales, type Point, usePlot } from "../../../ui/chart/plot.ts";
import styles from "./charts.module.css";

/** A named value on the vertical axis. */
export interface Level {
  value: number;
  label: string;
  look: string | undefined;
  /** The day from which its line runs to the right edge. Without it the line is as wide as the plot. */
  from?: number;
  /** The side of the line that the label prefers. */
  side?: "above" | "below";
}

/** Words for the space between two values. They are left out where they do not fit. */
export interface Zone {
  low: number;
  high: number;
  /** The day after which they must stand. */
  from?: number;
  label: string;
  look: string | undefined;
}

/** The pixel of a value, or the plot's edge for one beyond it. */
export function clampedY(plot: PlotScales, value: number): number {
  return Math.min(Math.max(plot.y(value), plot.top), plot.bottom);
}

interface LevelsProps {
  levels: readonly Level[];
  zones?: readonly Zone[];
  /** The chart's own line, which labels keep off. */
  line: readonly Point[];
  /** The values of the grid lines, which the names of zones avoid. */
  grid?: readonly number[];
}

/** Horizontal lines with their labels, placed in the order given. */
export function Levels({ levels, zones = [], line, grid = [] }: LevelsProps): ReactNode {
  const plot = usePlot();
  const place = labelPlacer({ ...plot, top: plot.top - 12, bottom: plot.bottom + 4 });
  const offLine = (at: Spot, half: number): boolean =>
    line.every(
      ([day, value]) => Math.abs(plot.x(day) - at.x) > half + 4 || Math.abs(plot.y(value) - at.y) > 11,
    );
  // A label that another level runs through would seem to name that one.
  const offLevels = (at: Spot): boolean => levels.every(({ value }) => Math.abs(plot.y(value) - at.y) > 7);

  return (
    <>
      {levels.map(({ value, label, look, from, side }) => {
        const y = plot.y(value);
        const half = textWidth(label) / 2;
        const rows = side === "below" ? [y + 10, y - 9] : [y - 9, y + 10];
        const columns = [
          plot.right - half,
          ...(from === undefined ? [plot.left + half, (plot.left + plot.right) / 2] : []),
        ];
        const spots = columns.flatMap((x) => rows.map((row) => ({ x, y: row })));
        const free = spots.filter((at) => offLine(at, half));
        const spot = place(label, [...free.filter(offLevels), ...free, ...spots]);
        return (
          <g key={label} className={look}>
            <path
              className={styles.level}
              d={`M${from === undefined ? plot.left : plot.x(from)} ${y}H${plot.right}`}
            />
            {spot && <ChartText {...spot}>{label}</ChartText>}
          </g>
        );
      })}
      {zones.map(({ low, high, from = 0, label, look }) => {
        const [top, bottom, half] = [clampedY(plot, high), clampedY(plot, low), textWidth(label) / 2];
        const [first, last] = [plot.x(from) + half + 8, plot.right - half];
        const spots = [(first + last) / 2, last, first]
          .flatMap((x) => [0.5, 0.4, 0.6, 0.3, 0.7].map((part) => ({ x, y: top + (bottom - top) * part })))
          .filter(
            (at) =>
              first <= last && at.y - top > 8 && bottom - at.y > 8 && offLevels(at) && offLine(at, half),
          );
        const offGrid = spots.filter((at) => grid.every((value) => Math.abs(plot.y(value) - at.y) > 7));
        const spot = place(label, [...offGrid, ...spots]);
        return (
          spot && (
            <ChartText key={low} {...spot} className={`${look} ${styles.zoneName}`}>
              {label}
            </ChartText>
          )
        );
      })}
    </>
  );
}
