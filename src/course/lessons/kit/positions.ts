import {
  type Amount,
  amount,
  type Decimal,
  daysBetween,
  dec,
  type Numeric,
  type OptionType,
  type Side,
} from "../../../engine/core/index.ts";
import { type Contract, intrinsicValue } from "../../../engine/instruments/index.ts";
import { futuresMargin } from "../../../engine/margin/index.ts";
import {
  BUILT_IN_BOARDS,
  type BuiltInBoard,
  type MarketState,
  optionChain,
} from "../../../engine/market/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { quoteTrade, type Strategy } from "../../../engine/strategies/index.ts";
import { analysisOf, unitsOf } from "../../positions.ts";

/** A built-in board at a round price, for mental arithmetic. */
function board(id: BuiltInBoard["id"], price: number, volatility: number): MarketState {
  const { market } = BUILT_IN_BOARDS.find((listed) => listed.id === id) as BuiltInBoard;
  return { ...market, price: amount(price), volatility };
}

export const ZOB = board("zob", 500, 0.6);
export const KHODRO = board("khodro", 3000, 0.4);
export const SAFFRON = board("saffron", 410_000, 0.35);

export const priceOf = (market: MarketState): Decimal => dec(market.price);

/** An option at the board's only expiry, priced by the model unless `premium` is given. */
export function option(
  on: MarketState,
  side: Side,
  type: OptionType,
  strike: Numeric,
  { count = 1, premium }: { count?: number; premium?: Numeric } = {},
): Trade<Contract> {
  const size = on.rules.contract.size.value;
  const expiry = optionChain(on).contracts[0]?.expiry ?? on.date;
  const instrument = { type, strike: amount(strike), size, expiry };
  if (premium !== undefined) return { instrument, side, count, price: amount(premium) };
  return { ...quoteTrade(on, instrument, side, count).trade, instrument };
}

export const costOf = (strategy: Strategy): Decimal => dec(analysisOf(strategy).cost.value).abs();
export const breakEvensOf = (strategy: Strategy): Amount[] =>
  analysisOf(strategy).breakEvens.map(({ value }) => value);
export const daysToExpiry = (on: MarketState, { instrument }: Trade<Contract>): number =>
  daysBetween(on.date, instrument.expiry);

/** The margin of one futures contract at the board's price. */
export const futuresMarginOf = (on: MarketState): Decimal => dec(futuresMargin(on, 1)[0]?.value ?? 0);

/** A leg's whole intrinsic value, before its premium. */
export const grossAt = (leg: Trade<Contract>, price: Numeric): Decimal =>
  intrinsicValue(leg.instrument, price).times(unitsOf(leg));

/** One case of a worked calculation. */
export interface LegAtPrice {
  leg: Trade<Contract>;
  price: number;
}
