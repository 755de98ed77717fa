import type { ReactNode } from "react";
import { useSettings } from "../../platform/settings.ts";
import { classNames } from "../class-names.ts";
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

const BASELINE = 4;
const MIRRORED = { start: "end", middle: "middle", end: "start" } as const;

/** A label in `currentColor`, with a halo so that it reads across a line. */
export function ChartText({ x, y, anchor = "middle", className, children }: ChartTextProps): ReactNode {
  const persian = useSettings((settings) => settings.language === "fa");
  // Persian labels run right to left inside the chart, or «۱۰ هزار» would read backwards.
  return (
    <text
      x={x}
      y={y + BASELINE}
      direction={persian ? "rtl" : "ltr"}
      textAnchor={persian ? MIRRORED[anchor] : anchor}
      className={classNames(styles.text, className)}
    >
      {children}
    </text>
  );
}
