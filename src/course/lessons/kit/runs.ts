import {
  type AccountRun,
  type AccountStep,
  type MarginCallChoice,
  runOf,
  simulateAccount,
  withActions,
} from "../../../engine/account/index.ts";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { rulesOf, tradingCalendar } from "../../../engine/rules/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import type { ChoiceControl, RangeControl } from "../lesson.ts";
import type { AccountScene } from "../scene.ts";
import { choice, edited, range } from "./controls.ts";

// Scenes of the daily account. The learner moves them with the view's own player and decisions.

/** A position lived through a straight run of prices, which ends at this multiple of today's. */
export function runTo(strategy: Strategy, level: number): AccountRun {
  return { ...runOf(strategy), path: { kind: "drawn", levels: [1, level] } };
}

export const dateOn = (on: Pick<Strategy, "rulebook" | "date">, day: number): JalaliDate =>
  tradingCalendar(rulesOf(on)).shift(on.date, day);

export const account = (document: AccountRun, chart: AccountScene["chart"]): AccountScene => ({
  view: "account",
  document,
  chart,
});

/** The last thing that has happened by the end of a day, or by where the run waits. */
export const lastStepOf = (run: AccountRun, day = Number.POSITIVE_INFINITY): AccountStep =>
  simulateAccount(run)
    .steps.filter((step) => step.day <= day)
    .pop() as AccountStep;

/** The player, played as far as a day or beyond it. */
export function playedTo(last: number): RangeControl<AccountScene> {
  const control = range<AccountScene>("day", "number", [0, last, 1], {
    get: ({ document }) => Math.min(document.day, last),
    set: (scene, day) => edited(scene, { day }),
  });
  return { ...control, inView: true };
}

/** The run with its first margin call answered, and turned to that day. */
export function answered(run: AccountRun, answer: MarginCallChoice): AccountRun {
  const unanswered = { ...run, actions: [] };
  const { date, day } = lastStepOf(unanswered);
  return { ...withActions(unanswered, date, [{ kind: "answer", date, choice: answer }]), day };
}

export const callAnswer: ChoiceControl<AccountScene> = {
  ...choice("answer", ["none", "pay", "buy-back", "cover", "ignore"], {
    get: ({ document }: AccountScene) =>
      document.actions.find((action) => action.kind === "answer")?.choice ?? "none",
    set: (scene, answer) =>
      edited(scene, answer === "none" ? { actions: [] } : answered(scene.document, answer)),
  }),
  inView: true,
};
