import {
  type Amount,
  amount,
  type Calculation,
  CONVENTION,
  difference,
  given,
  memoize,
  type Provenance,
  product,
  sum,
  total,
} from "../core/index.ts";
import { type Contract, quantityTerms, UNDERLYING } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, closeOf, type Position, positionIn, positionsOf, subjectOf } from "../portfolio/index.ts";
import { type Rulebook, ruleRatio } from "../rules/index.ts";
import {
  contractMargin,
  contractMarginFigures,
  type Margin,
  type MarginLevels,
  minimumMargin,
} from "./contract-margin.ts";
import { type Grouping, groupingChoices, leastGrouping, type MarginGroup, MOST_WORK } from "./groups.ts";
import type { UncoveredMargin } from "./offsets/offset.ts";

/** Looks up the close of any contract among the positions. */
export function closesOf(
  positions: readonly Position[],
  market: MarketState,
): (contract: Contract) => Amount {
  return (contract) => closeOf(positionIn(positions, contract) as Position, market);
}

/** A group with its margin today. */
export interface ExplainedGroup extends MarginGroup, MarginLevels<Calculation> {
  /** The required margin of its written contracts on their own, less the group's. */
  saving: Calculation;
}

export interface PositionMargin extends Margin, Pick<Grouping, "isLeast"> {
  groups: ExplainedGroup[];
}

function explained(
  group: MarginGroup,
  alone: (contract: Contract) => UncoveredMargin,
  rules: Rulebook,
): ExplainedGroup {
  const { offset, provenance, written } = group;
  const subject = new Set(written).size === 1 ? subjectOf(written[0], "short") : undefined;
  const count = given({ key: "margin.count", unit: "contracts" }, group.count);
  const unit = offset.explain(group, alone, rules);
  const line = (each: Calculation): Calculation =>
    product({ key: offset.label, provenance, subject }, [count, each]);
  const required = line(unit.required);
  const ungrouped = product("margin.ungrouped", [
    count,
    sum(
      "margin.eachAlone",
      written.map((one) => alone(one).required),
    ),
  ]);
  return {
    ...group,
    initial: line(unit.initial),
    required,
    saving: difference("margin.saving", ungrouped, required),
  };
}

/** Today's margin of the options among these positions, in the grouping that needs the least. */
export function positionMargin(
  positions: readonly Position[],
  market: MarketState,
  mostWork = MOST_WORK,
): PositionMargin {
  const { rules, price } = market;
  const close = closesOf(positions, market);
  const alone = memoize((contract: Contract): UncoveredMargin => {
    const option = { ...contract, close: close(contract) };
    return { ...contractMargin(rules, option, price), option };
  });
  const figuresOf = memoize((contract: Contract) =>
    contractMarginFigures(rules, alone(contract).option, alone(contract)),
  );
  const { groups: found, isLeast } = leastGrouping(groupingChoices(rules, positions), figuresOf, mostWork);
  const groups = found.map((group) => explained(group, alone, rules));
  const totalOf = (level: "initial" | "required", rule: Provenance): Calculation =>
    sum(
      isLeast
        ? { key: `margin.${level}`, provenance: rule }
        : { key: `margin.${level}Unproven`, provenance: CONVENTION },
      groups.length > 0 ? groups.map((group) => group[level]) : [given("margin.nothingWritten", 0)],
    );
  const required = totalOf("required", rules.margin.required);
  return {
    initial: totalOf("initial", rules.margin.rounding),
    required,
    minimum: minimumMargin(rules, required),
    groups,
    isLeast,
  };
}

/** The required margin of the written contracts without any offset. */
export function ungroupedMargin({ groups, required }: PositionMargin): Amount {
  return amount(total([required.value, ...groups.map(({ saving }) => saving.value)]));
}

export function bookMargin(book: Book, market: MarketState): PositionMargin {
  return positionMargin(positionsOf(book, market), market);
}

/** Without a posted amount, the required margin. A caller that has the book's `margin` passes it. */
export function postedMargin(book: Book, market: MarketState, margin?: Margin): Amount {
  return book.postedMargin ?? (margin ?? bookMargin(book, market)).required.value;
}

/** The margin of a signed count of futures contracts: one term, or none. */
export function futuresMargin({ rules, price }: MarketState, count: number): Calculation[] {
  const provenance = rules.margin.futures;
  if (!provenance || count === 0) return [];
  return [
    product({ key: "strategy.futuresMargin", provenance }, [
      ruleRatio("strategy.futuresMarginRate", provenance),
      given("margin.price", price),
      ...quantityTerms(rules, UNDERLYING, Math.abs(count)),
    ]),
  ];
}
