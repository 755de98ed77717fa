import { curveOf, exerciseCosts, isBreakEven, regionsOf } from "../../analysis/index.ts";
import {
  type Amount,
  DAYS_PER_YEAR,
  daysBetween,
  type JalaliDate,
  memoize,
  sumOf,
} from "../../core/index.ts";
import { feeSchedule, tradeFees } from "../../fees/index.ts";
import { moneyness } from "../../instruments/index.ts";
import {
  type Doubt,
  hasPrice,
  type MarketState,
  optionChain,
  type Queue,
  type TradeCaution,
  tradeCautions,
  type UnderlyingBoard,
} from "../../market/index.ts";
import { isOption, type Trade } from "../../portfolio/index.ts";
import { type FeeSettings, NO_FEES } from "../../rules/index.ts";
import { quotedMarket } from "../board-strategy.ts";
import type { Preset } from "../catalogue/preset.ts";
import { type CandidateLeg, type CandidateLegs, candidateLegs } from "../finder/candidate-legs.ts";
import {
  type CandidateLot,
  eachLot,
  fillableLots,
  type LotPayoff,
  payoffFromKinks,
  profileOfLot,
  sumOverLot,
} from "../finder/lot.ts";
import { emptyStrategy } from "../strategy.ts";

/** One leg of a screened lot, at the board's price. */
export interface ScreenLeg {
  trade: Trade;
  /** Absent for the underlying. */
  symbol?: string;
  /** How many contracts its quote is for, where the board says. */
  available?: number;
  doubts: Doubt[];
  cautions: TradeCaution[];
}

/** One lot of a strategy on one board. Amounts are rials, and equal the builder's for the same legs. */
export interface ScreenRow {
  boardId: string;
  underlying: string;
  isStem?: true;
  price: Amount;
  queue?: Queue;
  legs: ScreenLeg[];
  expiry: JalaliDate;
  days: number;
  /** Paid to open it; negative where it pays. */
  cost: number;
  margin: number;
  capital: number;
  /** At an unchanged price, after the costs of exercise too. */
  result: number;
  /** `null` where nothing is tied up, as is `yearlyReturn`. */
  periodReturn: number | null;
  yearlyReturn: number | null;
  breakEvens: number[];
  /** How far the nearest break-even is from the price, as a share of it. */
  breakEvenMove: number | null;
  /** The fall that it takes before it loses, as a share of the price: 1 for any fall, and `null` where it loses already. */
  cushion: number | null;
  /** The same for a rise: `Infinity` where no rise brings a loss. */
  headroom: number | null;
  /** `Infinity` where it is unlimited, and negative where every price gains. */
  worstLoss: number;
  worstLossShare: number | null;
  /** `null` where a quote's size is not known. */
  lots: number | null;
}

export interface ScreenSettings {
  /** By exchange. */
  fees: Readonly<Record<MarketState["rules"]["exchange"], FeeSettings>>;
  /** Lets the close stand in for a missing bid or ask. */
  atClose?: boolean;
}

/** A leg at its count in one lot. Each charge is rounded by itself, so a lot's charges are the sums of its legs'. */
interface CostedLeg {
  shown: ScreenLeg;
  fee: number;
  exerciseCost: number;
}

interface ScreenedLeg extends CandidateLeg {
  times(count: number): CostedLeg;
}

function screenedLeg(market: MarketState, fees: FeeSettings, candidate: CandidateLeg): ScreenedLeg {
  const { leg, listed, available, doubts } = candidate;
  const totalOf = (charges: { value: Amount }[]): number => sumOf(charges.map(({ value }) => Number(value)));
  const times = memoize((count: number): CostedLeg => {
    const trade = { ...leg.trade, count: leg.trade.count * count };
    const shown = {
      trade,
      symbol: listed?.symbol,
      available,
      doubts,
      cautions: tradeCautions(market, trade, listed),
    };
    if (!fees.charged) return { shown, fee: 0, exerciseCost: 0 };
    const isExercised = isOption(trade) && moneyness(market.rules, trade.instrument, market.price) === "in";
    return {
      shown,
      fee: totalOf(tradeFees(market.rules, [trade], feeSchedule(market, fees))),
      exerciseCost: isExercised ? totalOf(exerciseCosts({ trades: [trade], fees }, market, market.price)) : 0,
    };
  });
  return { ...candidate, times };
}

/** Where the result turns, seen from today's price. */
function roomAround(
  { points, tail }: LotPayoff,
  price: number,
  loses: boolean,
): Pick<ScreenRow, "breakEvens" | "breakEvenMove" | "cushion" | "headroom"> {
  const breakEvens = points
    .filter((_, index) => isBreakEven(points, index, tail))
    .map((point) => point.price);
  const losses = regionsOf(points, tail).filter(({ outcome }) => outcome === "loss");
  const below = Math.max(0, ...losses.filter(({ from }) => from < price).map(({ to }) => to));
  const above = Math.min(...losses.filter(({ to }) => to > price).map(({ from }) => from));
  return {
    breakEvens,
    breakEvenMove:
      breakEvens.length > 0 ? Math.min(...breakEvens.map((even) => Math.abs(even - price))) / price : null,
    cushion: loses ? null : Math.max(price - below, 0) / price,
    headroom: loses ? null : Math.max(above - price, 0) / price,
  };
}

/** Takes off the noise of doubles, which would otherwise decide a tie or the sign of a zero. */
const cleaned = (rials: number): number => Math.round(rials * 1e4) / 1e4 + 0;

function rowOf(board: UnderlyingBoard, market: MarketState, lot: CandidateLot<ScreenedLeg>): ScreenRow {
  const price = Number(market.price);
  const costed = lot.legs.map((leg, n) => leg.times(lot.counts[n] as number));
  const fees = sumOf(costed.map(({ fee }) => fee));
  const profile = profileOfLot(lot, lot.expiry);
  profile.intercept -= fees;
  const payoff = payoffFromKinks(profile, lot.strikes);
  const result = cleaned(curveOf(profile)(price) - sumOf(costed.map(({ exerciseCost }) => exerciseCost)));

  const margin = cleaned(lot.margin());
  const paid = sumOverLot(lot, ({ outlay }) => outlay) + fees;
  // A written put alone is backed by its whole strike value, out of which its margin is posted.
  const isCashBacked = costed.every(
    ({ shown: { trade } }) => trade.instrument.type === "put" && trade.side === "short",
  );
  const backing = isCashBacked
    ? sumOverLot(lot, ({ listed }) => Number(listed?.strike) * Number(listed?.size))
    : margin;
  const capital = cleaned(paid + backing);
  // Futures tie up their margin, and cost nothing to open.
  const posted = market.rules.underlying.paidInFull
    ? 0
    : sumOverLot(lot, ({ listed, outlay }) => (listed ? 0 : outlay));

  const days = daysBetween(market.date, lot.expiry);
  const worstLoss = cleaned(payoff.worstLoss);
  const isSized = lot.legs.every(({ listed, available }) => !listed || available !== undefined);
  return {
    boardId: board.id,
    underlying: board.name,
    isStem: board.isStem,
    price: market.price,
    queue: board.queue,
    legs: costed.map(({ shown }) => shown),
    expiry: lot.expiry,
    days,
    cost: cleaned(paid - posted),
    margin,
    capital,
    result,
    periodReturn: capital > 0 ? result / capital : null,
    yearlyReturn: capital > 0 ? ((result / capital) * DAYS_PER_YEAR) / days : null,
    ...roomAround(payoff, price, result < 0),
    worstLoss,
    worstLossShare: capital > 0 ? worstLoss / capital : null,
    lots: isSized ? fillableLots(lot) : null,
  };
}

/**
 * Screens every board that has its underlying's price: one row for each lot of a preset that has its quotes and
 * does not expire today. The preset's legs must expire together. Each contract is worked out once for all presets.
 */
export function screener(
  boards: readonly UnderlyingBoard[],
  { fees, atClose }: ScreenSettings,
): (preset: Preset) => ScreenRow[] {
  const priced = boards.flatMap((board) => {
    if (board.price === null) return [];
    const open = board.contracts.filter((contract) => contract.expiry > board.date && hasPrice(contract));
    const market = quotedMarket(board, board.price, open);
    const candidates: CandidateLegs<ScreenedLeg> = candidateLegs(
      emptyStrategy(market, NO_FEES),
      optionChain(market).contracts,
      atClose,
      (candidate) => screenedLeg(market, fees[board.rules.exchange], candidate),
    );
    return [{ board, market, candidates }];
  });
  return (preset) => {
    const rows: ScreenRow[] = [];
    for (const { board, market, candidates } of priced)
      eachLot(market.rules, candidates, preset, (lot) => rows.push(rowOf(board, market, lot)));
    return rows;
  };
}

export const symbolsOf = ({ legs }: ScreenRow): string[] => legs.flatMap(({ symbol }) => symbol ?? []);
