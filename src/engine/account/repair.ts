import { amount, attempt, type InputError, type JalaliDate } from "../core/index.ts";
import { UNDERLYING } from "../instruments/index.ts";
import { withActions } from "./edits.ts";
import { obligationsOf, sharesToCover } from "./margin-calls.ts";
import { type AccountAction, type AccountRun, MAX_ACTIONS, type MarginCallAnswer } from "./run.ts";
import { neededCash, type Simulation, simulateAccount } from "./simulation.ts";
import type { AccountState } from "./state.ts";
import type { AccountStep } from "./step.ts";

// A run stores the learner's actions and not their results. Once a margin rule is corrected, an answer may
// meet no margin call, a call may meet no answer, or an order may lack money.
// The repairs keep the trades that the learner made.

/** Each repair simulates the run again. A run that needs more was never a valid one. */
const MOST_REPAIRS = 100;

const LACKS_MONEY = ["no-funds", "no-initial-margin"];

/** The account just before an action. The empty deposit carries the simulation past any open margin call. */
function stateBefore(run: AccountRun, index: number, date: JalaliDate): AccountState {
  const actions = [...run.actions.slice(0, index), { kind: "deposit", date, amount: "0" } as const];
  const steps = simulateAccount({ ...run, actions }).steps.filter((step) => step.date <= date);
  return (steps[steps.length - 1] as AccountStep).after;
}

/** The orders that make the trades of an answer to a margin call. Paying and ignoring made none. */
function ordersOf(
  run: AccountRun,
  index: number,
  answer: MarginCallAnswer & { date: JalaliDate },
): AccountAction[] {
  const { date, choice, count: most = Infinity } = answer;
  if (choice === "pay" || choice === "ignore") return [];
  const state = stateBefore(run, index, date);
  const order = { kind: "order", date, side: "long" } as const;
  if (choice === "cover") {
    const count = sharesToCover(state);
    return count > 0 ? [{ ...order, instrument: UNDERLYING, count }] : [];
  }
  const largest = run.market.rules.contract.orderSize.value.max;
  return obligationsOf(state).flatMap(({ instrument, count: held }) => {
    const count = Math.min(-held, most);
    const orders = Math.min(Math.ceil(count / largest), MAX_ACTIONS);
    return Array.from({ length: orders }, (_, at) => ({
      ...order,
      instrument,
      count: Math.min(largest, count - at * largest),
    }));
  });
}

/** Any other refusal is repaired only where it `follows` an earlier repair, by dropping its action. */
function repairOf(
  run: AccountRun,
  { code, path, details }: InputError,
  follows: boolean,
): AccountRun | undefined {
  if (code === "cash-too-little") return { ...run, cash: neededCash(run) };
  const index = Number(/^actions\[(\d+)/.exec(path)?.[1]);
  const action = run.actions[index];
  if (!action) return undefined;
  let replacement: AccountAction[];
  if (action.kind === "answer" && code === "no-margin-call") replacement = ordersOf(run, index, action);
  else if (LACKS_MONEY.includes(code))
    replacement = [{ kind: "deposit", date: action.date, amount: amount(String(details.lacking)) }, action];
  else if (follows) replacement = [];
  else return undefined;
  return {
    ...run,
    actions: [...run.actions.slice(0, index), ...replacement, ...run.actions.slice(index + 1)],
  };
}

/** The day of the first margin call that was closed out with no answer. The app asks for one, so such a call is new. */
export function unansweredCall({ steps }: Simulation): JalaliDate | undefined {
  const calls = steps.flatMap(
    ({ kind }, index) => (kind === "close-out" && steps[index - 1]?.after.marginCall) || [],
  );
  return calls.find(({ ignored }) => !ignored)?.since;
}

function withCallPaid(run: AccountRun, date: JalaliDate): AccountRun {
  const later = run.actions.filter((action) => action.date > date);
  return withActions(run, date, [{ kind: "answer", date, choice: "pay" }, ...later]);
}

/** A run that was made under another margin, with the fewest changes that let it stand under today's. */
export function repairedRun(stored: AccountRun): AccountRun {
  let run = stored;
  for (let repairs = 0; ; repairs++) {
    const { value, error } = attempt(() => simulateAccount(run));
    const mayGoOn = repairs < MOST_REPAIRS && run.actions.length < MAX_ACTIONS;
    if (error) {
      const next = mayGoOn && repairOf(run, error, repairs > 0);
      if (!next) throw error;
      run = next;
    } else {
      const date = mayGoOn && unansweredCall(value);
      if (!date) return run;
      run = withCallPaid(run, date);
    }
  }
}
