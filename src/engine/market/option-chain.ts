import type { JalaliDate } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";
import type { Quote } from "./quote.ts";

export interface ListedContract extends Contract, Quote {
  symbol?: string;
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
    };

/** The contracts on offer for one underlying. */
export interface OptionChain {
  /** The notices print no prices, so built-in and practice boards are priced by the model. */
  prices: "model" | "market";
  contracts: readonly ListedContract[];
}
