import type { JalaliDate } from "../../core/index.ts";
import { instrumentId } from "../../instruments/index.ts";
import { type Position, positionsOf } from "../../portfolio/index.ts";
import type { Strategy } from "../../strategies/index.ts";
import type { MarginInputs } from "../blocked-margin.ts";
import { type CalendarDay, withHolidays } from "../calendar.ts";
import type { ExpiryScenario } from "../scenario.ts";
import { settle } from "../settle.ts";
import type { ClearingStep } from "../steps.ts";
import { openingSteps } from "./opening.ts";
import { expiringPositions, expiryOf, type PositionExpiry, YOU } from "./position-expiry.ts";
import { type Reconciliation, reconcile } from "./reconcile.ts";

export interface PositionPlay {
  expiry: ExpiryScenario;
  steps: ClearingStep[];
  days: CalendarDay[];
  reconciliation: Reconciliation;
  marginInputs: MarginInputs;
}

/** A strategy's margin is the one on the day of the trade, as the builder shows it. */
function marginInputsOf(strategy: Strategy): MarginInputs {
  const { book, market } = strategy;
  const expiring = new Map<string, Position>(
    expiringPositions(strategy).map((one) => [instrumentId(one.instrument), one]),
  );
  const others = positionsOf(book, market).filter(
    ({ instrument }) => !expiring.has(instrumentId(instrument)),
  );
  return {
    market,
    optionOf: (series) => expiring.get(series) as Position,
    otherPositions: (account) => (account === YOU ? others : []),
  };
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
  const reconciliation = reconcile(run, expiry, result, steps);
  return { expiry, steps, days, reconciliation, marginInputs: marginInputsOf(run.strategy) };
}
