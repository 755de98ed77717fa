import { analyze, profitAt } from "../../../engine/analysis/index.ts";
import { amount, type Decimal, daysBetween, dec, type Numeric } from "../../../engine/core/index.ts";
import type { OptionType, Side } from "../../../engine/instruments/index.ts";
import { BUILT_IN_BOARDS, type BuiltInBoard, boardOf } from "../../../engine/market/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import {
  emptyStrategy,
  type Leg,
  legFor,
  type OptionLeg,
  type Strategy,
} from "../../../engine/strategies/index.ts";

/** A built-in board at a round price, for mental arithmetic. */
function board(id: BuiltInBoard["id"], price: number, volatility: number): Strategy {
  const empty = emptyStrategy(BUILT_IN_BOARDS.find((listed) => listed.id === id) as BuiltInBoard);
  return { ...empty, underlying: { ...empty.underlying, price: amount(price) }, volatility };
}

export const ZOB = board("zob", 500, 0.6);
export const KHODRO = board("khodro", 3000, 0.4);
export const SAFFRON = board("saffron", 410_000, 0.35);

export const priceOf = (strategy: Strategy): Decimal => dec(strategy.underlying.price);

/** An option at the board's only expiry, priced by the model unless `premium` is given. */
export function option(
  on: Strategy,
  side: Side,
  type: OptionType,
  strike: Numeric,
  { count = 1, premium }: { count?: number; premium?: Numeric } = {},
): OptionLeg {
  const size = rulesOf(on).contract.size.value;
  const expiry = boardOf(on).contracts[0]?.expiry ?? on.date;
  const leg = legFor(on, { type, strike: amount(strike), size, expiry }, side, count);
  return premium === undefined ? leg : { ...leg, premium: amount(premium), priceSource: undefined };
}

export const holding = (on: Strategy, ...legs: Leg[]): Strategy => ({ ...on, legs });

export const resultAt = (strategy: Strategy, price: Numeric): Decimal => dec(profitAt(strategy, price).value);

export const lossAt = (strategy: Strategy, price: Numeric): Decimal => resultAt(strategy, price).neg();

export const costOf = (strategy: Strategy): Decimal => dec(analyze(strategy).cost.value).abs();

export const breakEvensOf = (strategy: Strategy): string[] =>
  analyze(strategy).breakEvens.map(({ value }) => value);

export const daysToExpiry = (on: Strategy, leg: OptionLeg): number => daysBetween(on.date, leg.expiry);

/** The margin of one futures contract at the board's price. */
export function futuresMarginOf(on: Strategy): Decimal {
  const { margin, contract } = rulesOf(on);
  return priceOf(on)
    .times(contract.size.value)
    .times(margin.futures?.value ?? 0);
}

/** Without a `priceSource`, the model no longer reprices the leg. */
export const withFixedPremium = (leg: OptionLeg): OptionLeg => ({ ...leg, priceSource: undefined });
