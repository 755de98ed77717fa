import { CONVENTION, sumOf } from "../../core/index.ts";
import type { Clearing } from "../clearing.ts";
import type { ClearingPosition, SeriesBook } from "../series-book.ts";
import type { AllocationEvent, MatchRound, QueuedLot, TrackedLine } from "../steps.ts";
import { drawFromUrn } from "./hypergeometric.ts";
import type { TrackedPair } from "./lots.ts";
import { proRata, quota } from "./pro-rata.ts";
import { shortQueue } from "./time.ts";
import { trackContracts } from "./tracking.ts";

/** An account in an allocation round: its eligible contracts (`weight`), and those allocated to it (`count`). */
export interface AllocationEntry {
  position: ClearingPosition;
  weight: number;
  count: number;
}

export function entriesOf(
  positions: readonly ClearingPosition[],
  weightOf: (position: ClearingPosition) => number,
): AllocationEntry[] {
  return positions
    .map((position) => ({ position, weight: weightOf(position), count: 0 }))
    .filter((e) => e.weight > 0);
}

export function totalWeight(entries: readonly AllocationEntry[]): number {
  return sumOf(entries.map(({ weight }) => weight));
}

export function totalCount(entries: readonly AllocationEntry[]): number {
  return sumOf(entries.map(({ count }) => count));
}

function byAccount(entries: readonly AllocationEntry[]): Map<string, AllocationEntry> {
  return new Map(entries.map((entry) => [entry.position.account, entry]));
}

/** Records how contracts were shared out, where there was a choice to make. */
export function recordAllocation(
  clearing: Clearing,
  book: SeriesBook,
  entries: readonly AllocationEntry[],
  event: Omit<AllocationEvent, "kind" | "pool" | "lines">,
): void {
  const pool = totalWeight(entries);
  const obvious = entries.length < 2 || (event.contracts === pool && event.method !== "tracking");
  if (obvious || event.contracts === 0) return;
  const lines = entries.map(({ position, weight, count }) => ({ account: position.account, weight, count }));
  const { allocation } = clearing.rules.expiry;
  // The notices name the method. How its odd contracts fall, and which sale a buy-back closes, is ours.
  const restsOnDetails =
    event.method === "pro-rata"
      ? entries.some(({ weight }) => quota(event.contracts, weight, pool).remainder > 0)
      : book.trades.some(({ buyer }) => (book.positions.get(buyer)?.net ?? 0) < 0);
  const isPrinted = event.side === "short" && event.method === allocation.value && !restsOnDetails;
  const provenance = isPrinted ? allocation : CONVENTION;
  clearing.record(book, { kind: "allocation", ...event, pool, lines }, { provenance });
}

/** First in, first out. No writer is assigned more than its weight. */
function takeOldest(book: SeriesBook, writers: readonly AllocationEntry[], contracts: number): QueuedLot[] {
  book.queue ??= shortQueue(book.trades, new Map(book.writers.map(({ account, net }) => [account, -net])));
  const entries = byAccount(writers);
  const queued = new Map<AllocationEntry, number>();
  const queue: QueuedLot[] = [];
  let left = contracts;
  for (const lot of book.queue) {
    const entry = entries.get(lot.account);
    if (!entry) continue;
    const ahead = queued.get(entry) ?? 0;
    const weight = Math.min(lot.count, entry.weight - ahead);
    if (weight === 0) continue;
    const count = Math.min(weight, left);
    queued.set(entry, ahead + weight);
    queue.push({ account: lot.account, trade: lot.trade, weight, count });
    entry.count += count;
    lot.count -= count;
    left -= count;
  }
  return queue;
}

/** Assigns `contracts` to a pool of writers: pro rata, by time or at random. */
export function assignWriters(
  clearing: Clearing,
  book: SeriesBook,
  round: MatchRound,
  writers: readonly AllocationEntry[],
  contracts: number,
): void {
  const { method } = clearing;
  const event = { round, side: "short", method, contracts } as const;
  if (method === "time") {
    const queue = takeOldest(book, writers, contracts);
    recordAllocation(clearing, book, writers, { ...event, queue });
    return;
  }
  const weights = writers.map(({ weight }) => weight);
  const counts =
    method === "random" ? drawFromUrn(clearing.random, contracts, weights) : proRata(contracts, weights);
  writers.forEach((writer, index) => {
    writer.count = counts[index] ?? 0;
  });
  recordAllocation(clearing, book, writers, event);
}

/** An account's contracts with their opposite parties, oldest first. */
export function pairsOf(book: SeriesBook, account: string): TrackedPair[] {
  book.pairs ??= trackContracts(book.trades);
  return book.pairs.get(account) ?? [];
}

/** Assigns each buyer's contracts, oldest first, to their own writers, where those are in the round. */
export function assignTracked(
  clearing: Clearing,
  book: SeriesBook,
  round: MatchRound,
  sides: { buyers: readonly AllocationEntry[]; writers: readonly AllocationEntry[] },
  forDelivery: boolean,
): void {
  const writers = byAccount(sides.writers);
  const pairs: TrackedLine[] = [];
  for (const buyer of sides.buyers) {
    for (const pair of pairsOf(book, buyer.position.account)) {
      const writer = writers.get(pair.writer);
      const count = writer
        ? Math.min(pair.count, buyer.weight - buyer.count, writer.weight - writer.count)
        : 0;
      if (!writer || count === 0) continue;
      pair.count -= count;
      if (forDelivery) pair.exercised += count;
      buyer.count += count;
      writer.count += count;
      pairs.push({ holder: pair.holder, writer: pair.writer, count, rank: pair.rank });
    }
  }
  const contracts = totalCount(sides.buyers);
  recordAllocation(clearing, book, sides.writers, {
    round,
    side: "short",
    method: "tracking",
    contracts,
    pairs,
  });
}
