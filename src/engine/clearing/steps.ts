import type { Amount, Decimal, Provenance, Side } from "../core/index.ts";
import type { Moneyness } from "../instruments/index.ts";
import { changeFor, type Step, type Transfer } from "../ledger/index.ts";
import type { Allocation } from "../rules/index.ts";
import type { Settlement } from "./scenario.ts";

/** Working days from the last trading day T, the day on which the position was opened, or the futures' own expiry. */
export type ClearingDay = number | "opening" | "futures";

/** What is paid or delivered for the contracts of one series. */
export const PAYMENTS = [
  "cash-settlement",
  "delivery",
  "strike",
  "futures",
  "marking",
  "default",
  "penalty",
  "fee",
  "tax",
] as const;
export type Payment = (typeof PAYMENTS)[number];

export type ClearingReason =
  Payment | "opening" | "exercise" | "lapse" | "premium" | "purchase" | "trade-fee";

/**
 * One movement between an account and the clearing house, which is `null`. In every step the house passes on
 * all that it takes in, but for fees and tax.
 */
export interface ClearingTransfer extends Transfer<string | null, ClearingReason> {
  series: string;
  /** The shares or grams under the contracts that this transfer is for. */
  units: number;
}

/** `cash-only` and `cash-first` are the two cash stages of the one-day procedure; `cash` is the cash day. */
export type MatchRound = "cash-only" | "cash-first" | "cash" | "halt" | "delivery-after-cash" | "delivery";

export type RefusalReason =
  | "above-position"
  | "cash-needs-profit"
  | "no-consent"
  | "not-in-the-money"
  | "no-cash-settlement"
  | "unfunded"
  | "no-margin"
  | "unmatched"
  | "goes-to-delivery";

export interface AccountCount {
  account: string;
  count: number;
}

export interface RequestLine extends AccountCount {
  side: Side;
  settlement: Settlement;
}

/** `count` contracts fell to an account that stood in the pool with `weight`. */
export interface AllocatedCount extends AccountCount {
  weight: number;
}

/** One sale's contracts that are still open, and how many of them were assigned. */
export interface QueuedLot extends AllocatedCount {
  trade: number;
}

export interface TrackedLine {
  holder: string;
  writer: string;
  count: number;
  /** The place of one of these contracts among the holder's, by which `trailOf` finds its way back. */
  rank: number;
}

/** How futures margins were met: by opposite futures of the near or a later month, or in cash. */
export interface CoverLine {
  account: string;
  near: number;
  far: number;
  cash: number;
  /** The money that the `cash` contracts take. */
  deposit: Amount;
}

/** Contracts still waiting, by each side's choice, as the notice of 1395 tabulates them. */
export interface WaitingTable {
  buyers: Record<Settlement, number>;
  writers: Record<Exclude<Settlement, "cash">, number>;
}

/** What became of a series' open interest, in contracts. `physical` includes futures opened. */
export interface SeriesResult {
  cash: number;
  physical: number;
  defaulted: number;
  lapsed: number;
}

export interface AllocationEvent {
  kind: "allocation";
  round: MatchRound;
  /** Whose contracts are being chosen: the writers', or those of too many buyers who want cash. */
  side: Side;
  method: Allocation;
  contracts: number;
  pool: number;
  lines: AllocatedCount[];
  queue?: QueuedLot[];
  pairs?: TrackedLine[];
}

export type ExpiryEvent =
  | { kind: "positions"; contracts: number }
  | { kind: "price"; price: Amount; moneyness: { series: string; moneyness: Moneyness }[] }
  | { kind: "requests"; lines: RequestLine[]; table?: WaitingTable }
  | { kind: "refusal"; reason: RefusalReason; lines: (AccountCount & { kept: number })[] }
  | { kind: "cover"; side: Side; lines: CoverLine[] }
  | AllocationEvent
  | { kind: "match"; round: MatchRound; contracts: number; pool: number; table?: WaitingTable }
  | { kind: "default"; contracts: number; lines: (AccountCount & { kept: number })[] }
  | { kind: "lapse"; contracts: number; moneyness: Moneyness }
  | { kind: "payment"; payment: Payment; total: Amount; contracts: number }
  | { kind: "futures-expiry"; lines: (AccountCount & { units: number })[] }
  | { kind: "premium"; net: Amount; fees: Amount }
  | { kind: "purchase"; count: number; cost: Amount }
  | ({ kind: "end" } & SeriesResult);

interface StepContext {
  day: ClearingDay;
  series?: string;
  /** The rule that the step applies. */
  provenance: Provenance;
}

export type ClearingStep = Step<ExpiryEvent & StepContext, ClearingTransfer>;

export type ClearingStepOf<Kind extends ClearingStep["kind"]> = Extract<ClearingStep, { kind: Kind }>;

/** The account at one end of a transfer; the clearing house is at the other. */
export function accountOf(transfer: ClearingTransfer): string {
  return transfer.from ?? transfer.to ?? "";
}

/** What a transfer adds to the account at its end: negative when the account gives. */
export function signedAmount(transfer: ClearingTransfer): Decimal {
  return changeFor(accountOf(transfer), transfer);
}

/** The first step that chooses among writers, or −1 if there is never a choice. */
export function assignmentIndex(steps: readonly ClearingStep[]): number {
  return steps.findIndex((step) => step.kind === "allocation" && step.side === "short");
}
