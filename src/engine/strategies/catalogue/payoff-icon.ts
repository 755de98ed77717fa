import type { Preset } from "./preset.ts";

/** A one-expiry preset's payoff from below its first strike to above its last, scaled to run from 0 to 1. */
export function payoffIcon({ legs, rungs }: Preset): number[] {
  const values = Array.from({ length: rungs.length + 2 }, (_, index) =>
    legs.reduce((sum, { type, ratio, slot }) => {
      const above = index - 1 - slot;
      return sum + ratio * (type === "underlying" ? above : Math.max(type === "call" ? above : -above, 0));
    }, 0),
  );
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return values.map((value) => (value - low) / (high - low || 1));
}
