import type { JalaliDate } from "../../core/index.ts";
import { type CalendarDay, withHolidays } from "../calendar.ts";
import type { ExpiryScenario } from "../scenario.ts";
import { settle } from "../settle.ts";
import type { ClearingStep } from "../steps.ts";
import { openingSteps } from "./opening.ts";
import { expiryOf, type PositionExpiry } from "./position-expiry.ts";
import { type Reconciliation, reconcile } from "./reconcile.ts";

export interface PositionPlay {
  expiry: ExpiryScenario;
  steps: ClearingStep[];
  days: CalendarDay[];
  reconciliation: Reconciliation;
}

/** A position from start to end: opened today, then settled like any other scenario. */
export function playPosition(run: PositionExpiry, holidays: readonly JalaliDate[] = []): PositionPlay {
  const expiry = withHolidays(expiryOf(run), holidays);
  const result = settle(expiry);
  const steps = result.steps.flatMap((step): ClearingStep[] =>
    step.kind === "positions" ? [{ ...step, day: "opening" }, ...openingSteps(run.strategy)] : [step],
  );
  const days: CalendarDay[] = [
    { day: "opening", role: "opening", date: run.strategy.market.date },
    ...result.days,
  ];
  return { expiry, steps, days, reconciliation: reconcile(run, expiry, result, steps) };
}
