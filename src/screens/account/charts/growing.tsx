import { type ReactNode, useId } from "react";
import { usePlot } from "../../../ui/chart/plot.ts";
import { eased } from "../../../ui/player/phase.ts";
import { useProgress } from "../../../ui/player/use-player.ts";
import { useRun } from "../use-run.ts";
import styles from "./charts.module.css";

/** How far the day on show has been drawn, from 0 to 1, and the pixel that this has reached. */
function useReach(): { part: number; x: number } {
  const plot = usePlot();
  const { day, player } = useRun();
  const part = eased(useProgress(player.progress));
  return { part, x: plot.x(Math.max(day - 1 + part, 0)) };
}

function Clip({ id }: { id: string }): ReactNode {
  const { left, top, bottom } = usePlot();
  const { x } = useReach();
  return (
    <clipPath id={id}>
      <rect x={left - 4} y={top - 4} width={x - left + 7} height={bottom - top + 4} />
    </clipPath>
  );
}

/** Lines that grow into the day on show as it is played. Only their clip path is redrawn. */
export function Growing({ children }: { children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <>
      <Clip id={id} />
      <g clipPath={`url(#${id})`}>{children}</g>
    </>
  );
}

/** The growing end of a line, on its way from yesterday's value to today's. */
export function Head({ to, from = to }: { from?: number; to: number }): ReactNode {
  const plot = usePlot();
  const { part, x } = useReach();
  const y = Math.min(plot.y(from + (to - from) * part), plot.bottom);
  return <circle className={styles.head} cx={x} cy={y} r={4} />;
}
