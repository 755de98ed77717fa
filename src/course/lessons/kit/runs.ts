import {
  type AccountRun,
  type AccountStep,
  type MarginCallChoice,
  runOf,
  simulateAccount,
  withActions,
} from "../../../engine/account/index.ts";
import type { JalaliDate } from "../../../engine/core/index.ts";
import type { MarketState } from "../../../engine/market/index.ts";
import { tradingCalendar } from "../../../engine/rules/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import type { AccountViewState } from "../experiment-state.ts";
import type { ChoiceControl, RangeControl } from "../lesson.ts";
import { choice, edited, range } from "./controls.ts";

// States and controls for the account view, moved through its own player and decisions.

/** A run whose price moves linearly to `level` times today's, with options at the model's prices throughout. */
export function runTo(strategy: Strategy, level: number): AccountRun {
  return { ...runOf(strategy), fromCloses: undefined, path: { kind: "drawn", levels: [1, level] } };
}

export const dateOn = (on: MarketState, day: number): JalaliDate =>
  tradingCalendar(on.rules).shift(on.date, day);

export const account = (document: AccountRun, chart: AccountViewState["chart"]): AccountViewState => ({
  view: "account",
  document,
  chart,
});

/** The last step up to the end of `day`, or before the run pauses for a decision. */
export const lastStepOf = (run: AccountRun, day = Number.POSITIVE_INFINITY): AccountStep =>
  simulateAccount(run)
    .steps.filter((step) => step.day <= day)
    .pop() as AccountStep;

/** Controls the player's day. Any day after `last` reads as `last`. */
export function playedTo(last: number): RangeControl<AccountViewState> {
  const control = range<AccountViewState>("day", "number", [0, last, 1], {
    get: ({ document }) => Math.min(document.day, last),
    set: (state, day) => edited(state, { day }),
  });
  return { ...control, inView: true };
}

/** The run with its first margin call answered, and moved to that day. */
export function answered(run: AccountRun, answer: MarginCallChoice): AccountRun {
  const unanswered = { ...run, actions: [] };
  const { date, day } = lastStepOf(unanswered);
  return { ...withActions(unanswered, date, [{ kind: "answer", date, choice: answer }]), day };
}

export const marginCallAnswer: ChoiceControl<AccountViewState> = {
  ...choice("answer", ["none", "pay", "buy-back", "cover", "ignore"], {
    get: ({ document }: AccountViewState) =>
      document.actions.find((action) => action.kind === "answer")?.choice ?? "none",
    set: (state, answer) =>
      edited(state, answer === "none" ? { actions: [] } : answered(state.document, answer)),
  }),
  inView: true,
};
