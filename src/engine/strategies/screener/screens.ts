import type { PresetId } from "../catalogue/presets.ts";
import type { ScreenBounds, ScreenFigure, ScreenFilters, ScreenOrder } from "./selection.ts";

/** What a strategy is chosen for, which decides the figure that it is ranked by. */
type Purpose = "income" | "insurance" | "move";

/** The strategies that the screener offers. */
export const SCREENED = {
  "covered-call": "income",
  "short-put": "income",
  "protective-put": "insurance",
  collar: "income",
  conversion: "income",
  "long-box": "income",
  "bull-call-spread": "income",
  "bull-put-spread": "income",
  "bear-call-spread": "income",
  "bear-put-spread": "income",
  "long-straddle": "move",
  "long-strangle": "move",
  "short-straddle": "income",
  "short-strangle": "income",
} as const satisfies Partial<Record<PresetId, Purpose>>;

export type ScreenedId = keyof typeof SCREENED;
export const SCREENED_IDS = Object.keys(SCREENED) as ScreenedId[];

// Insurance and a bet on a move lose at an unchanged price by design, so their return would rank the useless first.
const HEADLINES = {
  income: "yearlyReturn",
  insurance: "worstLossShare",
  move: "breakEvenMove",
} as const satisfies Record<Purpose, ScreenFigure>;

export function headlineOf(id: ScreenedId): (typeof HEADLINES)[Purpose] {
  return HEADLINES[SCREENED[id]];
}

/** The figures of which more is better. */
const BEST_HIGH: readonly ScreenOrder["by"][] = ["yearlyReturn", "periodReturn", "cushion", "lots"];

export function bestFirst(by: ScreenOrder["by"]): ScreenOrder {
  return { by, descending: BEST_HIGH.includes(by) };
}

/** A few days' return makes a wild yearly one, and a quote for a contract or two is gone at once. */
const USUAL_BOUNDS: ScreenBounds = { days: { min: 7 }, lots: { min: 5 } };

export const NO_FILTERS: ScreenFilters = {
  bounds: {},
  text: "",
  tradedOnly: false,
  twoSidedOnly: false,
  unqueuedOnly: false,
};

/** The filters that a screen starts with. Coming from another screen, it keeps those that suit every strategy. */
export function startingFilters(id: ScreenedId, before?: ScreenFilters): ScreenFilters {
  const { days, lots } = before?.bounds ?? USUAL_BOUNDS;
  return {
    ...(before ?? { ...NO_FILTERS, tradedOnly: true }),
    bounds: { days, lots, ...(SCREENED[id] === "income" && { yearlyReturn: { min: 0 } }) },
  };
}
