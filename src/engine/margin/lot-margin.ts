import type { Contract, Instrument } from "../instruments/index.ts";
import type { Quantity } from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";
import type { ContractMarginFigures } from "./contract-margin.ts";
import { type GroupingChoices, groupingChoices, groupsOf } from "./groups.ts";
import type { FiguresOf, OffsetMatch } from "./offsets/offset.ts";

/** Every list of counts, one for each unit from `first` on, that fits the capacities. */
function everyCount(units: GroupingChoices["units"], capacities: readonly number[], first = 0): number[][] {
  const unit = units[first];
  if (!unit) return [[]];
  const lists: number[][] = [];
  for (let count = 0, left = [...capacities]; left.every((room) => room >= 0); count++) {
    for (const rest of everyCount(units, left, first + 1)) lists.push([count, ...rest]);
    for (const [at, each] of unit.takes) left[at] = (left[at] as number) - each;
  }
  return lists;
}

/**
 * The least required margin of one lot of a few contracts, at any strikes that keep their order and
 * proportions. Its groupings are listed once, which is quicker than a search for each of many thousand
 * placements. `placed` and `alone` are by the position's place in `lot`.
 */
export function lotMargin(
  rules: Rulebook,
  lot: readonly Quantity[],
): (placed: readonly Instrument[], alone: readonly ContractMarginFigures[]) => number {
  const choices = groupingChoices(rules, lot);
  const instruments = lot.map(({ instrument }) => instrument);
  const placesOf = (contracts: readonly Contract[]): number[] =>
    contracts.map((one) => instruments.indexOf(one));
  const groupings = everyCount(choices.units, choices.capacities).map((counts) =>
    groupsOf(choices, counts).map(({ offset, count, written, bought }) => ({
      offset,
      count,
      written: placesOf(written),
      bought: placesOf(bought),
    })),
  );
  // The fewest groups first: they are the likeliest to need nothing, which ends the search.
  groupings.sort((a, b) => a.length - b.length);
  return (placed, alone) => {
    const at = (place: number): Contract => placed[place] as Contract;
    const figuresOf: FiguresOf = (contract) => alone[placed.indexOf(contract)] as ContractMarginFigures;
    let least = Infinity;
    for (const groups of groupings) {
      let required = 0;
      for (const { offset, count, written, bought } of groups) {
        const match = { written: written.map(at) as OffsetMatch["written"], bought: bought.map(at) };
        required += count * offset.figures(match, figuresOf).required;
      }
      if (required === 0) return 0;
      least = Math.min(least, required);
    }
    return least;
  };
}
