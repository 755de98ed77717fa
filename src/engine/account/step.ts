import type { JalaliDate } from "../calendar/jalali.ts";
import type { Contract, OptionType } from "../contracts/option.ts";
import type { Expiry } from "../expiry/expiry.ts";
import type { Term } from "../explanation.ts";
import type { Amount } from "../money.ts";
import type { Adjustment, CorporateAction } from "./adjustment.ts";
import type { CallAnswer, CorporateEvent, ExpiryChoice, Order } from "./run.ts";
import type { Standing } from "./standing.ts";

/** `account` is the learner's free money and holdings, `margin` what is posted, `bank` the learner's own pocket. */
export type Party = "account" | "margin" | "bank" | "market" | "broker" | "company";

export type Reason =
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

export interface Transfer {
  from: Party;
  to: Party;
  /** Money, shares or futures contracts, or one series. */
  asset: "cash" | "underlying" | Contract;
  /** Always positive, with its working. */
  amount: Term;
  reason: Reason;
}

export interface SeriesAdjustment extends Adjustment {
  type: OptionType;
  expiry: JalaliDate;
  count: number;
}

export type Happening =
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
  | { kind: "answer"; answer: CallAnswer }
  | { kind: "expiry"; choice: ExpiryChoice; document: Expiry };

/** Equity changes over a step by its gains and deposits, less its fees. */
export type Step = Happening & {
  day: number;
  date: JalaliDate;
  transfers: Transfer[];
  /** What each holding made in this step, before fees. */
  gains: Term[];
  after: Standing;
};
