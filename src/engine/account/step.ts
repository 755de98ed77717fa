import type { ExpiryScenario } from "../clearing/index.ts";
import type { Amount, Calculation, JalaliDate } from "../core/index.ts";
import type { Adjustment, Contract, CorporateAction, OptionType } from "../instruments/index.ts";
import type { CorporateEvent, ExpiryChoice, MarginCallAnswer, Order } from "./run.ts";
import type { AccountSnapshot } from "./state.ts";

/** `account` is the learner's free money and holdings, `margin` what is posted, `bank` the learner's own pocket. */
export type AccountParty = "account" | "margin" | "bank" | "market" | "broker" | "company";

export type AccountReason =
  | "deposit"
  | "premium"
  | "shares"
  | "contracts"
  | "futures"
  | "fee"
  | "initial-margin"
  | "proceeds-held"
  | "margin-added"
  | "margin-freed"
  | "call-paid"
  | "margin-drawn"
  | "variation"
  | "dividend"
  | "bonus-shares"
  | "adjusted"
  | "expired"
  | "settlement"
  | "exercise-costs";

export interface AccountTransfer {
  from: AccountParty;
  to: AccountParty;
  /** Money, shares or futures contracts, or one series. */
  asset: "cash" | "underlying" | Contract;
  /** Always positive, with its working. */
  amount: Calculation;
  reason: AccountReason;
}

export interface SeriesAdjustment extends Adjustment {
  type: OptionType;
  expiry: JalaliDate;
  count: number;
}

export type AccountEvent =
  | { kind: "open" }
  /** `called` is set on the close that issues a margin call. */
  | { kind: "close"; called: boolean }
  | { kind: "close-out" }
  | { kind: "extra-margin"; rate: Amount }
  | { kind: "limits" }
  | {
      kind: "adjustment";
      event: CorporateEvent;
      action: CorporateAction;
      series: SeriesAdjustment[];
      shares: { before: number; after: number };
      /** Shares that rounding left the covered calls short of, and that were bought for them. */
      toppedUp: number;
    }
  | { kind: "order"; order: Order; price: Amount }
  | { kind: "deposit" }
  | { kind: "answer"; answer: MarginCallAnswer }
  | { kind: "expiry"; choice: ExpiryChoice; document: ExpiryScenario };

/** Equity changes over a step by its gains and deposits, less its fees. */
export type AccountStep = AccountEvent & {
  day: number;
  date: JalaliDate;
  transfers: AccountTransfer[];
  /** What each holding made in this step, before fees. */
  gains: Calculation[];
  after: AccountSnapshot;
};
