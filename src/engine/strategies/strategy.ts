import type { Amount, JalaliDate } from "../core/index.ts";
import type { Contract, Side } from "../instruments/index.ts";
import type { BoardChoice } from "../market/index.ts";
import type { FeeRates } from "../rules/index.ts";

export const MAX_LEGS = 24;

/** Where a leg's price came from. A leg without one has a price that the user typed. */
export type PriceSource = "model" | "ask" | "bid" | "close";

export interface OptionLeg extends Contract {
  side: Side;
  count: number;
  /** As the exchange quotes it: per share on TSE, per contract on IME. */
  premium: Amount;
  /** The closing price, quoted likewise; the premium unless given. */
  close?: Amount;
  /** This leg's own volatility; the strategy's unless given. */
  volatility?: number;
  priceSource?: PriceSource;
}

export interface UnderlyingLeg {
  type: "underlying";
  side: Side;
  /** Shares on TSE, futures contracts on IME. */
  count: number;
  /** Per share or gram. */
  price: Amount;
  priceSource?: PriceSource;
}

export type Leg = OptionLeg | UnderlyingLeg;

/** A checked strategy document, with its defaults filled in. */
export interface Strategy {
  kind: "strategy";
  version: 1;
  rulebook: string;
  date: JalaliDate;
  underlying: { name: string; price: Amount; fund?: boolean };
  /** Yearly fractions, continuously compounded. */
  volatility: number;
  rate: number;
  fees: boolean;
  feeRates?: FeeRates;
  /** What the writer has posted; today's required margin unless given. */
  postedMargin?: Amount;
  /** A practice board over the legs' expiries unless given. */
  board?: BoardChoice;
  legs: Leg[];
}

export function isOption(leg: Leg): leg is OptionLeg {
  return leg.type !== "underlying";
}

export function optionLegs(strategy: Strategy): OptionLeg[] {
  return strategy.legs.filter(isOption);
}

/** The day on which the result is judged; the strategy's own date when it holds no option. */
export function firstExpiry(strategy: Strategy): JalaliDate {
  return (
    optionLegs(strategy)
      .map((leg) => leg.expiry)
      .sort()[0] ?? strategy.date
  );
}
