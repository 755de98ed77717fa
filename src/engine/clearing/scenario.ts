import type { Amount, JalaliDate } from "../core/index.ts";
import type { SeriesTerms } from "../instruments/index.ts";
import type { Allocation, FeeSettings, Rulebook } from "../rules/index.ts";

export const MAX_ACCOUNTS = 200_000;
export const MAX_TRADES = 2_000_000;

export const ALLOCATIONS = ["pro-rata", "time", "random", "tracking"] as const satisfies Allocation[];
export const SETTLEMENTS = ["cash", "cash-then-physical", "physical"] as const;
export type Settlement = (typeof SETTLEMENTS)[number];

/** The requests that each way of settling can meet, in the order in which it meets them. */
export const FOR_CASH: readonly Settlement[] = ["cash", "cash-then-physical"];
export const FOR_DELIVERY: readonly Settlement[] = ["cash-then-physical", "physical"];

export interface Series extends SeriesTerms {
  id: string;
  /** The option's last settlement price, per unit; its in-the-money amount unless given. */
  close?: Amount;
}

/** What a party has ready. Without `cash` or `shares` it has enough of them. */
export interface ClearingAccount {
  id: string;
  /** Shown in place of the id. */
  name?: string;
  cash?: Amount;
  shares?: number;
  /** Futures held before expiry, negative when short. */
  futures?: { near: number; far: number };
}

export interface MatchedTrade {
  series: string;
  buyer: string;
  seller: string;
  count: number;
}

/** A buyer's request to exercise, or a writer's consent to cash. */
export interface ExerciseRequest {
  account: string;
  series: string;
  settlement: Settlement;
  /** The whole position unless given. */
  count?: number;
  /** The buyer's consent to delivery at or out of the money. */
  outOfMoney?: boolean;
  /** The buyer's consent to cash for part of a contract. */
  fraction?: boolean;
}

/** All that the clearing house knows on the last trading day. */
export interface ExpiryScenario {
  rules: Rulebook;
  title?: string;
  /** The last trading day. Without it the days have names but no dates. */
  date?: JalaliDate;
  holidays?: JalaliDate[];
  /** On IME, when the futures themselves expire. */
  futuresExpiry?: JalaliDate;
  underlying: { name?: string; price: Amount; cashDayPrice?: Amount; halted?: boolean; fund?: boolean };
  /** The rulebook's method unless given. */
  allocation?: Allocation;
  seed: number;
  fees: FeeSettings;
  /** Per contract; the rulebook's share of the contract's value unless given. */
  futuresMargin?: Amount;
  series: Series[];
  accounts: ClearingAccount[];
  /** Oldest first. */
  trades: MatchedTrade[];
  requests: ExerciseRequest[];
}
