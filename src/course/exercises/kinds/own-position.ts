import { analyze, profitAt } from "../../../engine/analysis/index.ts";
import { type Amount, amount, Decimal, dec, given } from "../../../engine/core/index.ts";
import { positionMargin } from "../../../engine/margin/index.ts";
import { sizeOf } from "../../../engine/portfolio/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import type { Dice } from "../dice.ts";
import { altered, finalPriceFact, withoutPremiums } from "../markets.ts";
import type { Problem } from "../problem.ts";
import { figure } from "../tasks.ts";

/** A round price within `percent` of another. */
export function priceNear(dice: Dice, price: Amount, percent: number): Amount {
  const moved = dec(price)
    .times(100 + dice.between(-percent, percent))
    .div(100);
  return amount(Decimal.max(moved.toSignificantDigits(3).round(), 1));
}

/** The teacher's position in a size of the learner's own: its result at some price, or its worst loss. */
export function ownPosition(dice: Dice, original: Strategy): Problem {
  const times = dice.between(1, 6);
  const legs = original.legs.map((leg) => ({ ...leg, count: leg.count * times }));
  const position = { ...original, fees: false, legs };
  const rules = rulesOf(position);
  const sizes = new Set(legs.map((leg) => sizeOf(rules, leg)).filter((size) => size > 1));
  const [size] = sizes;
  const facts = size && sizes.size === 1 ? [given({ key: "strategy.size", unit: "number" }, size)] : [];
  const sizeless = altered(position, () => ({ size: 1 }));
  const { maxLoss } = analyze(position);
  if (dice.chance(0.3) && !maxLoss.unlimited && dec(maxLoss.term.value).gt(0)) {
    const margin = positionMargin(position).required.value;
    const lossIf = (strategy: Strategy): Decimal => dec(profitAt(strategy, maxLoss.price ?? 0).value).neg();
    return {
      rulebook: rules.id,
      variant: "worst",
      position,
      facts,
      working: maxLoss.term,
      picture: { strategy: position },
      ...figure("rial", maxLoss.term.value, {
        "forgot-premium": lossIf(withoutPremiums(position)),
        "forgot-size": lossIf(sizeless),
        "margin-for-worst-loss": margin === "0" ? undefined : margin,
      }),
    };
  }
  const price = priceNear(dice, position.underlying.price, 35);
  const working = profitAt(position, price);
  return {
    rulebook: rules.id,
    position,
    facts: [...facts, finalPriceFact(price)],
    working,
    picture: { strategy: position, price },
    ...figure("result", working.value, {
      "forgot-premium": profitAt(withoutPremiums(position), price).value,
      "forgot-size": profitAt(sizeless, price).value,
    }),
  };
}
