import {
  type Amount,
  type Calculation,
  CONVENTION,
  given,
  groupedBy,
  nearest,
  product,
  sum,
} from "../core/index.ts";
import { instrumentId } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, isOption, subjectOf, type Trade, tradeValue } from "../portfolio/index.ts";
import { type Rule, type Rulebook, ruleRatio } from "../rules/index.ts";
import { type FeeSchedule, feeSchedule } from "./schedule.ts";

export function tradeFeeRate(trade: Trade, schedule: FeeSchedule): Rule<Amount> {
  if (isOption(trade)) return schedule.optionTrade;
  return trade.side === "long" ? schedule.underlyingBuy : schedule.underlyingSell;
}

/** One charge for each series, and for each side of the underlying, rounded once. None while fees are off. */
export function tradeFees(rules: Rulebook, trades: readonly Trade[], schedule: FeeSchedule): Calculation[] {
  if (!schedule.charged) return [];
  return groupedBy(trades, (trade) => (isOption(trade) ? instrumentId(trade.instrument) : trade.side)).map(
    (group) => {
      const [first] = group;
      const provenance = tradeFeeRate(first, schedule);
      const values = group.map((trade) => tradeValue(rules, trade));
      const traded = values.length > 1 ? [sum("strategy.traded", values)] : values;
      const rate = ruleRatio("strategy.feeRate", provenance);
      return nearest(
        { key: "strategy.fee", subject: subjectOf(first.instrument, first.side), provenance: CONVENTION },
        product("strategy.exactFee", [...traded, rate]),
      );
    },
  );
}

/** The fees of all of a book's trades: one term, or none while fees are off. Exercise costs belong to expiry. */
export function feesPaid({ trades, fees, carried }: Book, market: MarketState): Calculation[] {
  if (!fees.charged) return [];
  const earlier = carried && carried.fees !== "0" ? [given("position.carriedFees", carried.fees)] : [];
  return [sum("strategy.fees", [...earlier, ...tradeFees(market.rules, trades, feeSchedule(market, fees))])];
}
