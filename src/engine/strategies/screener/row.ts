import { curveOf, isBreakEven, regionsOf } from "../../analysis/index.ts";
import { type Amount, DAYS_PER_YEAR, daysBetween, type JalaliDate } from "../../core/index.ts";
import type { MarketState, Queue, UnderlyingBoard } from "../../market/index.ts";
import { type CandidateLot, fillableLots, payoffFromKinks, profileOfLot, sumOverLot } from "../finder/lot.ts";
import type { CostedCandidate, CostedLeg, ScreenLeg } from "./screened-leg.ts";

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
  /**
   * How far the nearest break-even is from the price, as a share of it. A lot that gains on a large move either way
   * takes the farther, since the nearer would rank first a straddle so deep that it bets on one direction.
   */
  breakEvenMove: number | null;
  /** The fall that it takes before it loses, as a share of the price: 1 for any fall, and `null` where it loses already. */
  cushion: number | null;
  /** The same for a rise: `Infinity` where no rise brings a loss. */
  headroom: number | null;
  /** `Infinity` where it is unlimited, and negative where every price gains even after the costs of exercise. */
  worstLoss: number;
  worstLossShare: number | null;
  /** `null` where a quote's size is not known. */
  lots: number | null;
}

export const symbolsOf = ({ legs }: ScreenRow): string[] => legs.flatMap(({ symbol }) => symbol ?? []);

/** Takes off the noise of doubles, which would otherwise decide a tie or the sign of a zero. */
const cleaned = (rials: number): number => Math.round(rials * 1e4) / 1e4 + 0;

type RowOutcome = Pick<
  ScreenRow,
  "result" | "breakEvens" | "breakEvenMove" | "cushion" | "headroom" | "worstLoss"
>;

/** What a lot makes at today's price, and where that turns into a loss. */
function outcomeOf(lot: CandidateLot, costed: readonly CostedLeg[], fees: number, price: number): RowOutcome {
  const profile = profileOfLot(lot, lot.expiry);
  profile.intercept -= fees;
  const curve = curveOf(profile);
  const netAt = (final: number): number =>
    cleaned(costed.reduce((net, leg) => net - leg.exerciseCostAt(final), curve(final)));
  const { points, tail, worstLoss } = payoffFromKinks(profile, lot.strikes);

  const breakEvens = points
    .filter((_, index) => isBreakEven(points, index, tail))
    .map((point) => point.price);
  const moves = breakEvens.map((even) => Math.abs(even - price) / price);

  // The nearest losing prices under and over today's.
  let below = 0;
  let above = Infinity;
  const losesBetween = (from: number, to: number): void => {
    if (from < price) below = Math.max(below, Math.min(to, price));
    if (to > price) above = Math.min(above, Math.max(from, price));
  };
  for (const { from, to, outcome } of regionsOf(points, tail)) if (outcome === "loss") losesBetween(from, to);

  // As in the builder, a lot that loses nowhere is checked after the costs of exercise, which change at each strike.
  let worst = cleaned(worstLoss);
  for (const strike of worst <= 0 ? lot.strikes : []) {
    for (const beside of [Math.max(strike - 1, 0), strike + 1]) {
      const net = netAt(beside);
      if (net >= 0) continue;
      worst = Math.max(worst, -net);
      losesBetween(Math.min(beside, strike), Math.max(beside, strike));
    }
  }
  const result = netAt(price);
  return {
    result,
    breakEvens,
    breakEvenMove: moves.length > 0 ? (profile.slope > 0 ? Math.max : Math.min)(...moves) : null,
    cushion: result < 0 ? null : (price - below) / price,
    headroom: result < 0 ? null : (above - price) / price,
    worstLoss: worst,
  };
}

/** Written puts alone are backed by their whole strike value, out of which their margin is posted. */
function cashBacking(lot: CandidateLot): number | undefined {
  const isWrittenPuts = lot.legs.every(
    ({ leg: { trade } }) => trade.instrument.type === "put" && trade.side === "short",
  );
  return isWrittenPuts
    ? sumOverLot(lot, ({ listed }) => Number(listed?.strike) * Number(listed?.size))
    : undefined;
}

export function rowOf(
  board: UnderlyingBoard,
  market: MarketState,
  lot: CandidateLot<CostedCandidate>,
): ScreenRow {
  const costed = lot.legs.map((leg, n) => leg.times(lot.counts[n] as number));
  const fees = costed.reduce((sum, { fee }) => sum + fee, 0);
  const { result, breakEvens, breakEvenMove, cushion, headroom, worstLoss } = outcomeOf(
    lot,
    costed,
    fees,
    Number(market.price),
  );
  const margin = cleaned(lot.margin());
  const outlay = sumOverLot(lot, (leg) => leg.outlay) + fees;
  const capital = cleaned(outlay + (cashBacking(lot) ?? margin));
  // Futures tie up their margin, and cost nothing to open.
  const posted = market.rules.underlying.paidInFull
    ? 0
    : sumOverLot(lot, (leg) => (leg.listed ? 0 : leg.outlay));
  const days = daysBetween(market.date, lot.expiry);
  const isSized = lot.legs.every(({ listed, available }) => !listed || available !== undefined);
  const ofCapital = (rials: number): number | null => (capital > 0 ? rials / capital : null);
  return {
    boardId: board.id,
    underlying: board.name,
    isStem: board.isStem,
    price: market.price,
    queue: board.queue,
    legs: costed.map(({ shown }) => shown),
    expiry: lot.expiry,
    days,
    cost: cleaned(outlay - posted),
    margin,
    capital,
    periodReturn: ofCapital(result),
    yearlyReturn: ofCapital((result * DAYS_PER_YEAR) / days),
    worstLossShare: ofCapital(worstLoss),
    lots: isSized ? fillableLots(lot) : null,
    result,
    breakEvens,
    breakEvenMove,
    cushion,
    headroom,
    worstLoss,
  };
}
