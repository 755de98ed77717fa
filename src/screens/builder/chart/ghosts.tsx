import { memo, type ReactNode, useMemo } from "react";
import { linePath, type Point, usePlot } from "../../../ui/chart/plot.ts";
import { useBuilder } from "../builder.ts";
import { sharesAxis, usePins } from "../panels/compare/pins.ts";
import styles from "./chart.module.css";
import { payoffLines } from "./payoff-lines.ts";
import { usePriceAxis } from "./use-price-axis.ts";

/** A pinned position's result at its own first expiry. */
export interface Ghost {
  number: number;
  points: Point[];
}

export function useGhosts(wanted: boolean): Ghost[] {
  const pins = usePins();
  const { strategy } = useBuilder();
  const axis = usePriceAxis();
  return useMemo(
    () =>
      pins
        .filter((pin) => wanted && sharesAxis(pin.strategy, strategy))
        .map((pin) => ({
          number: pin.number,
          points: payoffLines(pin.strategy, axis, { shift: 0, legLines: false }).atExpiry,
        })),
    [pins, wanted, strategy, axis],
  );
}

export const GhostLayer = memo(function GhostLayer({ ghosts }: { ghosts: readonly Ghost[] }): ReactNode {
  const plot = usePlot();
  return ghosts.map(({ number, points }) => (
    <path
      key={number}
      d={linePath(plot, points)}
      clipPath={plot.clip}
      data-curve="ghost"
      data-number={number}
      className={styles.ghost}
    />
  ));
});
