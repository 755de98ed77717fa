import { accountOf, type ClearingStep, type RefusalReason } from "./steps.ts";

/** How far one series has come. The counts are contracts, and add up to its open interest. */
export interface SeriesStatus {
  buyers: string[];
  writers: string[];
  counts: Record<"open" | "cash" | "exercised" | "defaulted" | "lapsed", number>;
  /** Why requests were last refused. */
  refusal?: RefusalReason;
}

/** Each series with open positions once the first `count` steps are done, in the order in which they settle. */
export function seriesStatusAfter(steps: readonly ClearingStep[], count: number): Map<string, SeriesStatus> {
  const order = steps.flatMap(({ series }) => series ?? []);
  const all = new Map<string, SeriesStatus>(
    [...new Set(order)].map((id) => [
      id,
      { buyers: [], writers: [], counts: { open: 0, cash: 0, exercised: 0, defaulted: 0, lapsed: 0 } },
    ]),
  );
  for (const transfer of steps[0]?.transfers ?? []) {
    const status = all.get(transfer.series);
    if (!status) continue;
    status[transfer.from === null ? "buyers" : "writers"].push(accountOf(transfer));
    if (transfer.from === null) status.counts.open += Number(transfer.amount);
  }
  for (const step of steps.slice(0, count)) {
    const status = all.get(step.series ?? "");
    if (!status) continue;
    const move = (from: "open" | "exercised", to: keyof SeriesStatus["counts"], contracts: number): void => {
      status.counts[from] -= contracts;
      status.counts[to] += contracts;
    };
    if (step.kind === "refusal") status.refusal = step.reason;
    if (step.kind === "match")
      move("open", step.round.startsWith("delivery") ? "exercised" : "cash", step.contracts);
    if (step.kind === "default") move("exercised", "defaulted", step.contracts);
    if (step.kind === "lapse") move("open", "lapsed", step.contracts);
  }
  return new Map([...all].filter(([, { buyers }]) => buyers.length > 0));
}
