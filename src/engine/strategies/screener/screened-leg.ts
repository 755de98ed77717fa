import { exerciseCostCurve, feeSchedule, tradeFeeFigure } from "../../fees/index.ts";
import { countUnit } from "../../instruments/index.ts";
import { type Doubt, type MarketState, type TradeCaution, tradeCautions } from "../../market/index.ts";
import { isOption, type Trade } from "../../portfolio/index.ts";
import type { FeeSettings } from "../../rules/index.ts";
import type { CandidateLeg } from "../finder/candidate-legs.ts";

/** One leg of a screened lot, at the board's price. */
export interface ScreenLeg {
  trade: Trade;
  /** What its count counts. */
  unit: ReturnType<typeof countUnit>;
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

/** Returns a function that gives a board's candidates their charges, rounded as the exchange does. */
export function withCosts(
  market: MarketState,
  fees: FeeSettings,
): (candidate: CandidateLeg) => CostedCandidate {
  const schedule = feeSchedule(market, fees);
  return (candidate) => {
    const { leg, listed, available, doubts, value } = candidate;
    const byCount: CostedLeg[] = [];
    function costed(count: number): CostedLeg {
      const trade = { ...leg.trade, count: leg.trade.count * count };
      return {
        shown: {
          trade,
          unit: countUnit(market.rules, trade.instrument),
          symbol: listed?.symbol,
          available,
          doubts,
          cautions: tradeCautions(market, trade, listed),
        },
        fee: tradeFeeFigure(trade, value * count, schedule),
        exerciseCostAt: isOption(trade) ? exerciseCostCurve(market, trade, schedule) : () => 0,
      };
    }
    return Object.assign(candidate, {
      times(count: number): CostedLeg {
        byCount[count] ??= costed(count);
        return byCount[count];
      },
    });
  };
}
