import {
  type AccountResult,
  ALLOCATIONS,
  accountOf,
  type ClearingAccount,
  type ClearingReason,
  type ExpiryScenario,
  type Settlement,
  settle,
} from "../../../engine/clearing/index.ts";
import { amount, type Decimal, total } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { OptionLeg, Strategy } from "../../../engine/strategies/index.ts";
import type { ExpiryViewState } from "../experiment-state.ts";
import type { ChoiceControl, LessonReading, RangeControl } from "../lesson.ts";
import { type ControlRange, choice, edited, range } from "./controls.ts";
import { reading } from "./readings.ts";

// States and controls for the expiry view. Each scenario has one series, and party ids that the view can name.

const SERIES = "series";

export type TradeRow = readonly [buyer: string, seller: string, count: number];

/** An expiry scenario at a final price, with no exercise requests yet. */
export function expiryOf(
  on: Strategy,
  { type, strike, size, expiry }: OptionLeg,
  price: number,
  trades: TradeRow[],
): ExpiryScenario {
  const ids = new Set(trades.flatMap((trade) => [trade[0], trade[1]]));
  return {
    kind: "expiry",
    version: 1,
    rulebook: on.rulebook,
    date: expiry,
    underlying: { name: on.underlying.name, price: amount(price) },
    seed: 1,
    fees: false,
    series: [{ id: SERIES, type, strike, size }],
    accounts: [...ids].map((id) => ({ id })),
    trades: trades.map(([buyer, seller, count]) => ({ series: SERIES, buyer, seller, count })),
    requests: [],
  };
}

type RequestChoice = Settlement | "none";

export function withRequests(expiry: ExpiryScenario, choices: Record<string, RequestChoice>): ExpiryScenario {
  const others = expiry.requests.filter(({ account }) => !(account in choices));
  const made = Object.entries(choices).flatMap(([account, settlement]) =>
    settlement === "none" ? [] : [{ account, series: SERIES, settlement }],
  );
  return { ...expiry, requests: [...others, ...made] };
}

export function withFunds(
  expiry: ExpiryScenario,
  id: string,
  funds: Omit<ClearingAccount, "id">,
): ExpiryScenario {
  return {
    ...expiry,
    accounts: expiry.accounts.map((party) => (party.id === id ? { ...party, ...funds } : party)),
  };
}

export const expiryView = (document: ExpiryScenario): ExpiryViewState => ({
  view: "expiry",
  document,
  played: false,
});

export const outcomeOf = (expiry: ExpiryScenario, id: string): AccountResult =>
  settle(expiry).accounts[id] as AccountResult;

export const assignedTo = (expiry: ExpiryScenario, id: string): number =>
  outcomeOf(expiry, id).assigned[SERIES] ?? 0;

function transfersOf(
  expiry: ExpiryScenario,
  id: string,
  reason: ClearingReason,
): { amount: string; units: number }[] {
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
    .div(expiry.series[0]?.size ?? 1)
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
  get: ({ document }: ExpiryViewState) => document.allocation ?? rulesOf(document).expiry.allocation.value,
  set: (state, allocation) => edited(state, { allocation }),
});

/** The learner's change in cash and in the underlying. */
export function yourOutcome({ document }: ExpiryViewState): LessonReading[] {
  const { cash, shares, futures } = outcomeOf(document, "you");
  const onFutures = rulesOf(document).underlying === "futures";
  return [
    reading("your-cash", "result", cash),
    onFutures ? reading("your-futures", "count", futures) : reading("your-shares", "count", shares),
  ];
}
