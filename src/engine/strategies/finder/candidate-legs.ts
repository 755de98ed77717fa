import { capitalOf, curveOf, type PayoffProfile, profileOf } from "../../analysis/index.ts";
import { InputError, type JalaliDate, memoize, type Side, sumOf } from "../../core/index.ts";
import { feeSchedule, tradeFeeRate } from "../../fees/index.ts";
import { valueAt } from "../../instruments/index.ts";
import { type ContractMarginFigures, contractMargin, contractMarginFigures } from "../../margin/index.ts";
import type { ListedContract, MarketState } from "../../market/index.ts";
import { isOption, signedCount } from "../../portfolio/index.ts";
import { NO_FEES } from "../../rules/index.ts";
import { listedTrade, quoteTrade } from "../quoted-trades.ts";
import {
  chainOf,
  emptyStrategy,
  type QuotedTrade,
  type Strategy,
  withAddedLegs,
  withLegs,
} from "../strategy.ts";
import { type FinderQuery, targetPrices } from "./query.ts";

/** One count of a leg, with all that the search needs of it worked out once. Sums of these make a position. */
export interface CandidateLeg {
  leg: QuotedTrade;
  /** Paid to open it, fee included, or tied up by it; negative for a premium received. Margin is apart. */
  outlay: number;
  /** Its mean result over the target prices, on the target date. */
  atTarget: number;
  /** Of a written option that nothing offsets. */
  margin: ContractMarginFigures;
  profileOn(day: JalaliDate): PayoffProfile;
}

const NOT_WRITTEN: ContractMarginFigures = { initial: 0, required: 0, close: 0 };

function uncoveredMargin({ trade, mark }: QuotedTrade, { rules, price }: MarketState): ContractMarginFigures {
  if (!isOption(trade) || trade.side === "long") return NOT_WRITTEN;
  const written = { ...trade.instrument, close: mark?.close ?? trade.price };
  return contractMarginFigures(rules, written, contractMargin(rules, written, price));
}

export function candidateLeg(strategy: Strategy, query: FinderQuery, leg: QuotedTrade): CandidateLeg {
  const { trade } = leg;
  const { book, market } = withAddedLegs(emptyStrategy(strategy.market, NO_FEES), [leg]);
  const cost = valueAt(market.rules, trade.instrument, trade.price, signedCount(trade)).toNumber();
  const schedule = feeSchedule(market, strategy.book.fees);
  // Unrounded, so that it scales with the count.
  const fee = schedule.charged ? Math.abs(cost) * Number(tradeFeeRate(trade, schedule).value) : 0;
  const profileOn = memoize((day: JalaliDate): PayoffProfile => {
    const profile = profileOf(book, market, day);
    profile.intercept -= fee;
    return profile;
  });
  const results = targetPrices(query).map(curveOf(profileOn(query.on)));
  return {
    leg,
    outlay: fee + (isOption(trade) ? cost : Number(capitalOf(book, market).value)),
    atTarget: sumOf(results) / results.length,
    margin: uncoveredMargin(leg, market),
    profileOn,
  };
}

export type CandidateLegs = Map<ListedContract, Partial<Record<Side, CandidateLeg>>>;

/** What can really be bought and sold of the contracts that have not expired by the target date. */
export function candidateLegs(strategy: Strategy, query: FinderQuery): CandidateLegs {
  const { prices, contracts } = chainOf(strategy);
  const { market } = withLegs(strategy, []);
  const candidates: CandidateLegs = new Map();
  for (const contract of contracts) {
    if (contract.expiry < query.on) continue;
    for (const side of ["long", "short"] as const) {
      const leg = (prices === "market" ? listedTrade : quoteTrade)(market, contract, side, 1);
      if (!leg || (leg.trade.priceSource === "close" && !query.atClose)) continue;
      candidates.set(contract, { ...candidates.get(contract), [side]: candidateLeg(strategy, query, leg) });
    }
  }
  if (candidates.size > 0) return candidates;
  const closed = contracts.some(({ expiry, close }) => expiry >= query.on && Number(close) > 0);
  throw new InputError(closed ? "board-unquoted" : "board-unpriced", "board");
}
