import type { Calculation, OptionType, Provenance, Side } from "../../core/index.ts";
import type { Contract } from "../../instruments/index.ts";
import type { MarketState } from "../../market/index.ts";
import type { Curve } from "../../pricing/index.ts";
import type { OffsetName } from "../../rules/index.ts";
import type { Margin, WrittenOption } from "../contract-margin.ts";

/** A contract that is still to be grouped, and how many of it are left. */
export interface Ungrouped {
  contract: Contract;
  left: number;
}

/** What an offset may still take. */
export interface OffsetPool {
  /** Lowest strikes first. */
  open(side: Side, type: OptionType): Ungrouped[];
  shares: number;
}

/** `count` alike units, each of one of every contract that it names. */
export interface OffsetMatch {
  count: number;
  written: [Contract, ...Contract[]];
  bought: Contract[];
}

export type MarginLevels<T> = Omit<Margin<T>, "minimum">;

/** One written contract's margin in doubles; `close` is what buying it back would cost. */
export type ContractMarginFigures = MarginLevels<number> & { close: number };

/** One way in which a rulebook may margin contracts together. */
export interface Offset {
  /** The key of its line in an explanation. */
  label: string;
  /** What stands behind its written contracts, if anything does. */
  cover?: "shares" | "options";
  /** Finds its groups, and takes them out of the pool. */
  match(pool: OffsetPool): OffsetMatch[];
  /** The margin of one unit, with its working. */
  explain(
    group: MarginGroup,
    market: MarketState,
    closed: (contract: Contract) => WrittenOption,
  ): MarginLevels<Calculation>;
  /** The same in doubles, against the underlying's price. */
  curve(
    match: OffsetMatch,
    curveOf: (contract: Contract) => Curve<ContractMarginFigures>,
  ): Curve<MarginLevels<number>>;
}

/** Written contracts that are margined alike. Every written contract falls in one group. */
export interface MarginGroup extends OffsetMatch {
  kind: OffsetName | "uncovered";
  offset: Omit<Offset, "match">;
  provenance?: Provenance;
}

/** Greedy matching, in list order, of contracts with the same expiry and size. */
export function pairUp(
  first: Ungrouped[],
  second: Ungrouped[],
): { count: number; one: Contract; other: Contract }[] {
  const pairs = [];
  for (const one of first) {
    for (const other of second) {
      const alike =
        one.contract.expiry === other.contract.expiry && one.contract.size === other.contract.size;
      const count = alike ? Math.min(one.left, other.left) : 0;
      if (count === 0) continue;
      one.left -= count;
      other.left -= count;
      pairs.push({ count, one: one.contract, other: other.contract });
    }
  }
  return pairs;
}
