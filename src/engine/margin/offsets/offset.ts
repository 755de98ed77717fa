import { type Calculation, given, type Provenance } from "../../core/index.ts";
import type { Contract } from "../../instruments/index.ts";
import type { OffsetName, Rulebook } from "../../rules/index.ts";
import type { ContractMarginFigures, Margin, MarginLevels, WrittenOption } from "../contract-margin.ts";

/** The open contracts of one expiry and size, lowest strikes first. */
export interface OffsetPool {
  written: readonly Contract[];
  bought: readonly Contract[];
  hasShares: boolean;
}

/** One unit of a group. It takes a contract for each time that it names it. */
export interface OffsetMatch {
  written: [Contract, ...Contract[]];
  bought: Contract[];
  shares?: number;
}

/** A written contract on its own: its close, and its margin with the working. */
export interface UncoveredMargin extends Margin {
  option: WrittenOption;
}

/** One way in which a rulebook may margin contracts together. */
export interface Offset {
  /** The key of its line in an explanation. */
  label: string;
  /** What stands behind its written contracts, if anything does. */
  cover?: "shares" | "options";
  /** Every unit that the pool's contracts could form. The search decides how many of each to take. */
  matches(pool: OffsetPool): OffsetMatch[];
  /** The margin of one unit, with its working. */
  explain(
    unit: MarginUnit,
    alone: (contract: Contract) => UncoveredMargin,
    rules: Rulebook,
  ): MarginLevels<Calculation>;
  /** The same in doubles. */
  figures(match: OffsetMatch, alone: FiguresOf): MarginLevels<number>;
}

export type FiguresOf = (written: Contract) => ContractMarginFigures;

export interface MarginUnit extends OffsetMatch {
  kind: OffsetName | "uncovered";
  offset: Omit<Offset, "matches">;
  provenance?: Provenance;
}

/** The margin of a group that needs none, under the name of the reason. */
export function noMargin(key: string, { provenance }: MarginUnit): MarginLevels<Calculation> {
  const nothing = given({ key, provenance }, 0);
  return { initial: nothing, required: nothing };
}

export const NO_MARGIN: MarginLevels<number> = { initial: 0, required: 0 };
