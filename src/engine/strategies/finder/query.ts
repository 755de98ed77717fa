import { checkDay, targetAt } from "../../analysis/index.ts";
import { type Amount, amount, dec, InputError, type JalaliDate } from "../../core/index.ts";
import { expiriesOf } from "../../instruments/index.ts";
import { firstExpiry } from "../../portfolio/index.ts";
import { chainOf, type Strategy } from "../strategy.ts";

/** What the user expects, and what they can bear. */
export interface FinderQuery {
  /** The target range; a single target where the two are equal. */
  low: Amount;
  high: Amount;
  on: JalaliDate;
  /** The most capital to tie up. */
  budget: Amount;
  /** Absent where any limited loss is accepted. */
  worstLoss?: Amount;
  /** Also takes positions whose loss has no limit, unless `worstLoss` sets one. */
  unlimitedLoss?: boolean;
  /** Lets the close stand in for a missing bid or ask, as in a file saved after hours. */
  atClose?: boolean;
}

/** From "most likely" to "highest return": the weight of the return in `chance^(1 − w) × return^w`. */
export const RETURN_WEIGHTS = [0, 0.1, 0.25, 0.5, 1] as const;

const RANGE_POINTS = 9;
const MOST_BUDGET = 1e15;

/** The prices over which the result on the target date is averaged. */
export function targetPrices({ low, high }: FinderQuery): number[] {
  const [from, span] = [Number(low), Number(high) - Number(low)];
  return span === 0
    ? [from]
    : Array.from({ length: RANGE_POINTS }, (_, index) => from + (span * index) / (RANGE_POINTS - 1));
}

export function checkQuery(strategy: Strategy, query: FinderQuery): void {
  if (dec(query.low).gt(query.high)) throw new InputError("range-reversed", "high");
  const expiry = expiriesOf(chainOf(strategy).contracts).pop();
  if (!expiry) throw new InputError("board-expired", "board");
  checkDay(strategy.market, query.on, expiry);
}

/** A rise by the nearest expiry, on a round budget of a few contracts' worth of the underlying. */
export function firstQuery(strategy: Strategy): FinderQuery {
  const { book, market } = strategy;
  const { contracts } = chainOf(strategy);
  const ahead = expiriesOf(contracts).filter((expiry) => expiry > market.date);
  const on = ahead.find((expiry) => expiry >= firstExpiry(book, market)) ?? ahead[0] ?? market.date;
  const worth = Number(market.price) * (contracts[0]?.size ?? 1);
  const budget = Math.min(10 ** Math.ceil(Math.log10(2 * worth)), MOST_BUDGET);
  const target = targetAt(market, on, 1);
  return { low: target, high: target, on, budget: amount(budget), worstLoss: amount(budget / 2) };
}
