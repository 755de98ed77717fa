/** How far `progress` is through the stretch between `from` and `to`: 0 before it and 1 after. */
export function phase(progress: number, from: number, to: number): number {
  return Math.max(0, Math.min(1, (progress - from) / (to - from)));
}

/** Smoothstep easing. */
export function eased(part: number): number {
  return part * part * (3 - 2 * part);
}

/** Rounds a fraction down to a multiple of 1 / `ticks`, to avoid a re-render on every frame. */
export function inTicks(part: number, ticks: number): number {
  return Math.floor(part * ticks) / ticks;
}

/** Whatever needs a repaint changes on these shared beats of a step, so that the frames between them are cheap. */
export const onBeat = (progress: number): number => inTicks(progress, 24);
