import type { OptionType } from "../../core/index.ts";

export interface PresetLeg {
  type: OptionType | "underlying";
  /** Contracts in one lot, negative when sold. For the underlying, contracts' worth of it. */
  ratio: number;
  /** Which of the preset's strikes, counted from the lowest. */
  slot: number;
  /** Expires after the other legs. */
  later: boolean;
}

/** A strategy's pattern, apart from any board. */
export interface Preset {
  id: string;
  legs: readonly PresetLeg[];
  /** Where each strike is first put, ascending, in the board's rungs from today's price. */
  rungs: readonly number[];
  /** How the gap between the two highest strikes compares with that between the two lowest. */
  wings?: "equal" | "unequal";
  /** Keeps its name at any ratio in which the same leg is the larger. */
  anyRatio?: true;
}

export const call = (ratio: number, slot = 0): PresetLeg => ({ type: "call", ratio, slot, later: false });
export const put = (ratio: number, slot = 0): PresetLeg => ({ type: "put", ratio, slot, later: false });
export const underlying = (ratio: number): PresetLeg => ({
  type: "underlying",
  ratio,
  slot: 0,
  later: false,
});
export const later = (leg: PresetLeg): PresetLeg => ({ ...leg, later: true });

export function spansExpiries(preset: Preset): boolean {
  return preset.legs.some((leg) => leg.later);
}

/** Whether ascending strikes have the wings that a preset asks for. */
export function fitsWings({ wings }: Preset, strikes: readonly number[]): boolean {
  if (!wings) return true;
  const at = (index: number): number => strikes[index] as number;
  const top = strikes.length - 1;
  const excess = at(top) - at(top - 1) - (at(1) - at(0));
  return wings === (Math.abs(excess) <= 1e-12 * at(top) ? "equal" : "unequal");
}

export function sellsUnderlying({ legs }: Preset): boolean {
  return legs.some(({ type, ratio }) => type === "underlying" && ratio < 0);
}
