import { yearsBetween } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, positionsOf } from "../portfolio/index.ts";
import { aged, type Curve, calibrate, valueCurve } from "../pricing/index.ts";
import type { Rulebook } from "../rules/index.ts";
import type { Margin } from "./contract-margin.ts";
import { marginGroups } from "./groups.ts";
import type { ContractMarginFigures } from "./offsets/offset.ts";
import { closesOf } from "./position-margin.ts";

// The rules of `contract-margin.ts` again, in doubles and without explanations, fast enough for a
// drag. A property test holds the two together.

function contractCurve(rules: Rulebook, contract: Contract, valueAt: Curve): Curve<ContractMarginFigures> {
  const { margin } = rules;
  const [a, b, step] = [Number(margin.a.value), Number(margin.b.value), Number(margin.step.value)];
  const strike = Number(contract.strike);
  return (price) => {
    const inside = contract.type === "call" ? price - strike : strike - price;
    const floor = b * (margin.bAppliesTo.value === "strike" ? strike : price);
    const base = Math.max(a * price + Math.min(inside, 0), floor) * contract.size;
    // Rounding error in doubles must not move an exact multiple to another step.
    const nearest = Math.round(base / step);
    const steps = Math.abs(base / step - nearest) <= 1e-13 * nearest ? nearest : base / step;
    const initial = (margin.rounding.value === "ceiling" ? Math.ceil(steps) : Math.floor(steps) + 1) * step;
    const close = valueAt(price) * contract.size;
    const required =
      margin.required.value === "initial-plus-close"
        ? initial + close
        : base + Math.max(close, inside * contract.size);
    return {
      initial,
      close,
      required: margin.requiredAtLeastInitial ? Math.max(required, initial) : required,
    };
  };
}

/** Margin against the underlying's price on the day `on`. Today's curve passes through today's figure. */
export function marginCurve(book: Book, market: MarketState, on = market.date): Curve<Margin<number>> {
  const { rules } = market;
  const positions = positionsOf(book, market);
  const share = Number(rules.margin.minimum.value);
  const close = closesOf(positions, market);
  const years = yearsBetween(market.date, on);
  const curveOf = (contract: Contract): Curve<ContractMarginFigures> =>
    contractCurve(rules, contract, valueCurve(aged(calibrate(contract, close(contract), market), years)));
  const groups = marginGroups(rules, positions).map((group) => ({
    count: group.count,
    at: group.offset.curve(group, curveOf),
  }));
  return (price) => {
    let initial = 0;
    let required = 0;
    for (const { count, at } of groups) {
      const unit = at(price);
      initial += count * unit.initial;
      required += count * unit.required;
    }
    return { initial, required, minimum: share * required };
  };
}
