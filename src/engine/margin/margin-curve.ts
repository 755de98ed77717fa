import { groupedBy, type JalaliDate, memoize, yearsBetween } from "../core/index.ts";
import { type Contract, instrumentId, quoteToUnit } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, positionsOf } from "../portfolio/index.ts";
import { aged, type Curve, calibrate, valueCurve } from "../pricing/index.ts";
import type { Rulebook } from "../rules/index.ts";
import {
  type ContractMarginFigures,
  floorIsOnStrike,
  type Margin,
  type MarginLevels,
  type WrittenOption,
} from "./contract-margin.ts";
import {
  type Grouping,
  type GroupingChoices,
  groupedMargin,
  groupingChoices,
  leastGrouping,
  type MarginGroup,
  MOST_WORK,
} from "./groups.ts";
import type { FiguresOf } from "./offsets/offset.ts";
import { closesOf } from "./position-margin.ts";

// The rules of `contract-margin.ts` again, in doubles and without explanations, fast enough for a
// drag. A property test holds the two together.

function contractCurve(rules: Rulebook, contract: Contract, valueAt: Curve): Curve<ContractMarginFigures> {
  const { margin } = rules;
  const [a, b, step] = [Number(margin.a.value), Number(margin.b.value), Number(margin.step.value)];
  const strike = Number(contract.strike);
  const onStrike = floorIsOnStrike(rules, contract);
  return (price) => {
    const inside = contract.type === "call" ? price - strike : strike - price;
    const floor = b * (onStrike ? strike : price);
    const base = Math.max(a * price + Math.min(inside, 0), floor) * contract.size;
    // Rounding error in doubles must not move an exact multiple to another step.
    const nearest = Math.round(base / step);
    const steps = Math.abs(base / step - nearest) <= 1e-13 * nearest ? nearest : base / step;
    const initial = (Math.floor(steps) + 1) * step;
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

/** One written contract's margin at its close, when nothing offsets it. */
export function uncoveredFigures(
  { rules, price }: MarketState,
  option: WrittenOption,
): ContractMarginFigures {
  return contractCurve(rules, option, () => quoteToUnit(rules, option, Number(option.close)))(Number(price));
}

/** Each written contract's own margin against the underlying's price, on the day `on`. */
function uncoveredCurve(
  book: Book,
  market: MarketState,
  { written }: GroupingChoices,
  on: JalaliDate,
): Curve<FiguresOf> {
  const close = closesOf(positionsOf(book, market), market);
  const years = yearsBetween(market.date, on);
  const curves = written.map((contract) =>
    contractCurve(
      market.rules,
      contract,
      valueCurve(aged(calibrate(contract, close(contract), market), years)),
    ),
  );
  return (price) => {
    const figures = curves.map((curve) => curve(price));
    return (contract) => figures[written.indexOf(contract)] as ContractMarginFigures;
  };
}

function withMinimum({ margin }: Rulebook, { initial, required }: MarginLevels<number>): Margin<number> {
  return { initial, required, minimum: Number(margin.minimum.value) * required };
}

/** A curve's searches away from today's price share this much work. Any grouping that they find is safe. */
const CURVE_WORK = MOST_WORK / 4;

/** The different groupings that are least at today's price, at each strike and at both ends. */
function likelyGroupings(
  choices: GroupingChoices,
  aloneAt: Curve<FiguresOf>,
  today: number,
): MarginGroup[][] {
  const strikes = [
    ...new Set(
      choices.units.flatMap(({ written, bought }) =>
        [...written, ...bought].map(({ strike }) => Number(strike)),
      ),
    ),
  ];
  const others =
    strikes.length > 0 ? [...strikes, Math.min(today, ...strikes) / 2, Math.max(today, ...strikes) * 2] : [];
  const found = [
    leastGrouping(choices, aloneAt(today)),
    ...others.map((price) => leastGrouping(choices, aloneAt(price), CURVE_WORK / others.length)),
  ];
  const keyOf = ({ groups }: Grouping): string =>
    groups
      .map(({ count, written, bought, kind }) => [count, kind, ...[...written, ...bought].map(instrumentId)])
      .join();
  return groupedBy(found, keyOf).map(([{ groups }]) => groups);
}

/**
 * Margin against the underlying's price, for any day: the lowest of a few groupings, which are chosen once
 * at the values of the day `chosenOn`.
 */
export function marginCurves(
  book: Book,
  market: MarketState,
  chosenOn = market.date,
): (on: JalaliDate) => Curve<Margin<number>> {
  const choices = groupingChoices(market.rules, positionsOf(book, market));
  const aloneOn = memoize((on: JalaliDate) => uncoveredCurve(book, market, choices, on));
  const groupings = likelyGroupings(choices, aloneOn(chosenOn), Number(market.price));
  return (on) => {
    const aloneAt = aloneOn(on);
    return (price) => {
      const alone = aloneAt(price);
      // Today's own grouping comes first and keeps a tie, so that the initial margin agrees with today's too.
      const least = groupings
        .map((groups) => groupedMargin(groups, alone))
        .reduce((best, other) => (other.required < best.required * (1 - 1e-12) ? other : best));
      return withMinimum(market.rules, least);
    };
  };
}

/** Margin against the underlying's price on the day `on`. Today's curve passes through today's figure. */
export function marginCurve(book: Book, market: MarketState, on = market.date): Curve<Margin<number>> {
  return marginCurves(book, market, on)(on);
}

/** The same with a search at every price, for a few prices that must be exact. It is never above `marginCurve`. */
export function leastMarginCurve(
  book: Book,
  market: MarketState,
  on = market.date,
  drawn = marginCurve(book, market, on),
): Curve<Margin<number>> {
  const choices = groupingChoices(market.rules, positionsOf(book, market));
  if (choices.units.length === 0) return drawn;
  const aloneAt = uncoveredCurve(book, market, choices, on);
  return (price) => {
    const alone = aloneAt(price);
    const { groups, isLeast } = leastGrouping(choices, alone, MOST_WORK / 50);
    const found = withMinimum(market.rules, groupedMargin(groups, alone));
    return isLeast || found.required < drawn(price).required ? found : drawn(price);
  };
}
