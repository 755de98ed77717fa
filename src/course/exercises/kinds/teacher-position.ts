import { analyze } from "../../../engine/analysis/index.ts";
import { type Amount, amount, Decimal, dec, given } from "../../../engine/core/index.ts";
import { unitsPerCount } from "../../../engine/instruments/index.ts";
import { bookMargin } from "../../../engine/margin/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { lossAt } from "../../positions.ts";
import { finalPriceFact } from "../givens.ts";
import { withoutPremiums, withUnitSize } from "../mistaken-positions.ts";
import type { Problem } from "../problem.ts";
import type { Rng } from "../rng.ts";
import { figure, resultProblem } from "../tasks.ts";

/** A random price within `percent` of `price`, rounded to three significant digits. */
export function priceNear(rng: Rng, price: Amount, percent: number): Amount {
  const moved = dec(price)
    .times(100 + rng.between(-percent, percent))
    .div(100);
  return amount(Decimal.max(moved.toSignificantDigits(3).round(), 1));
}

/** Scales the teacher's position, and asks for its result at a price or its maximum loss. */
export function teacherPositionProblem(rng: Rng, original: Strategy): Problem {
  const times = rng.between(1, 6);
  const { market } = original;
  const { rules } = market;
  const trades = original.book.trades.map((leg) => ({ ...leg, count: leg.count * times }));
  const book = { ...original.book, trades, fees: { ...original.book.fees, charged: false } };
  const position = { book, market };
  const sizes = new Set(
    trades.map(({ instrument }) => unitsPerCount(rules, instrument)).filter((size) => size > 1),
  );
  const [size] = sizes;
  const facts = size && sizes.size === 1 ? [given({ key: "strategy.size", unit: "number" }, size)] : [];

  const { maxLoss } = analyze(book, market);
  if (rng.chance(0.3) && !maxLoss.unlimited && dec(maxLoss.term.value).gt(0)) {
    const margin = bookMargin(book, market).required.value;
    const lossIf = (strategy: Strategy): Decimal => lossAt(strategy, maxLoss.price ?? 0);
    return {
      rulebook: rules.id,
      variant: "worst",
      position,
      facts,
      working: maxLoss.term,
      payoffChart: { strategy: position },
      ...figure("rial", maxLoss.term.value, {
        "forgot-premium": lossIf(withoutPremiums(position)),
        "forgot-size": lossIf(withUnitSize(position)),
        "margin-for-worst-loss": margin === "0" ? undefined : margin,
      }),
    };
  }
  const price = priceNear(rng, market.price, 35);
  return {
    rulebook: rules.id,
    facts: [...facts, finalPriceFact(price)],
    ...resultProblem(position, price, {
      "forgot-premium": withoutPremiums(position),
      "forgot-size": withUnitSize(position),
    }),
  };
}
