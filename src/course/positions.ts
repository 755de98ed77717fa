import { type Analysis, analyze, profitAt } from "../engine/analysis/index.ts";
import { type Calculation, type Decimal, dec, type Numeric, type Side } from "../engine/core/index.ts";
import { type Contract, UNDERLYING } from "../engine/instruments/index.ts";
import { bookMargin, type PositionMargin } from "../engine/margin/index.ts";
import type { MarketState } from "../engine/market/index.ts";
import type { Trade } from "../engine/portfolio/index.ts";
import { NO_FEES } from "../engine/rules/index.ts";
import { emptyStrategy, quoteTrade, type Strategy, withTrades } from "../engine/strategies/index.ts";

// Positions and their figures, for both lessons and exercises.

/** Shares, or futures contracts, at today's price. */
export const underlyingLeg = (on: MarketState, side: Side, count: number): Trade =>
  quoteTrade(on, UNDERLYING, side, count).trade;

export const holding = (on: MarketState, ...trades: Trade[]): Strategy =>
  withTrades(emptyStrategy(on, NO_FEES), trades);

export const analysisOf = ({ book, market }: Strategy): Analysis => analyze(book, market);

export const marginOf = ({ book, market }: Strategy): PositionMargin => bookMargin(book, market);

export const explainResult = ({ book, market }: Strategy, price: Numeric): Calculation =>
  profitAt(book, market, price);

export const resultAtExpiry = (strategy: Strategy, price: Numeric): Decimal =>
  dec(explainResult(strategy, price).value);

export const lossAt = (strategy: Strategy, price: Numeric): Decimal => resultAtExpiry(strategy, price).neg();

/** The shares or grams behind a leg. */
export const unitsOf = ({ instrument, count }: Trade<Contract>): number => instrument.size * count;

export const strikeValueOf = (leg: Trade<Contract>): Decimal =>
  dec(leg.instrument.strike).times(unitsOf(leg));
