import { type Amount, type Attempt, attempt } from "../core/index.ts";
import { answerMarginCall, obligationsOf, sharesToCover } from "./margin-calls.ts";
import type { MarketDay } from "./market-days.ts";
import { depositedBetween } from "./progress.ts";
import {
  type AccountAction,
  type AccountRun,
  type ExpiryChoice,
  MARGIN_CALL_CHOICES,
  type MarginCallAnswer,
  type MarginCallChoice,
} from "./run.ts";
import { settleMonth } from "./settlement.ts";
import { advanceDay, applyAction, resumeSimulator, type Simulation } from "./simulation.ts";
import { expiring, type Simulator } from "./simulator.ts";
import type { AccountStep } from "./step.ts";

export const USUAL_EXPIRY: ExpiryChoice = { exercise: true, cash: false, funded: true };

/** The step that an action would add after `step`, or its refusal. */
export function tryAction(
  run: AccountRun,
  simulation: Simulation,
  step: AccountStep,
  action: AccountAction,
): Attempt<AccountStep> {
  return attempt(() => {
    const sim = resumeSimulator(run, simulation.days, step);
    applyAction(sim, action);
    return sim.steps.pop() ?? step;
  });
}

/** The answers to a call that mean anything for this account. */
export function marginCallChoices({ after }: AccountStep): MarginCallChoice[] {
  return MARGIN_CALL_CHOICES.filter((choice) => choice !== "cover" || sharesToCover(after) > 0);
}

/** The counts for a buy-back: the fewest of each obligation that meet the call, and the most there are. */
export function buyBackRange(
  run: AccountRun,
  simulation: Simulation,
  step: AccountStep,
): { enough: number; all: number } {
  const all = Math.max(1, ...obligationsOf(step.after).map(({ count }) => Math.abs(count)));
  let [short, enough] = [0, all];
  while (enough - short > 1) {
    const count = Math.floor((short + enough) / 2);
    const { value } = tryAction(run, simulation, step, {
      kind: "answer",
      date: step.date,
      choice: "buy-back",
      count,
    });
    if (value && !value.after.marginCall) enough = count;
    else short = count;
  }
  return { enough, all };
}

/** Runs to the end without the learner: each call gets `onCall`, and expiry is asked for and funded. */
export function runToExpiry(sim: Simulator, days: readonly MarketDay[], onCall: "pay" | "ignore"): void {
  for (;;) {
    const { marginCall } = sim.state;
    if (marginCall && !marginCall.ignored) answerMarginCall(sim, { choice: onCall });
    const next = days[sim.day + 1];
    if (!next) break;
    advanceDay(sim, next);
  }
  if (expiring(sim).length > 0) settleMonth(sim, USUAL_EXPIRY);
}

/** Where one answer to a call leads, if nothing more is traded and later calls are paid. */
export interface Fork {
  answer: MarginCallAnswer;
  steps: AccountStep[];
}

/** Each answer that was open at the close that issued a call, run to expiry on the same prices. */
export function forksAt(run: AccountRun, simulation: Simulation, call: AccountStep): Fork[] {
  const { enough, all } = buyBackRange(run, simulation, call);
  const answers = marginCallChoices(call).flatMap((choice): MarginCallAnswer[] =>
    choice === "buy-back" && enough < all ? [{ choice, count: enough }, { choice }] : [{ choice }],
  );
  return answers.flatMap((answer) => {
    const sim = resumeSimulator(run, simulation.days, call);
    const { error } = attempt(() => {
      answerMarginCall(sim, answer);
      runToExpiry(sim, simulation.days, "pay");
    });
    return error ? [] : [{ answer, steps: sim.steps }];
  });
}

export interface ForkOutcome {
  result: Amount;
  /** Money brought in since the call. */
  broughtIn: Amount;
}

/** How a fork stands at the end of a day. Settlement counts only once the learner has seen it. */
export function outcomeOn(
  steps: readonly AccountStep[],
  call: AccountStep,
  day: number,
  settled: boolean,
): ForkOutcome {
  const last = steps.filter((step) => step.day <= day && (settled || step.kind !== "expiry")).pop() ?? call;
  return { result: last.after.result, broughtIn: depositedBetween(call, last) };
}
