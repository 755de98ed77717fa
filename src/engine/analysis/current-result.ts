import { type Amount, amount, type Calculation, dec, difference, nearestRial, sum } from "../core/index.ts";
import { feesPaid } from "../fees/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, positionsOf, realisedResult, unrealisedResult } from "../portfolio/index.ts";
import { profitAt } from "./payoff.ts";

/** The result at today's closes. A loss is negative. */
export interface CurrentResult {
  realised: Calculation;
  unrealised: Calculation;
  /** Absent while fees are off. */
  fees?: Calculation;
  /** Realised plus unrealised, less fees. */
  total: Calculation;
}

export function currentResult(book: Book, market: MarketState): CurrentResult {
  const realised = realisedResult(book, market);
  const unrealised = unrealisedResult(positionsOf(book, market), market);
  const [fees] = feesPaid(book, market);
  const gross = sum(fees ? "strategy.beforeFees" : "position.result", [realised, unrealised]);
  return { realised, unrealised, fees, total: fees ? difference("position.result", gross, fees) : gross };
}

/** What a position that gains today loses at its first expiry, if the price stays where it is. */
export function lossIfUnmoved(book: Book, market: MarketState): Amount | undefined {
  const atExpiry = dec(profitAt(book, market, market.price).value);
  return atExpiry.lt(0) && dec(currentResult(book, market).total.value).gt(0)
    ? amount(nearestRial(atExpiry.neg()))
    : undefined;
}
