import type { ReactNode } from "react";
import { classNames } from "../class-names.ts";
import { useSettings } from "../settings.ts";
import styles from "./chart.module.css";

interface ChartTextProps {
  x: number;
  /** The middle of the line. */
  y: number;
  /** `start` is always the left: charts run left to right. */
  anchor?: "start" | "middle" | "end";
  className?: string;
  children: string;
}

/** A label in `currentColor`, with a halo so that it reads across a line. */
export function ChartText({ x, y, anchor = "middle", className, children }: ChartTextProps): ReactNode {
  const persian = useSettings((settings) => settings.language === "fa");
  return (
    <text x={x} y={y} dy="0.32em" textAnchor={anchor} className={classNames(styles.text, className)}>
      {/* Isolated, or «۱۰ هزار» would read backwards in a left-to-right chart. */}
      {persian ? `\u2067${children}\u2069` : children}
    </text>
  );
}
