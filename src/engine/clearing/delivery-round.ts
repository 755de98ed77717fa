import { type Calculation, CONVENTION, sumOf } from "../core/index.ts";
import {
  type AllocationEntry,
  assignTracked,
  assignWriters,
  entriesOf,
  pairsOf,
  totalCount,
  totalWeight,
} from "./allocation/allocate.ts";
import { proRata } from "./allocation/pro-rata.ts";
import { type Clearing, contractTransfer } from "./clearing.ts";
import { deliveryDuty, setAside, spend } from "./funds.ts";
import { explainDuties, waitingTable } from "./requests.ts";
import { FOR_DELIVERY } from "./scenario.ts";
import {
  type ClearingPosition,
  type SeriesBook,
  settleContracts,
  sharesDefault,
  waiting,
} from "./series-book.ts";
import type { ClearingTransfer, MatchRound } from "./steps.ts";

/** The buyers who exercise and the writers who are assigned, each with its count. */
export interface ExerciseAssignment {
  buyers: AllocationEntry[];
  writers: AllocationEntry[];
}

function match(
  clearing: Clearing,
  book: SeriesBook,
  round: MatchRound,
  stage: ExerciseAssignment,
  tabulate: boolean,
): void {
  const { series } = book;
  const contracts = totalCount(stage.buyers);
  if (contracts === 0) return;
  const pool = sumOf(book.writers.map(({ open }) => open));
  const transfers: ClearingTransfer[] = [];
  for (const { position, count } of [...stage.buyers, ...stage.writers]) {
    if (count === 0) continue;
    const long = position.net > 0;
    settleContracts(position, long ? FOR_DELIVERY : [], count);
    transfers.push(contractTransfer(series, position.account, long, count * series.size, "exercise"));
  }
  const event = { kind: "match", round, contracts, pool } as const;
  const explanation = [clearing.amounts(book).explain("strike", contracts * series.size)];
  clearing.record(book, tabulate ? { ...event, table: waitingTable(book) } : event, {
    transfers,
    explanation,
  });
}

/**
 * All who still ask for delivery take it from all remaining writers, as one pool. `inStages` reports that one
 * assignment as the notice of 1395 does: first the buyers who had hoped for cash, then the others.
 */
export function deliveryRound(clearing: Clearing, book: SeriesBook, inStages = false): ExerciseAssignment {
  const buyers = entriesOf(book.buyers, (buyer) => waiting(buyer, FOR_DELIVERY));
  const writers = entriesOf(book.writers, ({ open }) => open);
  if (buyers.length === 0) return { buyers, writers: [] };
  if (clearing.method === "tracking") {
    assignTracked(clearing, book, "delivery", { buyers, writers }, true);
  } else {
    for (const buyer of buyers) buyer.count = buyer.weight;
    assignWriters(clearing, book, "delivery", writers, totalWeight(buyers));
  }

  const early = buyers.map(({ position }) => (inStages ? waiting(position, ["cash-then-physical"]) : 0));
  const earlyWriters = proRata(
    sumOf(early),
    writers.map(({ count }) => count),
  );
  const stage = (round: MatchRound, part: (count: number, early: number) => number): void => {
    const partOf = (entries: AllocationEntry[], first: number[]): AllocationEntry[] =>
      entries.map((entry, index) => ({ ...entry, count: part(entry.count, first[index] ?? 0) }));
    const assignment = { buyers: partOf(buyers, early), writers: partOf(writers, earlyWriters) };
    match(clearing, book, round, assignment, inStages);
  };
  if (sumOf(early) === 0) {
    match(clearing, book, "delivery", { buyers, writers }, inStages);
  } else {
    stage("delivery-after-cash", (_, first) => first);
    stage("delivery", (count, first) => count - first);
  }
  return { buyers, writers: writers.filter(({ count }) => count > 0) };
}

/** Under tracking a writer honours its oldest obligations, and the holders of the rest bear the default. */
function defaultOnHolders(book: SeriesBook, writer: ClearingPosition): void {
  let honoured = writer.delivered;
  for (const pair of pairsOf(book, writer.account)) {
    const kept = Math.min(honoured, pair.exercised);
    honoured -= kept;
    const holder = book.positions.get(pair.holder);
    if (holder) holder.defaulted += pair.exercised - kept;
  }
}

/** Splits an assignment into what is delivered and what is defaulted, once each writer's `delivered` is known. */
export function settleDefaults(
  clearing: Clearing,
  book: SeriesBook,
  assignment: ExerciseAssignment,
  needs: () => Calculation[],
): void {
  const { buyers, writers } = assignment;
  for (const { position, count } of writers) position.defaulted = count - position.delivered;
  const failed = writers.map(({ position }) => position).filter(({ defaulted }) => defaulted > 0);
  const contracts = sumOf(failed.map(({ defaulted }) => defaulted));
  if (clearing.method === "tracking") {
    for (const writer of failed) defaultOnHolders(book, writer);
  } else {
    const shares = proRata(
      contracts,
      buyers.map(({ count }) => count),
    );
    buyers.forEach(({ position }, index) => {
      position.defaulted = shares[index] ?? 0;
    });
  }
  for (const { position, count } of buyers) position.delivered = count - position.defaulted;
  if (contracts === 0) return;
  const lines = failed.map(({ account, defaulted, delivered }) => ({
    account,
    count: defaulted,
    kept: delivered,
  }));
  // No notice says that a writer may honour a part, or how buyers share a default.
  const isSplit =
    writers.some(({ position }) => position.defaulted > 0 && position.delivered > 0) || sharesDefault(book);
  const provenance = isSplit ? CONVENTION : clearing.rules.expiry.penalty;
  clearing.record(book, { kind: "default", contracts, lines }, { provenance, explanation: needs() });
}

/** On TSE each assigned writer delivers, or pays for, as many whole contracts as it can. */
export function deliverShares(clearing: Clearing, book: SeriesBook, assignment: ExerciseAssignment): void {
  const { size } = book.series;
  const amounts = clearing.amounts(book);
  const duty = deliveryDuty(book.series, "short");
  for (const { position, count } of assignment.writers) {
    const funds = clearing.fundsOf(position.account);
    position.delivered = setAside(funds, amounts, duty, size, count);
    spend(funds, amounts, ["default", "penalty", "fee"], (count - position.delivered) * size);
  }
  settleDefaults(clearing, book, assignment, () => explainDuties(clearing, book, [duty]));
}
