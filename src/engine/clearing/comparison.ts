import { sumOf } from "../core/index.ts";
import type { Allocation } from "../rules/index.ts";
import { chanceOfEscape } from "./allocation/hypergeometric.ts";
import { ALLOCATIONS, type ExpiryScenario, type Series } from "./scenario.ts";
import { type ClearingPosition, openBooks } from "./series-book.ts";
import { type SettledExpiry, settle } from "./settle.ts";
import { type ClearingStep, isCashRound } from "./steps.ts";

export interface WriterComparison {
  account: string;
  short: number;
  assigned: Record<Allocation, number>;
  /** Of being assigned at least one contract under the random method. */
  chance: number;
}

export interface SeriesComparison {
  series: Series;
  writers: WriterComparison[];
}

/** Each round's pool is the same whoever was drawn before, so the chances of escaping the rounds multiply. */
function chanceOfAssignment(matches: readonly ClearingStep[], { requests, open }: ClearingPosition): number {
  const consents = requests.filter(({ settlement }) => settlement === "cash-then-physical");
  const agreed = Math.min(open, sumOf(consents.map(({ count }) => count ?? open)));
  let spared = 1;
  for (const step of matches) {
    if (step.kind !== "match") continue;
    const state = isCashRound(step.round) && step.round !== "halt" ? agreed : open;
    spared *= chanceOfEscape(step.pool, state, step.contracts);
  }
  return Math.max(0, 1 - spared);
}

/** One scenario under all four allocation methods. */
export function compareAllocations(expiry: ExpiryScenario): SeriesComparison[] {
  const under = <T>(value: (method: Allocation) => T): Record<Allocation, T> =>
    Object.fromEntries(ALLOCATIONS.map((method) => [method, value(method)])) as Record<Allocation, T>;
  const results: Record<Allocation, SettledExpiry> = under((allocation) => settle({ ...expiry, allocation }));
  return openBooks(expiry)
    .filter(({ writers }) => writers.length > 0)
    .map(({ series, writers }) => {
      const matches = results.random.steps.filter(
        (step) => step.kind === "match" && step.series === series.id,
      );
      return {
        series,
        writers: writers.map((writer) => ({
          account: writer.account,
          short: writer.open,
          assigned: under((method) => results[method].accounts[writer.account]?.assigned[series.id] ?? 0),
          chance: chanceOfAssignment(matches, writer),
        })),
      };
    });
}
