import { type JalaliDate, yearsBetween } from "../core/index.ts";
import { quoteMultiplier } from "../instruments/index.ts";
import { europeanValue, solveVolatility, yieldOf } from "../pricing/index.ts";
import { type Rulebook, rulesOf } from "../rules/index.ts";
import type { Strategy } from "../strategies/index.ts";
import type { Margin } from "./contract-margin.ts";
import type { MarginGroup } from "./offsets.ts";
import { type MarkedOption, strategyGroups } from "./position-margin.ts";

// The rules of `position-margin.ts` again, in doubles and without explanations, for drawing at the
// pace of a drag. A property test holds the two together.

type Curve<T> = (price: number) => T;
/** For one contract; `close` is what buying it back would cost. */
export type ContractMarginFigures = { initial: number; required: number; close: number };
type Leg = MarkedOption & { volatility?: number };

/** One contract's close at each price: the model's, at the volatility that today's close implies. */
function closeCurve(rules: Rulebook, strategy: Strategy, leg: Leg, on: JalaliDate): Curve<number> {
  const { type, size } = leg;
  const { rate } = strategy;
  const [strike, carry] = [Number(leg.strike), yieldOf(rules, rate)];
  const close = (Number(leg.close) * quoteMultiplier(rules, size)) / size;
  const today = {
    type,
    strike,
    rate,
    yield: carry,
    spot: Number(strategy.underlying.price),
    years: yearsBetween(strategy.date, leg.expiry),
  };
  const belowFloor = close <= europeanValue({ ...today, vol: 0 });
  const vol =
    solveVolatility({ ...today, price: close }) ?? (belowFloor ? 0 : (leg.volatility ?? strategy.volatility));
  const years = Math.max(yearsBetween(on, leg.expiry), 0);
  // A close that no volatility explains keeps its distance from the model, which fades towards expiry.
  const unexplained =
    (close - europeanValue({ ...today, vol })) * (today.years > 0 ? years / today.years : 1);
  return (spot) =>
    Math.max(europeanValue({ type, spot, strike, years, rate, yield: carry, vol }) + unexplained, 0) * size;
}

function contractCurve(rules: Rulebook, leg: Leg, closeAt: Curve<number>): Curve<ContractMarginFigures> {
  const { margin } = rules;
  const [a, b, step] = [Number(margin.a.value), Number(margin.b.value), Number(margin.step.value)];
  const strike = Number(leg.strike);
  return (price) => {
    const inside = leg.type === "call" ? price - strike : strike - price;
    const floor = b * (margin.bAppliesTo.value === "strike" ? strike : price);
    const base = Math.max(a * price + Math.min(inside, 0), floor) * leg.size;
    // An exact multiple must not be taken for a hair more or less.
    const nearest = Math.round(base / step);
    const steps = Math.abs(base / step - nearest) <= 1e-13 * nearest ? nearest : base / step;
    const initial = (margin.rounding.value === "ceiling" ? Math.ceil(steps) : Math.floor(steps) + 1) * step;
    const close = closeAt(price);
    const required =
      margin.required.value === "initial-plus-close"
        ? initial + close
        : base + Math.max(close, inside * leg.size);
    return {
      initial,
      close,
      required: margin.requiredAtLeastInitial ? Math.max(required, initial) : required,
    };
  };
}

/** The margin of one unit of a group, from the figures of its written contracts. */
export function groupCurve<T extends Pick<Leg, "type" | "strike" | "size">>(
  group: MarginGroup<T>,
  curveOf: (leg: T) => Curve<ContractMarginFigures>,
): Curve<Omit<ContractMarginFigures, "close">> {
  if (group.kind === "covered-call") return () => ({ initial: 0, required: 0 });
  const short = curveOf(group.short);
  if (group.kind === "uncovered") return short;
  if (group.kind === "spread") {
    const gap = Number(group.long.strike) - Number(group.short.strike);
    const cap = Math.max(group.short.type === "call" ? gap : -gap, 0) * group.short.size;
    return (price) => {
      const { initial, required } = short(price);
      return { initial: Math.min(initial, cap), required: Math.min(required, cap) };
    };
  }
  const put = curveOf(group.put);
  return (price) => {
    const [ofCall, ofPut] = [short(price), put(price)];
    const callWins = ofCall.required >= ofPut.required * (1 - 1e-12);
    const [heavier, other] = callWins ? [ofCall, ofPut] : [ofPut, ofCall];
    return { initial: heavier.initial, required: heavier.required + other.close };
  };
}

/** Margin against the underlying's price on the day `on`. Today's curve passes through today's figure. */
export function marginCurve(strategy: Strategy, on: JalaliDate = strategy.date): Curve<Margin<number>> {
  const rules = rulesOf(strategy);
  const share = Number(rules.margin.minimum.value);
  const curveOf = (leg: Leg): Curve<ContractMarginFigures> =>
    contractCurve(rules, leg, closeCurve(rules, strategy, leg, on));
  const groups = strategyGroups(strategy).map((group) => ({
    count: group.count,
    at: groupCurve(group, curveOf),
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
