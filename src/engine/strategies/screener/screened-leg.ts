import { exerciseCosts } from "../../analysis/index.ts";
import { type Amount, amount, memoize, sumOf } from "../../core/index.ts";
import { feeSchedule, tradeFees } from "../../fees/index.ts";
import { moneyness } from "../../instruments/index.ts";
import { type Doubt, type MarketState, type TradeCaution, tradeCautions } from "../../market/index.ts";
import { isOption, type Trade } from "../../portfolio/index.ts";
import type { FeeSettings } from "../../rules/index.ts";
import type { CandidateLeg } from "../finder/candidate-legs.ts";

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

/** A leg at its count in one lot. Each charge is rounded by itself, so a lot's charges are the sums of its legs'. */
export interface CostedLeg {
  shown: ScreenLeg;
  fee: number;
  exerciseCostAt(price: number): number;
}

export interface CostedCandidate extends CandidateLeg {
  times(count: number): CostedLeg;
}

const totalOf = (charges: readonly { value: Amount }[]): number =>
  sumOf(charges.map(({ value }) => Number(value)));

/** Returns a function that gives a board's candidates their exact charges. */
export function withCosts(
  market: MarketState,
  fees: FeeSettings,
): (candidate: CandidateLeg) => CostedCandidate {
  const { rules } = market;
  const schedule = feeSchedule(market, fees);

  function exerciseCostOf(trade: Trade): CostedLeg["exerciseCostAt"] {
    if (!fees.charged || !isOption(trade)) return () => 0;
    let last: number | undefined;
    return memoize((price: number) => {
      if (moneyness(rules, trade.instrument, price) !== "in") return 0;
      // Charges on the strike are the same at every price in the money.
      if (last === undefined || schedule.exerciseBase.value !== "strike")
        last = totalOf(exerciseCosts({ trades: [trade], fees }, market, amount(price)));
      return last;
    });
  }

  return (candidate) => {
    const { leg, listed, available, doubts } = candidate;
    const times = memoize((count: number): CostedLeg => {
      const trade = { ...leg.trade, count: leg.trade.count * count };
      const cautions = tradeCautions(market, trade, listed);
      return {
        shown: { trade, symbol: listed?.symbol, available, doubts, cautions },
        fee: totalOf(tradeFees(rules, [trade], schedule)),
        exerciseCostAt: exerciseCostOf(trade),
      };
    });
    return { ...candidate, times };
  };
}
