import {
  constrained,
  maximise,
  rowValue,
  type Tableau,
  type TableauRow,
  type WorkBudget,
} from "./tableau.ts";

// An integer program, solved by branch and cut. Its work follows the number of items, not the capacities.

export interface PackingItem {
  /** Positive. */
  gain: bigint;
  /** How much of which resource one of it takes. */
  takes: readonly (readonly [resource: number, amount: number])[];
}

export interface Packing {
  /** Of each item. They always fit. */
  counts: number[];
  /** False where the work ran out, so that a better packing may exist. */
  isBest: boolean;
}

/** A cut from a row with a larger denominator is too shallow to be worth its work. */
const LARGEST_CUT_DENOMINATOR = 64n;
const CUTS_PER_NODE = 8;

/** Adds as many of each item as still fit, the most gainful first. */
function filledUp(
  items: readonly PackingItem[],
  capacities: readonly number[],
  start: readonly number[],
): number[] {
  const room = [...capacities];
  const counts = items.map(() => 0);
  function add(index: number, most: number): void {
    const { takes } = items[index] as PackingItem;
    const count = takes.reduce(
      (fit, [at, each]) => Math.min(fit, Math.floor((room[at] as number) / each)),
      most,
    );
    counts[index] = (counts[index] as number) + count;
    for (const [at, each] of takes) room[at] = (room[at] as number) - count * each;
  }
  const byGain = items.map(({ gain }, index) => ({ gain, index })).sort((a, b) => Number(b.gain - a.gain));
  for (const { index } of byGain) add(index, start[index] ?? 0);
  for (const { index } of byGain) add(index, Infinity);
  return counts;
}

/**
 * A row for each resource, and one for each amount above 1 that it is taken in, since only so many whole
 * items of that amount fit. Those come first, as they are the best to branch on.
 */
function constraintRows(items: readonly PackingItem[], capacities: readonly number[]): bigint[][] {
  const [byAmount, byResource]: [bigint[][], bigint[][]] = [[], []];
  capacities.forEach((capacity, resource) => {
    const taken = items.map(({ takes }) => takes.find(([at]) => at === resource)?.[1] ?? 0);
    const amounts = [...new Set(taken)].filter((each) => each > 0);
    for (const each of amounts.filter((one) => one > 1))
      byAmount.push([...taken.map((own) => (own === each ? 1n : 0n)), BigInt(Math.floor(capacity / each))]);
    if (amounts.length > 1 || amounts[0] === 1)
      byResource.push([...taken, capacity].map((own) => (own === 0 ? 0n : BigInt(own))));
  });
  return [...byAmount, ...byResource];
}

const remainder = (cell: bigint, denominator: bigint): bigint =>
  ((cell % denominator) + denominator) % denominator;

const isFractional = (row: TableauRow): boolean => rowValue(row) % row.denominator !== 0n;

/** Gomory's cut: every whole solution meets it, and the row's present value does not. */
function cutFrom({ denominator, cells }: TableauRow, basic: number): TableauRow {
  return { basic, denominator, cells: cells.map((cell) => -remainder(cell, denominator)) };
}

/** The two constraints that put a row's variable at most its whole part, and above it. */
function branchesOf(row: TableauRow, basic: number): TableauRow[] {
  const { denominator } = row;
  const part = rowValue(row) % denominator;
  const cells = row.cells.slice(0, -1);
  return [
    { basic, denominator, cells: [...cells, part - denominator] },
    { basic, denominator, cells: [...cells.map((cell) => -cell), -part] },
  ];
}

/** The whole counts of the items with the largest total gain that fit the capacities. */
export function bestPacking(
  items: readonly PackingItem[],
  capacities: readonly number[],
  work: WorkBudget,
): Packing {
  work.left -= items.length * capacities.length;
  if (items.length < 2 || work.left <= 0)
    return { counts: filledUp(items, capacities, []), isBest: items.length < 2 };

  // The slack variables are numbered first, then the items, then the added constraints.
  const constraints = constraintRows(items, capacities);
  const firstItem = constraints.length;
  const firstAdded = firstItem + items.length;
  const root: Tableau = {
    objective: { basic: -1, denominator: 1n, cells: [...items.map(({ gain }) => -gain), 0n] },
    rows: constraints.map((cells, basic) => ({ basic, denominator: 1n, cells })),
    nonbasic: items.map((_, index) => firstItem + index),
  };
  maximise(root, work);

  let best = { counts: [] as number[], gain: -1n };
  let added = firstAdded;
  /** Keeps the tableau's solution, rounded down, if it is the best yet. Says whether a better one may lie under it. */
  function isPromising({ objective, rows }: Tableau): boolean {
    const bound = rowValue(objective) / objective.denominator;
    if (bound <= best.gain) return false;
    const start: number[] = [];
    for (const row of rows)
      if (row.basic >= firstItem) start[row.basic - firstItem] = Number(rowValue(row) / row.denominator);
    const counts = filledUp(items, capacities, start);
    const gain = items.reduce(
      (all, item, index) => (counts[index] ? all + item.gain * BigInt(counts[index]) : all),
      0n,
    );
    work.left -= 10 * items.length;
    if (gain > best.gain) best = { counts, gain };
    return bound > best.gain;
  }

  const open = [{ tableau: root, cuts: 0 }];
  for (let node = open.pop(); node; node = open.pop()) {
    const { tableau, cuts } = node;
    if (!isPromising(tableau) || work.left <= 0) continue;
    const fractional = tableau.rows
      .filter((row) => row.basic < firstAdded && isFractional(row))
      .sort((a, b) => a.basic - b.basic);
    const [first] = fractional as [TableauRow];
    const cutting =
      cuts < CUTS_PER_NODE && fractional.every((row) => row.denominator <= LARGEST_CUT_DENOMINATOR);
    for (const row of cutting ? [cutFrom(first, added++)] : branchesOf(first, added++)) {
      const child = constrained(tableau, row, work);
      if (child) open.push({ tableau: child, cuts: cutting ? cuts + 1 : 0 });
    }
    // The highest bound goes next, so that the search cannot wander along a long and poor branch.
    open.sort(({ tableau: { objective: a } }, { tableau: { objective: b } }) =>
      Number(rowValue(a) * b.denominator - rowValue(b) * a.denominator),
    );
    work.left -= 10 * open.length;
  }
  return { counts: best.counts, isBest: work.left > 0 };
}
