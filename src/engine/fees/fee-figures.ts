import type { Side } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import type { Trade } from "../portfolio/index.ts";
import { deliveryCharges } from "./exercise-fees.ts";
import type { FeeSchedule } from "./schedule.ts";
import { tradeFeeRate } from "./trade-fees.ts";

// The charges again, in doubles and without explanations, fast enough for a whole market. A property test
// of the screener holds the two together.

/** Half up. Rounding error in doubles must not take an exact half down. */
const nearestWhole = (rials: number): number => Math.floor(rials * (1 + 1e-14) + 0.5);

/** The fee of one trade that is worth `value`. */
export function tradeFeeFigure(trade: Trade, value: number, schedule: FeeSchedule): number {
  return schedule.charged ? nearestWhole(value * Number(tradeFeeRate(trade, schedule).value)) : 0;
}

/** The exercise fee and delivery tax of a position, against the final price. Out of the money there are none. */
export function exerciseCostCurve(
  { rules, underlying }: MarketState,
  { instrument, side, count }: { instrument: Contract; side: Side; count: number },
  schedule: FeeSchedule,
): (price: number) => number {
  if (!schedule.charged) return () => 0;
  const [strike, units] = [Number(instrument.strike), instrument.size * count];
  const isTaxed =
    deliveryCharges(instrument, side).includes("tax") && !(underlying.fund && schedule.fundsExempt);
  const tax = isTaxed ? nearestWhole(Number(schedule.deliveryTax.value) * strike * units) : 0;
  const [rate, base] = [Number(schedule.exercise.value), schedule.exerciseBase.value];
  const rounds = rules.contract.roundsPrice.value;
  return (final) => {
    const price = rounds ? Math.round(final) : final;
    const inside = instrument.type === "call" ? price - strike : strike - price;
    if (inside <= 0) return 0;
    return (
      tax + nearestWhole(rate * (base === "strike" ? strike : base === "price" ? price : inside) * units)
    );
  };
}
