import { memo, type ReactNode } from "react";
import { payoffPoints, priceWindow } from "../../../engine/analysis/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { PayoffSketch } from "../../../ui/chart/payoff-layer.tsx";
import styles from "./thumbnail.module.css";

interface ThumbnailProps {
  strategy: Strategy;
  /** The ends of a range of prices to mark. */
  target?: readonly number[];
}

/** The shape of the result at expiry. It is decoration: the figures beside it say the same. */
export const Thumbnail = memo(function Thumbnail({
  strategy: { book, market },
  target,
}: ThumbnailProps): ReactNode {
  return (
    <PayoffSketch
      points={payoffPoints(book, market, priceWindow(book, market, target))}
      band={target}
      className={styles.thumbnail}
    />
  );
});
