export const OPTION_TYPES = ["call", "put"] as const;
export type OptionType = (typeof OPTION_TYPES)[number];

export type Side = "long" | "short";

export function signOf(side: Side): 1 | -1 {
  return side === "long" ? 1 : -1;
}

export function opposite(side: Side): Side {
  return side === "long" ? "short" : "long";
}

/** The side of a signed count, which is negative when short. */
export function sideOf(count: number): Side {
  return count < 0 ? "short" : "long";
}
