import type { ReactNode } from "react";

/** Further than a dragged curve strays, in pixels. */
const REACH = 4000;

/**
 * Clips shapes that move every frame. The clear sheet behind them keeps the group's bounds still,
 * so that Chromium repaints it without sorting the whole page into layers again.
 */
export function SteadyClip({ clip, children }: { clip: string; children: ReactNode }): ReactNode {
  return (
    <g clipPath={clip}>
      <rect x={-REACH} y={-REACH} width={2 * REACH} height={2 * REACH} fill="transparent" />
      {children}
    </g>
  );
}
