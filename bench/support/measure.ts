import { expect, test } from "@playwright/test";

const ROUNDS = 7;
const ROUND_MS = 100;

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

// Results are kept, so that the compiler cannot drop the work that made them.
const sink: unknown[] = [];

async function timeOneCall(work: () => unknown): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    sink[0] = await work();
    calls++;
  } while (performance.now() - start < ROUND_MS);
  return (performance.now() - start) / calls;
}

/**
 * The median milliseconds of one call of each contender. They take turns after a warm-up round, so a
 * busy machine slows all alike. Give each call a batch that takes 0.1 ms or more.
 */
export async function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(contenders).map(([name, work]) => ({
    name,
    work,
    times: [],
  }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { work, times } of entries) times.push(await timeOneCall(work));
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times.slice(1))]));
}

interface Ratio {
  /** What is divided by what. */
  what: string;
  ratio: number;
  atLeast?: number;
  atMost?: number;
  /** The figures behind the ratio, keyed by name and unit. */
  from?: Record<string, number>;
}

const short = (value: number): string => String(Number(value.toPrecision(3)));

/** Prints a ratio beside its target. A miss fails the run, after the other benches have had their turn. */
export function report({ what, ratio, atLeast, atMost, from = {} }: Ratio): void {
  const met = ratio >= (atLeast ?? -Infinity) && ratio <= (atMost ?? Infinity);
  const bounds = [atLeast !== undefined && `≥ ${atLeast}`, atMost !== undefined && `≤ ${atMost}`];
  const target = bounds.filter(Boolean).join(", ");
  const figures = Object.entries(from).map(([name, value]) => `${name} ${short(value)}`);
  const line = `${met ? "ok  " : "MISS"} ${what}: ${short(ratio)}${target && ` (target ${target})`}`;
  test.info().annotations.push({ type: "ratio", description: [line, ...figures].join("\n         ") });
  expect.soft(met, `target: ${what}`).toBe(true);
}
