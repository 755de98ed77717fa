import type { JalaliDate, Side } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";
import type { Queue } from "./market-file.ts";
import type { Quote } from "./quote.ts";

export interface ListedContract extends Contract, Quote {
  symbol?: string;
  /** Contracts wanted at the bid and offered at the ask, where the board says. */
  bidSize?: number;
  askSize?: number;
  /** It had no trade on the board's day. */
  untraded?: true;
  /** Its file gave no size, so this is the usual one. */
  sizeAssumed?: true;
}

/** How many contracts a trade on this side can have at the best quote; `undefined` where that is not known. */
export function quoteSize(listed: ListedContract, side: Side): number | undefined {
  return side === "long" ? listed.askSize : listed.bidSize;
}

/** Where a market's contracts come from. A real board is held in the document, so that a link needs no file. */
export type BoardChoice =
  | { kind: "built-in"; id: string }
  | {
      kind: "practice";
      expiry: JalaliDate;
      /** The months after the first; two, 30 days apart, unless given. */
      later?: JalaliDate[];
      /** The example underlying that it is a board of, which gives it symbols. */
      example?: string;
    }
  | {
      kind: "market";
      contracts: ListedContract[];
      /** Set in older documents, which held IME's options on goods under the rulebook of its futures. */
      expiryModelled?: false;
      /** Set where a shared link carried only the contracts near the legs. */
      excerpt?: true;
      /** Set once its quotes have been dropped as out of date. */
      prices?: "model";
      /** The underlying stood in a queue, so its close may not be tradable. */
      queue?: Queue;
      /** Its prices are made up. */
      sample?: true;
    };

/** The contracts on offer for one underlying. */
export interface OptionChain {
  /** The notices print no prices, so built-in and practice boards are priced by the model. */
  prices: "model" | "market";
  contracts: readonly ListedContract[];
}
