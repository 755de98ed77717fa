import { groupedBy } from "../core/index.ts";
import { type Contract, UNDERLYING } from "../instruments/index.ts";
import { heldIn, isOption, type Quantity } from "../portfolio/index.ts";
import type { OffsetName, Rulebook } from "../rules/index.ts";
import type { MarginLevels } from "./contract-margin.ts";
import { longButterfly } from "./offsets/butterfly.ts";
import { coveredCall } from "./offsets/covered-call.ts";
import type { FiguresOf, MarginUnit, Offset, OffsetMatch, OffsetPool } from "./offsets/offset.ts";
import { verticalSpread } from "./offsets/spread.ts";
import { shortStraddle } from "./offsets/straddle.ts";
import { bestPacking, type PackingItem } from "./packing/best-packing.ts";

const OFFSETS: Record<OffsetName, Offset> = {
  "covered-call": coveredCall,
  spread: verticalSpread,
  butterfly: longButterfly,
  straddle: shortStraddle,
};

/** What stands behind the written contracts of an offset, if anything does. */
export function coverOf(name: OffsetName): Offset["cover"] {
  return OFFSETS[name].cover;
}

/** What no offset has taken is margined contract by contract. */
const UNCOVERED: MarginUnit["offset"] = {
  label: "margin.uncovered",
  explain: ({ written: [short] }, alone) => alone(short),
  figures: ({ written: [short] }, alone) => alone(short),
};

/** The bound on one search, in cells of its tableau. It counts work and not time, so every device agrees. */
export const MOST_WORK = 3_000_000;

/** Savings are compared to a ten-thousandth of a rial, which is above the noise of doubles. */
const PRECISION = 1e4;

/** `count` alike units. Every written contract falls in one group. */
export interface MarginGroup extends MarginUnit {
  count: number;
}

export interface Grouping {
  groups: MarginGroup[];
  /** False where the position was too tangled to search in full. Its margin is then safe, but may be too high. */
  isLeast: boolean;
}

/** All that positions could form under a rulebook, whatever the prices. */
export interface GroupingChoices {
  written: Contract[];
  units: (MarginUnit & Pick<PackingItem, "takes">)[];
  /** The count of each written contract, then of each bought one, then of the shares. */
  capacities: number[];
}

function byTerms({ instrument: a }: Quantity<Contract>, { instrument: b }: Quantity<Contract>): number {
  const [first, second] = [a.expiry + a.type, b.expiry + b.type];
  return (
    Number(a.strike) - Number(b.strike) || Number(first > second) - Number(first < second) || a.size - b.size
  );
}

/** Contracts are sorted by their terms, so the order of the trades decides nothing. */
export function groupingChoices(rules: Rulebook, positions: readonly Quantity[]): GroupingChoices {
  const options = positions.filter(isOption).sort(byTerms);
  const [short, long] = [options.filter(({ count }) => count < 0), options.filter(({ count }) => count > 0)];
  const contracts = [...short, ...long].map(({ instrument }) => instrument);
  const shares = Math.max(heldIn(positions, UNDERLYING), 0);
  const pools = groupedBy(options, ({ instrument }) => `${instrument.expiry} ${instrument.size}`).map(
    (alike): OffsetPool => ({
      written: alike.flatMap(({ instrument, count }) => (count < 0 ? instrument : [])),
      bought: alike.flatMap(({ instrument, count }) => (count > 0 ? instrument : [])),
      hasShares: shares > 0,
    }),
  );
  function takenBy({ written, bought, shares: blocked }: OffsetMatch): PackingItem["takes"] {
    const named = [...written, ...bought];
    const takes = [...new Set(named)].map(
      (one) => [contracts.indexOf(one), named.filter((other) => other === one).length] as const,
    );
    return blocked ? [...takes, [contracts.length, blocked]] : takes;
  }
  return {
    written: contracts.slice(0, short.length),
    units: rules.margin.offsets.flatMap((provenance) => {
      const offset = OFFSETS[provenance.value];
      return pools
        .flatMap(offset.matches)
        .map((match) => ({ ...match, kind: provenance.value, offset, provenance, takes: takenBy(match) }));
    }),
    capacities: [...[...short, ...long].map(({ count }) => Math.abs(count)), shares],
  };
}

/** The groups that so many of each unit make, with every written contract that is left on its own. */
export function groupsOf(
  { written, units, capacities }: GroupingChoices,
  counts: readonly number[],
): MarginGroup[] {
  const left = [...capacities];
  const groups = units.flatMap(({ takes, ...unit }, index): MarginGroup[] => {
    const count = counts[index] ?? 0;
    for (const [at, each] of takes) left[at] = (left[at] as number) - count * each;
    return count > 0 ? [{ ...unit, count }] : [];
  });
  written.forEach((contract, at) => {
    const count = left[at] as number;
    if (count > 0)
      groups.push({ kind: "uncovered", offset: UNCOVERED, count, written: [contract], bought: [] });
  });
  return groups;
}

/**
 * What one of each unit saves, as one whole number that ranks required margin first, then initial margin,
 * then cover by shares, which needs no other contract to stay open.
 */
function gainsOf({ written, units, capacities }: GroupingChoices, alone: FiguresOf): bigint[] {
  const whole = (rials: number): bigint => BigInt(Math.round(rials * PRECISION));
  const counts = written.map((_, at) => BigInt(capacities[at] as number));
  const initialWeight = counts.reduce((all, count) => all + count, 1n);
  const allInitial = written.reduce(
    (all, one, at) => all + whole(alone(one).initial) * (counts[at] as bigint),
    1n,
  );
  const requiredWeight = 2n * allInitial * initialWeight;
  return units.map((unit) => {
    const together = unit.offset.figures(unit, alone);
    const saved = (level: keyof typeof together): bigint =>
      whole(unit.written.reduce((all, one) => all + alone(one)[level], -together[level]));
    return saved("required") * requiredWeight + saved("initial") * initialWeight + (unit.shares ? 1n : 0n);
  });
}

/** The indices of the items, in sets that share no resource. Searching them together would multiply the work. */
function independentSets(items: readonly PackingItem[], resources: number): number[][] {
  const parents = Array.from({ length: resources }, (_, at) => at);
  const rootOf = (at: number): number => (parents[at] === at ? at : rootOf(parents[at] as number));
  const rootOfItem = (index: number): number => rootOf(items[index]?.takes[0]?.[0] as number);
  const gainful = items.flatMap(({ gain }, index) => (gain > 0n ? index : []));
  for (const index of gainful)
    for (const [at] of items[index]?.takes ?? []) parents[rootOf(at)] = rootOfItem(index);
  return groupedBy(gainful, (index) => String(rootOfItem(index)));
}

/** The grouping with the least required margin, in whole contracts. A tie takes the least initial margin. */
export function leastGrouping(choices: GroupingChoices, alone: FiguresOf, mostWork = MOST_WORK): Grouping {
  const { units, capacities } = choices;
  const gains = units.length > 0 ? gainsOf(choices, alone) : [];
  const items = units.map(({ takes }, index) => ({ takes, gain: gains[index] as bigint }));
  const counts = units.map(() => 0);
  const work = { left: mostWork };
  let isLeast = true;
  for (const indices of independentSets(items, capacities.length)) {
    const packing = bestPacking(
      indices.map((index) => items[index] as PackingItem),
      capacities,
      work,
    );
    indices.forEach((index, at) => {
      counts[index] = packing.counts[at] as number;
    });
    isLeast &&= packing.isBest;
  }
  return { groups: groupsOf(choices, counts), isLeast };
}

export function groupedMargin(groups: readonly MarginGroup[], alone: FiguresOf): MarginLevels<number> {
  const levels = { initial: 0, required: 0 };
  for (const group of groups) {
    const { initial, required } = group.offset.figures(group, alone);
    levels.initial += group.count * initial;
    levels.required += group.count * required;
  }
  return levels;
}
