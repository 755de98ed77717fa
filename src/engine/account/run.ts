import type { Amount, JalaliDate } from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import type { Book, Trade } from "../portfolio/index.ts";
import type { Client } from "./limits.ts";

export const MAX_DAYS = 2000;
export const MAX_ACTIONS = 10_000;

export const STORIES = ["calm", "rally", "crash", "queue", "halt"] as const;
export type StoryName = (typeof STORIES)[number];

export type PricePath =
  | { kind: "story"; story: StoryName }
  | { kind: "random"; seed: number }
  /** Multiples of the first price, spread evenly over the run. Corporate actions come on top. */
  | { kind: "drawn"; levels: number[] }
  /** Closes as they were printed, after the first day. A working day without one is a holiday or a halt. */
  | {
      kind: "closes";
      closes: { date: JalaliDate; close: Amount }[];
      /** Every day that was locked in a queue. Without it, a close at an edge of the band is taken for one. */
      queues?: { date: JalaliDate; side: "up" | "down" }[];
    };

/** Caps that replace the rulebook's, and what others hold against them. Each stays until it is set anew. */
export interface LimitFigures {
  clientCap?: number;
  marketCap?: number;
  /** The market's figure for the month, without the learner. */
  openInterest?: number;
  brokerEquity?: Amount;
  /** Uncovered obligations of the broker's other clients. */
  brokerObligations?: Amount;
}

export type CorporateEvent =
  /** `increase` is 2 for 200%. The theoretical price follows from it unless given. */
  (
    | { kind: "capital-increase"; increase: Amount; theoretical?: Amount }
    | { kind: "dividend"; amount: Amount }
  ) & {
    /** Set once the learner has stated it. In a replay, any other is a guess. */
    confirmed?: true;
  };

/** What happens to the learner. It takes effect before the first session on or after its date. */
export type RunEvent = { date: JalaliDate } & (
  | CorporateEvent
  /** `until` is the last day without trading. */
  | { kind: "halt"; until: JalaliDate }
  /** A fraction of the required margin, added to it; 0 lifts it. */
  | { kind: "extra-margin"; rate: Amount }
  | ({ kind: "limits" } & LimitFigures)
);

/** A trade to be made, at the day's close unless it names a price. */
export interface Order extends Pick<Trade, "instrument" | "side" | "count"> {
  price?: Amount;
}

export const MARGIN_CALL_CHOICES = ["pay", "buy-back", "cover", "ignore"] as const;
export type MarginCallChoice = (typeof MARGIN_CALL_CHOICES)[number];

export interface MarginCallAnswer {
  choice: MarginCallChoice;
  /** For a buy-back, the contracts closed in each position that needs margin; all unless given. */
  count?: number;
}

export interface ExpiryChoice {
  /** Whether to ask for the exercise of bought options that are in the money. */
  exercise: boolean;
  /** Whether to agree to cash, where the rulebook has it. */
  cash: boolean;
  /** Whether to bring in the money and buy the shares that settlement needs. */
  funded: boolean;
}

/** What the learner does, after the close of its date and at that close's prices. */
export type AccountAction = { date: JalaliDate } & (
  | ({ kind: "order" } & Order)
  | { kind: "deposit"; amount: Amount }
  | ({ kind: "answer" } & MarginCallAnswer)
  | ({ kind: "settle" } & ExpiryChoice)
);

/** The inputs of one simulation. Every figure is worked out from them. */
export interface AccountRun {
  /** On the first day. */
  market: MarketState;
  /** Its trades are taken up on the first day at their own prices, without the order checks. */
  book: Book;
  /** The last day, on which the front month expires. */
  expiry: JalaliDate;
  /** The money put in, out of which the book's trades are paid for. */
  cash: Amount;
  /** Whether the book's positions start at their closes and margin in `market`. Otherwise the model prices them. */
  fromCloses?: boolean;
  client: Client;
  /** The underlying's daily band. */
  band: Amount;
  /** All of its lunar holidays. A run keeps them and its band, so that no later change moves its days or prices. */
  holidays: JalaliDate[];
  path: PricePath;
  events: RunEvent[];
  /** Oldest first. */
  actions: AccountAction[];
  /** The day on show, counted from 0. It changes no figure. */
  day: number;
}
