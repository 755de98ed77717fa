import type { CalendarDay, ClearingStep, ExpiryScenario, MarginInputs } from "../../engine/clearing/index.ts";

/** A settled scenario, as the stage and the reports read it. */
export interface SettledRun {
  expiry: ExpiryScenario;
  steps: ClearingStep[];
  days: CalendarDay[];
  marginInputs: MarginInputs;
}

export const EXPIRY_PARTS = [
  "stage",
  "choices",
  "ledger",
  "statement",
  "readiness",
  "comparison",
  "role",
  "editor",
] as const;

/** `choices` belongs to a strategy's expiry; `comparison`, `role` and `editor` to a scenario. */
export type ExpiryPart = (typeof EXPIRY_PARTS)[number];

/** The options shared by the scenario view and the position view. */
export interface PlaybackOptions {
  /** All of them unless given. */
  parts?: readonly ExpiryPart[];
  /** The step to open at, from 0. */
  step?: number;
  /** The step that the scenario is about. A view that opens there animates it, and offers what comes next. */
  keyStep?: number;
  onStep?(index: number, count: number): void;
  /** The view is the page's main content, so it may take the arrow keys and scroll the page. */
  isMainView?: boolean;
}

const MAX_LINKED_ENTRIES = 5000;

/** Whether the scenario is too large for a link, localStorage or a text area. */
export function isLarge({ series, accounts, trades, requests }: ExpiryScenario): boolean {
  return series.length + accounts.length + trades.length + requests.length > MAX_LINKED_ENTRIES;
}
