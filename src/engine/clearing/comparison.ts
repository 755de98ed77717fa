import type { Allocation } from "../rules/index.ts";
import { chanceOfEscape } from "./allocation/hypergeometric.ts";
import { ALLOCATIONS, type ExpiryScenario, type Series } from "./scenario.ts";
import { asked, type ClearingPosition, openBooks } from "./series-book.ts";
import { type SettledExpiry, settle } from "./settle.ts";
import type { ClearingStep, MatchRound } from "./steps.ts";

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

/** The rounds that draw only on writers who agreed to cash. */
const AGREED_ROUNDS: readonly MatchRound[] = ["cash-only", "cash-first", "cash"];

/** Each round's pool is the same whoever was drawn before, so the chances of escaping the rounds multiply. */
function chanceOfAssignment(matches: readonly ClearingStep[], writer: ClearingPosition): number {
  const agreed = asked(writer, ["cash-then-physical"]);
  let spared = 1;
  for (const step of matches) {
    if (step.kind !== "match") continue;
    const eligible = AGREED_ROUNDS.includes(step.round) ? agreed : writer.open;
    spared *= chanceOfEscape(step.pool, eligible, step.contracts);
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
