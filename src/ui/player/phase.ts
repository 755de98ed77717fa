/** How far `progress` is through the stretch between `from` and `to`: 0 before it and 1 after. */
export function phase(progress: number, from: number, to: number): number {
  return Math.max(0, Math.min(1, (progress - from) / (to - from)));
}

/** Starts and stops gently. */
export function eased(part: number): number {
  return part * part * (3 - 2 * part);
}

/** A part rounded down to so many even ticks, for what need not be redrawn on every frame. */
export function inTicks(part: number, ticks: number): number {
  return Math.floor(part * ticks) / ticks;
}
