import { type ReactNode, useMemo } from "react";
import { openContracts } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { PayoffLayer, payoffPolylines } from "../../../ui/chart/payoff-layer.tsx";
import { type Plot, polyline, usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder, useDragging } from "../builder.ts";
import styles from "./chart.module.css";
import type { Ghost } from "./ghosts.tsx";
import { PayoffLabels } from "./payoff-labels.tsx";
import { type LineChoices, type PayoffLines, payoffLines } from "./payoff-lines.ts";
import { type Polylines, useGlidingLines } from "./use-gliding-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

/** The lines besides the payoff, which its layer draws. */
function otherPolylines(plot: Plot, { book, market }: Strategy, lines: PayoffLines): Polylines {
  const drawn: Record<string, string> = {
    day: polyline(plot, lines.onDay ?? []),
  };
  openContracts(book, market).forEach(({ strike }, index) => {
    const x = plot.x(Number(strike)).toFixed(1);
    drawn[`strike${index}`] = `${x},${plot.top} ${x},${plot.bottom}`;
  });
  lines.legs.forEach(({ points }, index) => {
    drawn[`leg${index}`] = polyline(plot, points);
  });
  return drawn;
}

/** The payoff layer with the builder's other lines, all of which follow a dragged strike. */
export function PayoffCurves({
  day,
  shift,
  legLines,
  ghosts,
}: LineChoices & { ghosts: readonly Ghost[] }): ReactNode {
  const plot = usePlot();
  const window = usePriceAxis();
  const { strategy } = useBuilder();
  const dragging = useDragging();
  const lines = useMemo(
    () => payoffLines(strategy, window, { day, shift, legLines }),
    [strategy, window, day, shift, legLines],
  );
  const drawn = otherPolylines(plot, strategy, lines);
  const group = useGlidingLines((gliding) => {
    const moved = payoffLines(gliding, window, { day, shift, legLines });
    return { ...payoffPolylines(plot, moved.atExpiry), ...otherPolylines(plot, gliding, moved) };
  });
  const curve = (name: string) => ({ points: drawn[name], "data-curve": name });
  return (
    <>
      <g ref={group}>
        <PayoffLayer points={lines.atExpiry}>
          {openContracts(strategy.book, strategy.market).map((_, index) => (
            <polyline key={index} {...curve(`strike${index}`)} className={styles.strike} />
          ))}
          {lines.legs.map((_, index) => (
            <polyline key={index} {...curve(`leg${index}`)} className={styles.leg} />
          ))}
          <polyline {...curve("day")} className={styles.today} />
        </PayoffLayer>
      </g>
      <PayoffLabels lines={dragging ? undefined : lines} ghosts={ghosts} />
    </>
  );
}
