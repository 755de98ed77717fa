import { type Attempt, attempt } from "../errors.ts";
import type { Amount } from "../money.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import type { Book } from "./book.ts";
import { answerCall, obligationsOf, sharesToCover } from "./calls.ts";
import { act, type Life, liveDay, resume } from "./life.ts";
import type { MarketDay } from "./market-days.ts";
import { broughtIn } from "./progress.ts";
import {
  type AccountRun,
  type Action,
  CALL_CHOICES,
  type CallAnswer,
  type CallChoice,
  type ExpiryChoice,
} from "./run.ts";
import { expiring, settleMonth } from "./settlement.ts";
import type { Step } from "./step.ts";

export const USUAL_EXPIRY: ExpiryChoice = { exercise: true, cash: false, funded: true };

/** The step that an action would add after `step`, or its refusal. */
export function tryAction(run: AccountRun, life: Life, step: Step, action: Action): Attempt<Step> {
  return attempt(() => {
    const book = resume(run, life.days, step);
    act(book, action);
    return book.steps.pop() ?? step;
  });
}

/** The answers to a call that mean anything for this account. */
export function choicesAt(run: AccountRun, { after }: Step): CallChoice[] {
  return CALL_CHOICES.filter((choice) => choice !== "cover" || sharesToCover(rulesOf(run), after) > 0);
}

/** The counts for a buy-back: the fewest of each obligation that meet the call, and the most there are. */
export function buyBackRange(run: AccountRun, life: Life, step: Step): { enough: number; all: number } {
  const all = Math.max(1, ...obligationsOf(rulesOf(run), step.after).map(({ count }) => Math.abs(count)));
  let [short, enough] = [0, all];
  while (enough - short > 1) {
    const count = Math.floor((short + enough) / 2);
    const { value } = tryAction(run, life, step, {
      kind: "answer",
      date: step.date,
      choice: "buy-back",
      count,
    });
    if (value && !value.after.call) enough = count;
    else short = count;
  }
  return { enough, all };
}

/** Lives out the rest of a run unattended: each call gets `onCall`, and expiry is asked for and funded. */
export function liveOut(book: Book, days: readonly MarketDay[], onCall: "pay" | "ignore"): void {
  for (;;) {
    const { call } = book.balances;
    if (call && !call.ignored) answerCall(book, { choice: onCall });
    const next = days[book.day + 1];
    if (!next) break;
    liveDay(book, next);
  }
  if (expiring(book).length > 0) settleMonth(book, USUAL_EXPIRY);
}

/** Where one answer to a call leads, if nothing more is traded and later calls are paid. */
export interface Fork {
  answer: CallAnswer;
  steps: Step[];
}

/** Each answer that was open at the close that issued a call, lived out to expiry on the same prices. */
export function forksAt(run: AccountRun, life: Life, call: Step): Fork[] {
  const { enough, all } = buyBackRange(run, life, call);
  const answers = choicesAt(run, call).flatMap((choice): CallAnswer[] =>
    choice === "buy-back" && enough < all ? [{ choice, count: enough }, { choice }] : [{ choice }],
  );
  return answers.flatMap((answer) => {
    const book = resume(run, life.days, call);
    const { error } = attempt(() => {
      answerCall(book, answer);
      liveOut(book, life.days, "pay");
    });
    return error ? [] : [{ answer, steps: book.steps }];
  });
}

export interface Outcome {
  result: Amount;
  /** Money brought in since the call. */
  broughtIn: Amount;
}

/** How a course of steps stands at the end of a day. Settlement counts only once the learner has seen it. */
export function outcomeOn(steps: readonly Step[], call: Step, day: number, settled: boolean): Outcome {
  const last = steps.filter((step) => step.day <= day && (settled || step.kind !== "expiry")).pop() ?? call;
  return { result: last.after.result, broughtIn: broughtIn(call, last) };
}
