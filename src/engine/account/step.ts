import type { ExpiryScenario } from "../clearing/index.ts";
import type { Amount, Calculation, JalaliDate, OptionType } from "../core/index.ts";
import type { Adjustment, CorporateAction } from "../instruments/index.ts";
import type { Step, Transfer } from "../ledger/index.ts";
import type { CorporateEvent, ExpiryChoice, MarginCallAnswer, Order } from "./run.ts";
import type { AccountSnapshot } from "./state.ts";

/** `account` is the learner's free money and holdings, `margin` what is posted, `bank` the learner's money outside. */
export type AccountParty = "account" | "margin" | "bank" | "market" | "broker" | "company";

export type AccountReason =
  | "deposit"
  | "carried"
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

export interface AccountTransfer extends Transfer<AccountParty, AccountReason> {
  /** How the amount was worked out. */
  working: Calculation;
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
  | { kind: "expiry"; choice: ExpiryChoice; scenario: ExpiryScenario };

/**
 * The `explanation` is what each holding made in the step, before fees. Equity changes by those gains and
 * any deposits, less the fees.
 */
export type AccountStep = Step<
  AccountEvent & { day: number; date: JalaliDate; after: AccountSnapshot },
  AccountTransfer
>;
