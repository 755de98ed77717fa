import type { CalendarDay, ClearingStep, ExpiryScenario } from "../../engine/clearing/index.ts";

/** A settled scenario, which the stage plays and the desk beside it reads. */
export interface Show {
  expiry: ExpiryScenario;
  steps: ClearingStep[];
  days: CalendarDay[];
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

/** What every way of showing an expiry takes. */
export interface ShowOptions {
  /** All of them unless given. */
  parts?: readonly ExpiryPart[];
  /** The step to open at, from 0. */
  step?: number;
  onStep?(index: number, count: number): void;
  /** Nothing else on the page wants the arrow keys. */
  alone?: boolean;
}

const MOST_LINKED_ENTRIES = 5000;

/** Too much for a link, the browser's store or a text box. */
export function isLarge({ series, accounts, trades, requests }: ExpiryScenario): boolean {
  return series.length + accounts.length + trades.length + requests.length > MOST_LINKED_ENTRIES;
}
