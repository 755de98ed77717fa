import { type Amount, type Calculation, given, product, sum } from "../core/index.ts";
import { type Contract, quantityTerms, UNDERLYING } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, closeOf, type Position, positionIn, positionsOf, subjectOf } from "../portfolio/index.ts";
import { ruleRatio } from "../rules/index.ts";
import { type Margin, minimumMargin } from "./contract-margin.ts";
import { marginGroups } from "./groups.ts";
import type { MarginGroup } from "./offsets/offset.ts";

function groupLine({ offset, provenance, written, count }: MarginGroup, unit: Calculation): Calculation {
  const subject = written.length === 1 ? subjectOf(written[0], "short") : undefined;
  return product({ key: offset.label, provenance, subject }, [
    given({ key: "margin.count", unit: "contracts" }, count),
    unit,
  ]);
}

/** Looks up the close of any contract among the positions. */
export function closesOf(
  positions: readonly Position[],
  market: MarketState,
): (contract: Contract) => Amount {
  return (contract) => closeOf(positionIn(positions, contract) as Position, market);
}

/** Today's margin of the options among these positions, with the rulebook's offsets. */
export function positionMargin(positions: readonly Position[], market: MarketState): Margin {
  const { rules } = market;
  const close = closesOf(positions, market);
  const units = marginGroups(rules, positions).map((group) => ({
    group,
    ...group.offset.explain(group, market, (contract) => ({ ...contract, close: close(contract) })),
  }));
  const totalOf = (level: "initial" | "required"): Calculation =>
    sum(
      {
        key: `margin.${level}`,
        provenance: level === "initial" ? rules.margin.rounding : rules.margin.required,
      },
      units.length > 0
        ? units.map((unit) => groupLine(unit.group, unit[level]))
        : [given("margin.nothingWritten", 0)],
    );
  const required = totalOf("required");
  return { initial: totalOf("initial"), required, minimum: minimumMargin(rules, required) };
}

export function bookMargin(book: Book, market: MarketState): Margin {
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
