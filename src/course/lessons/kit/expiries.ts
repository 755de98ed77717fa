import {
  type AccountResult,
  ALLOCATIONS,
  accountOf,
  type ClearingReason,
  type ExpiryScenario,
  settle,
} from "../../../engine/clearing/index.ts";
import { type Amount, amount, type Decimal, total } from "../../../engine/core/index.ts";
import { type RequestChoice, seriesIn, withFunds, withRequests } from "../../expiries.ts";
import type { ExpiryViewState } from "../experiment-state.ts";
import type { ChoiceControl, LessonReading, RangeControl } from "../lesson.ts";
import { type ControlRange, choice, edited, range } from "./controls.ts";
import { reading } from "./readings.ts";

// States and controls for the expiry view. Each scenario has one series, and party ids that the view can name.

export const expiryView = (document: ExpiryScenario): ExpiryViewState => ({
  view: "expiry",
  document,
  played: false,
});

export const outcomeOf = (expiry: ExpiryScenario, id: string): AccountResult =>
  settle(expiry).accounts[id] as AccountResult;

export const assignedTo = (expiry: ExpiryScenario, id: string): number =>
  outcomeOf(expiry, id).assigned[seriesIn(expiry).id] ?? 0;

function transfersOf(
  expiry: ExpiryScenario,
  id: string,
  reason: ClearingReason,
): { amount: Amount; units: number }[] {
  return settle(expiry)
    .steps.flatMap((step) => step.transfers)
    .filter((transfer) => accountOf(transfer) === id && transfer.reason === reason);
}

/** The total that a party pays or receives for one reason. */
export const amountFor = (expiry: ExpiryScenario, id: string, reason: ClearingReason): Decimal =>
  total(transfersOf(expiry, id, reason).map((transfer) => transfer.amount));

/** The number of contracts on which a party pays or receives for one reason. */
export const contractsFor = (expiry: ExpiryScenario, id: string, reason: ClearingReason): number =>
  total(transfersOf(expiry, id, reason).map((transfer) => transfer.units))
    .div(seriesIn(expiry).size)
    .toNumber();

export function request(
  id: string,
  account: string,
  options: readonly RequestChoice[],
): ChoiceControl<ExpiryViewState> {
  return choice(id, options, {
    get: ({ document }) => document.requests.find((made) => made.account === account)?.settlement ?? "none",
    set: (state, settlement) => edited(state, withRequests(state.document, { [account]: settlement })),
  });
}

export function funds(
  id: string,
  account: string,
  asset: "cash" | "shares",
  span: ControlRange,
): RangeControl<ExpiryViewState> {
  return range(id, asset === "cash" ? "money" : "number", span, {
    get: ({ document }) =>
      Number(document.accounts.find((party) => party.id === account)?.[asset] ?? span[1]),
    set: (state, held) =>
      edited(
        state,
        withFunds(state.document, account, asset === "cash" ? { cash: amount(held) } : { shares: held }),
      ),
  });
}

export const method = choice("method", ALLOCATIONS, {
  get: ({ document }: ExpiryViewState) => document.allocation ?? document.rules.expiry.allocation.value,
  set: (state, allocation) => edited(state, { allocation }),
});

/** The learner's change in cash and in the underlying. */
export function yourOutcome({ document }: ExpiryViewState): LessonReading[] {
  const outcome = outcomeOf(document, "you");
  const { asset } = document.rules.underlying;
  return [reading("your-cash", "result", outcome.cash), reading(`your-${asset}`, "count", outcome[asset])];
}
