import type { ReactNode } from "react";
import { ChartText } from "../../../ui/chart/chart-text.tsx";
import { labelPlacer, type Spot, textWidth } from "../../../ui/chart/labels.ts";
import type { Plot, Point } from "../../../ui/chart/plot.ts";

type PlotLine = readonly Point[];

type Write = (text: string, spot: Spot, look?: string) => ReactNode;

interface Labeller {
  /** At the first of `spots` that is free; nowhere if none is. */
  at(text: string, spots: readonly Spot[], className?: string): ReactNode;
  /** Beside a line, as near as there is room to a `fraction` of the plot's width. */
  along(
    text: string,
    line: PlotLine,
    fraction: number,
    side: "above" | "below",
    className?: string,
  ): ReactNode;
}

const CLEARANCE = 10;
const FRACTIONS = Array.from({ length: 17 }, (_, index) => index / 16);

function heightAt(line: PlotLine, price: number): number {
  const found = line.findIndex(([at]) => at >= price);
  const after = found < 0 ? line.length - 1 : Math.max(found, 1);
  const [[x0, y0], [x1, y1]] = [line[after - 1] as Point, line[after] as Point];
  return x1 === x0 ? y1 : y0 + ((y1 - y0) * (price - x0)) / (x1 - x0);
}

const writeInSvg: Write = (text, spot, className) => (
  <ChartText {...spot} className={className}>
    {text}
  </ChartText>
);

/** Labels for one drawing of a chart. They never collide, and keep off `lines` where they can. */
export function labeller(
  plot: Omit<Plot, "clip" | "overlay">,
  lines: readonly PlotLine[],
  write = writeInSvg,
): Labeller {
  const place = labelPlacer({
    left: plot.left,
    right: plot.right + 14,
    top: plot.top - 4,
    bottom: plot.bottom + 2,
  });

  /** The top and bottom pixels of a line, over the width of a label centred on `x`. */
  function span(line: PlotLine, text: string, x: number): [number, number] {
    const ys = [-0.45, -0.2, 0, 0.2, 0.45].map((part) =>
      plot.y(heightAt(line, plot.valueAt(x + part * textWidth(text)))),
    );
    return [Math.min(...ys), Math.max(...ys)];
  }

  const at: Labeller["at"] = (text, spots, className) => {
    const clear = spots.filter(({ x, y }) =>
      lines.map((line) => span(line, text, x)).every(([top, bottom]) => y < top - 6 || y > bottom + 6),
    );
    const spot = place(text, [...clear, ...spots]);
    return spot && write(text, spot, className);
  };

  const along: Labeller["along"] = (text, line, fraction, side, className) => {
    const width = textWidth(text);
    const spots = [...FRACTIONS]
      .sort((a, b) => Math.abs(a - fraction) - Math.abs(b - fraction))
      .flatMap((part) => {
        const x = plot.left + width / 2 + (plot.right - plot.left - width) * part;
        const [top, bottom] = span(line, text, x);
        const both = [
          { x, y: top - CLEARANCE },
          { x, y: bottom + CLEARANCE },
        ];
        return side === "above" ? both : both.reverse();
      });
    return at(text, spots, className);
  };

  return { at, along };
}
