import { analyze, profitAt } from "../../../engine/analysis/index.ts";
import { type Amount, amount, Decimal, dec, given } from "../../../engine/core/index.ts";
import { positionMargin } from "../../../engine/margin/index.ts";
import { sizeOf } from "../../../engine/portfolio/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { finalPriceFact, withLegChange, withoutPremiums } from "../markets.ts";
import type { Problem } from "../problem.ts";
import type { Rng } from "../rng.ts";
import { figure } from "../tasks.ts";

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
  const legs = original.legs.map((leg) => ({ ...leg, count: leg.count * times }));
  const position = { ...original, fees: false, legs };
  const rules = rulesOf(position);
  const sizes = new Set(legs.map((leg) => sizeOf(rules, leg)).filter((size) => size > 1));
  const [size] = sizes;
  const facts = size && sizes.size === 1 ? [given({ key: "strategy.size", unit: "number" }, size)] : [];
  const withUnitSize = withLegChange(position, () => ({ size: 1 }));
  const { maxLoss } = analyze(position);
  if (rng.chance(0.3) && !maxLoss.unlimited && dec(maxLoss.term.value).gt(0)) {
    const margin = positionMargin(position).required.value;
    const lossIf = (strategy: Strategy): Decimal => dec(profitAt(strategy, maxLoss.price ?? 0).value).neg();
    return {
      rulebook: rules.id,
      variant: "worst",
      position,
      facts,
      working: maxLoss.term,
      payoffChart: { strategy: position },
      ...figure("rial", maxLoss.term.value, {
        "forgot-premium": lossIf(withoutPremiums(position)),
        "forgot-size": lossIf(withUnitSize),
        "margin-for-worst-loss": margin === "0" ? undefined : margin,
      }),
    };
  }
  const price = priceNear(rng, position.underlying.price, 35);
  const working = profitAt(position, price);
  return {
    rulebook: rules.id,
    position,
    facts: [...facts, finalPriceFact(price)],
    working,
    payoffChart: { strategy: position, price },
    ...figure("result", working.value, {
      "forgot-premium": profitAt(withoutPremiums(position), price).value,
      "forgot-size": profitAt(withUnitSize, price).value,
    }),
  };
}
