import { CONVENTION } from "../core/index.ts";
import {
  type AllocationEntry,
  assignTracked,
  assignWriters,
  entriesOf,
  recordAllocation,
  totalCount,
  totalWeight,
} from "./allocation/allocate.ts";
import { proRataInUnits } from "./allocation/pro-rata.ts";
import { type Clearing, contractTransfer } from "./clearing.ts";
import { spend } from "./funds.ts";
import { waitingTable } from "./requests.ts";
import type { Settlement } from "./scenario.ts";
import { hasSplitContract, type SeriesBook, settleContracts, waiting } from "./series-book.ts";
import type { ClearingTransfer, MatchRound } from "./steps.ts";

const AGREED: readonly Settlement[] = ["cash-then-physical"];

/** Shares the writers' consent among the buyers, and gives each one's part in shares. */
function shareCash(
  clearing: Clearing,
  book: SeriesBook,
  round: MatchRound,
  buyers: AllocationEntry[],
  contracts: number,
): number[] {
  const { size } = book.series;
  const divisible = clearing.rules.expiry.cashForFraction.value;
  const claims = buyers.map(({ position, weight }) => ({
    weight,
    fraction: divisible && position.claims.some(({ request }) => request.fraction === true),
  }));
  const units = proRataInUnits(contracts, claims, size);
  buyers.forEach((buyer, index) => {
    buyer.count = (units[index] ?? 0) / size;
  });
  recordAllocation(clearing, book, buyers, { round, side: "long", method: "pro-rata", contracts });
  return units;
}

/** Buyers whose requests are of these kinds meet the writers who agreed to cash, up to the smaller total. */
export function cashRound(
  clearing: Clearing,
  book: SeriesBook,
  round: MatchRound,
  asked: readonly Settlement[],
): void {
  const { series } = book;
  const buyers = entriesOf(book.buyers, (buyer) => waiting(buyer, asked));
  const writers = entriesOf(book.writers, (writer) => waiting(writer, AGREED));
  const pool = totalWeight(writers);
  if (buyers.length === 0 || pool === 0) return;

  let units: number[];
  if (clearing.method === "tracking") {
    assignTracked(clearing, book, round, { buyers, writers }, false);
    units = buyers.map(({ count }) => count * series.size);
  } else {
    const matched = Math.min(totalWeight(buyers), pool);
    units = shareCash(clearing, book, round, buyers, matched);
    assignWriters(clearing, book, round, writers, matched);
  }

  const transfers: ClearingTransfer[] = [];
  buyers.forEach(({ position }, index) => {
    const settled = units[index] ?? 0;
    if (settled === 0) return;
    position.cashUnits += settled;
    // The odd rest of a contract that was settled in part cannot be delivered.
    settleContracts(position, asked, Math.ceil(settled / series.size));
    transfers.push(contractTransfer(series, position.account, true, settled, "exercise"));
  });
  for (const { position, count } of writers) {
    if (count === 0) continue;
    const settled = count * series.size;
    position.cashUnits += settled;
    settleContracts(position, AGREED, count);
    spend(clearing.fundsOf(position.account), clearing.amounts(book), ["cash-settlement", "fee"], settled);
    transfers.push(contractTransfer(series, position.account, false, settled, "exercise"));
  }
  const contracts = totalCount(writers);
  if (contracts === 0) return;
  const table = round === "cash" ? undefined : waitingTable(book);
  const explanation = [clearing.amounts(book).explain("cash-settlement", contracts * series.size)];
  clearing.record(
    book,
    { kind: "match", round, contracts, pool, ...(table && { table }) },
    { transfers, explanation, provenance: hasSplitContract(book) ? CONVENTION : undefined },
  );
}

/** Tells the buyers whom no writer met in cash. Their requests stay on the book, as the notice's table shows. */
export function reportUnmatched(
  clearing: Clearing,
  book: SeriesBook,
  settlement: Exclude<Settlement, "physical">,
): void {
  const lines = entriesOf(book.buyers, (buyer) => waiting(buyer, [settlement])).map(
    ({ position, weight }) => ({
      account: position.account,
      count: weight,
      kept: position.cashUnits / book.series.size,
    }),
  );
  if (lines.length === 0) return;
  const reason = settlement === "cash" ? "unmatched" : "goes-to-delivery";
  // The two-day notices do not say that an unmet request for cash stands for the next day.
  const carriedOver = reason === "goes-to-delivery" && clearing.rules.expiry.procedure.value === "two-days";
  const isOurs = carriedOver || clearing.method === "tracking" || hasSplitContract(book);
  clearing.record(book, { kind: "refusal", reason, lines }, isOurs ? { provenance: CONVENTION } : {});
}
