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
import type { ChoiceControl, RangeControl, Reading } from "../lesson.ts";
import type { ExpiryScene } from "../scene.ts";
import { choice, edited, range, type Span } from "./controls.ts";
import { reading } from "./readings.ts";

// Scenes of the expiry theatre. Each has one series, and parties whose names the theatre knows.

const SERIES = "series";

export type Deal = readonly [buyer: string, seller: string, count: number];

/** An option's expiry at a final price, among the parties to its trades. Nobody has asked for anything yet. */
export function expiryOf(
  on: Strategy,
  { type, strike, size, expiry }: OptionLeg,
  price: number,
  deals: Deal[],
): ExpiryScenario {
  const ids = new Set(deals.flatMap((deal) => [deal[0], deal[1]]));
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
    trades: deals.map(([buyer, seller, count]) => ({ series: SERIES, buyer, seller, count })),
    requests: [],
  };
}

type Choice = Settlement | "none";

export function asking(expiry: ExpiryScenario, choices: Record<string, Choice>): ExpiryScenario {
  const kept = expiry.requests.filter(({ account }) => !(account in choices));
  const made = Object.entries(choices).flatMap(([account, settlement]) =>
    settlement === "none" ? [] : [{ account, series: SERIES, settlement }],
  );
  return { ...expiry, requests: [...kept, ...made] };
}

export function having(
  expiry: ExpiryScenario,
  id: string,
  funds: Omit<ClearingAccount, "id">,
): ExpiryScenario {
  return {
    ...expiry,
    accounts: expiry.accounts.map((party) => (party.id === id ? { ...party, ...funds } : party)),
  };
}

export const theatre = (document: ExpiryScenario): ExpiryScene => ({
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

/** What a party pays or is paid for one purpose. */
export const movedFor = (expiry: ExpiryScenario, id: string, reason: ClearingReason): Decimal =>
  total(transfersOf(expiry, id, reason).map((transfer) => transfer.amount));

/** The contracts for which it does. */
export const contractsFor = (expiry: ExpiryScenario, id: string, reason: ClearingReason): number =>
  total(transfersOf(expiry, id, reason).map((transfer) => transfer.units))
    .div(expiry.series[0]?.size ?? 1)
    .toNumber();

export function request(id: string, account: string, options: readonly Choice[]): ChoiceControl<ExpiryScene> {
  return choice(id, options, {
    get: ({ document }) => document.requests.find((made) => made.account === account)?.settlement ?? "none",
    set: (scene, settlement) => edited(scene, asking(scene.document, { [account]: settlement })),
  });
}

export function funds(
  id: string,
  account: string,
  asset: "cash" | "shares",
  span: Span,
): RangeControl<ExpiryScene> {
  return range(id, asset === "cash" ? "money" : "number", span, {
    get: ({ document }) =>
      Number(document.accounts.find((party) => party.id === account)?.[asset] ?? span[1]),
    set: (scene, held) =>
      edited(
        scene,
        having(scene.document, account, asset === "cash" ? { cash: amount(held) } : { shares: held }),
      ),
  });
}

export const method = choice("method", ALLOCATIONS, {
  get: ({ document }: ExpiryScene) => document.allocation ?? rulesOf(document).expiry.allocation.value,
  set: (scene, allocation) => edited(scene, { allocation }),
});

/** What expiry did to the learner's own account. */
export function yourOutcome({ document }: ExpiryScene): Reading[] {
  const { cash, shares, futures } = outcomeOf(document, "you");
  const onFutures = rulesOf(document).underlying === "futures";
  return [
    reading("your-cash", "result", cash),
    onFutures ? reading("your-futures", "count", futures) : reading("your-shares", "count", shares),
  ];
}
