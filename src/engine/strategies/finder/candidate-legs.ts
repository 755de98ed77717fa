import { capitalOf, type PayoffProfile, profileOf } from "../../analysis/index.ts";
import { type JalaliDate, memoize, type Side } from "../../core/index.ts";
import { feeSchedule, tradeFeeRate } from "../../fees/index.ts";
import { type Contract, UNDERLYING, underlyingLot, valueAt } from "../../instruments/index.ts";
import { type ContractMarginFigures, uncoveredFigures } from "../../margin/index.ts";
import {
  type Doubt,
  doubtsOf,
  type ListedContract,
  type MarketState,
  quoteSize,
} from "../../market/index.ts";
import { isOption, signedCount, type Trade } from "../../portfolio/index.ts";
import { pricingInputs } from "../../pricing/index.ts";
import { NO_FEES } from "../../rules/index.ts";
import { type StrikeGrid, strikeGrids } from "../catalogue/expiry-slices.ts";
import { quoteTrade } from "../quoted-trades.ts";
import { emptyStrategy, type QuotedTrade, type Strategy, withAddedLegs } from "../strategy.ts";

/** One count of a leg, with all that a search needs of it worked out once. Sums of these make a position. */
export interface CandidateLeg {
  leg: QuotedTrade;
  /** Absent for the underlying. */
  listed?: ListedContract;
  /** What it trades for, on either side. */
  value: number;
  /** Paid to open it, fee included, or tied up by it; negative for a premium received. Margin is apart. */
  outlay: number;
  /** Of a written option that nothing offsets. */
  margin: ContractMarginFigures;
  /** How many of it the best quote can fill, where the board says. */
  available?: number;
  doubts: Doubt[];
  profileOn(day: JalaliDate): PayoffProfile;
}

const NOT_WRITTEN: ContractMarginFigures = { initial: 0, required: 0, close: 0 };

/** On its own last day an option needs no model. By parity a call is a put and the underlying. */
function profileAtExpiry(trade: Trade<Contract>, market: MarketState, paid: number): PayoffProfile {
  const { instrument } = trade;
  const units = signedCount(trade) * instrument.size;
  const inputs = pricingInputs(instrument, market, instrument.expiry);
  const slope = inputs.type === "call" ? units : 0;
  inputs.type = "put";
  return { intercept: -paid - slope * inputs.strike, slope, puts: [{ units, inputs }] };
}

function candidateLeg(
  { book: { fees }, market }: Strategy,
  leg: QuotedTrade,
  listed?: ListedContract,
): CandidateLeg {
  const { trade, mark } = leg;
  const alone = (): Strategy => withAddedLegs(emptyStrategy(market, NO_FEES), [leg]);
  const cost = valueAt(market.rules, trade.instrument, trade.price, signedCount(trade)).toNumber();
  const value = Math.abs(cost);
  // Unrounded, so that it scales with the count.
  const fee = fees.charged ? value * Number(tradeFeeRate(trade, feeSchedule(market, fees)).value) : 0;
  const isQuoted = trade.priceSource === "bid" || trade.priceSource === "ask";
  return {
    leg,
    listed,
    value,
    outlay: fee + (isOption(trade) ? cost : Number(capitalOf(alone().book, market).value)),
    margin:
      isOption(trade) && trade.side === "short"
        ? uncoveredFigures(market, { ...trade.instrument, close: mark?.close ?? trade.price })
        : NOT_WRITTEN,
    available: listed && isQuoted ? quoteSize(listed, trade.side) : undefined,
    doubts: doubtsOf(market, trade, listed),
    profileOn: memoize((day: JalaliDate): PayoffProfile => {
      if (isOption(trade) && trade.instrument.expiry === day)
        return profileAtExpiry(trade, market, cost + fee);
      const own = alone();
      const profile = profileOf(own.book, own.market, day);
      profile.intercept -= fee;
      return profile;
    }),
  };
}

/** What a search may trade on one board. Each leg is worked out when it is first asked for. */
export interface CandidateLegs<Leg extends CandidateLeg> {
  grids(twoExpiries: boolean): StrikeGrid[];
  /** `undefined` where the contract has no price on that side. */
  option(contract: ListedContract, side: Side): Leg | undefined;
  /** The shares or futures behind one contract of this size. */
  underlying(size: number, side: Side): Leg;
}

/** How one search prices and keeps its legs. */
interface LegSource<Leg> {
  /** One contract's trade, where it has a price. */
  quote(contract: ListedContract, side: Side): QuotedTrade | undefined;
  /** Lets the close stand in for a missing bid or ask. */
  atClose?: boolean;
  /** Adds the search's own figures to a leg. */
  extend(candidate: CandidateLeg): Leg;
}

export function candidateLegs<Leg extends CandidateLeg>(
  strategy: Strategy,
  contracts: readonly ListedContract[],
  { quote, atClose, extend }: LegSource<Leg>,
): CandidateLegs<Leg> {
  const { market } = strategy;
  const optionsOn = (side: Side) =>
    memoize((contract: ListedContract) => {
      const leg = quote(contract, side);
      if (!leg || (leg.trade.priceSource === "close" && !atClose)) return undefined;
      return extend(candidateLeg(strategy, leg, contract));
    });
  const [bought, written] = [optionsOn("long"), optionsOn("short")];
  const underlyings = memoize((side: Side) =>
    memoize((size: number) =>
      extend(
        candidateLeg(strategy, quoteTrade(market, UNDERLYING, side, size / underlyingLot(market.rules))),
      ),
    ),
  );
  return {
    grids: memoize((twoExpiries: boolean) => strikeGrids(contracts, twoExpiries)),
    option: (contract, side) => (side === "long" ? bought : written)(contract),
    underlying: (size, side) => underlyings(side)(size),
  };
}
