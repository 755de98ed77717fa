import type { Amount, JalaliDate } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";

/** Prices are quoted as the exchange quotes them; one that does not exist is absent. */
export interface ListedContract extends Contract {
  symbol?: string;
  close?: Amount;
  bid?: Amount;
  ask?: Amount;
}

/** How a document names its board. A market board travels whole, so that a link needs no file. */
export type BoardChoice =
  | { kind: "built-in"; id: string }
  | { kind: "practice"; expiry: JalaliDate }
  | { kind: "market"; contracts: ListedContract[]; expiryModelled?: false };

/** The contracts on offer for one underlying. */
export interface OptionChain {
  /** The notices print no prices, so built-in and practice boards are priced by the model. */
  prices: "model" | "market";
  contracts: readonly ListedContract[];
}
