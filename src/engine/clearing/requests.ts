import { type Calculation, CONVENTION, type Provenance } from "../core/index.ts";
import type { Clearing } from "./clearing.ts";
import { type Duty, setAside } from "./funds.ts";
import { type ExerciseRequest, SETTLEMENTS } from "./scenario.ts";
import { type Claim, type ClearingPosition, clearingSide, type SeriesBook, waiting } from "./series-book.ts";
import { explainInTheMoney } from "./settlement-amounts.ts";
import type { RefusalReason, RequestLine, WaitingTable } from "./steps.ts";

export function waitingTable({ buyers, writers }: SeriesBook): WaitingTable {
  const table = {
    buyers: { cash: 0, "cash-then-physical": 0, physical: 0 },
    writers: { "cash-then-physical": 0, physical: 0 },
  };
  for (const buyer of buyers)
    for (const choice of SETTLEMENTS) table.buyers[choice] += waiting(buyer, [choice]);
  for (const writer of writers) {
    const agreed = waiting(writer, ["cash-then-physical"]);
    table.writers["cash-then-physical"] += agreed;
    table.writers.physical += writer.open - agreed;
  }
  return table;
}

/** How many contracts a request names today: none when it is not today's. */
type Asking = (request: ExerciseRequest, position: ClearingPosition) => number;

/** The count that a request names, or else the whole of what is open. */
export const asAsked: Asking = (request, position) => request.count ?? position.open;

/** Puts the day's requests before the clearing house, in place of any earlier ones. */
export function lodge(clearing: Clearing, book: SeriesBook, asking: Asking, tabulate = false): void {
  const lines: RequestLine[] = [];
  for (const position of book.positions.values()) {
    if (position.requests.length === 0) continue;
    const claims = position.requests.map((request) => ({
      request,
      count: asking(request, position),
      met: 0,
    }));
    position.claims = claims.filter(({ count }) => count > 0);
    for (const { request, count } of position.claims) {
      lines.push({
        account: position.account,
        side: clearingSide(position),
        settlement: request.settlement,
        count,
      });
    }
  }
  if (lines.length === 0) return;
  clearing.record(book, { kind: "requests", lines, ...(tabulate && { table: waitingTable(book) }) });
}

interface RefusalRule {
  reason: RefusalReason;
  /** How many of a claim's contracts stand. It sees a position's claims in the scenario's order. */
  keep(claim: Claim, position: ClearingPosition, keptSoFar: number): number;
  /** It may depend on the accounts that are refused. */
  provenance?: Provenance | ((accounts: string[]) => Provenance | undefined);
  explanation?: () => Calculation[];
}

/** Strikes contracts from requests, in a step that says whose and why. */
export function refuse(
  clearing: Clearing,
  book: SeriesBook,
  positions: readonly ClearingPosition[],
  refusal: RefusalRule,
): void {
  const lines = [];
  for (const position of positions) {
    let [count, kept] = [0, 0];
    for (const claim of position.claims) {
      const stands = claim.count > 0 ? refusal.keep(claim, position, kept) : 0;
      count += claim.count - stands;
      kept += stands;
      claim.count = stands;
    }
    if (count > 0) lines.push({ account: position.account, count, kept });
  }
  if (lines.length === 0) return;
  const { reason, provenance: rule, explanation } = refusal;
  const provenance = typeof rule === "function" ? rule(lines.map(({ account }) => account)) : rule;
  clearing.record(book, { kind: "refusal", reason, lines }, { provenance, explanation: explanation?.() });
}

/** Unless the series is in the money on `day`, only the requests that are `exempt` stand. */
export function refuseOutOfMoney(
  clearing: Clearing,
  book: SeriesBook,
  day: number,
  reason: RefusalReason,
  exempt?: (request: ExerciseRequest) => boolean | undefined,
): void {
  if (clearing.inTheMoney(book, day)) return;
  refuse(clearing, book, book.buyers, {
    reason,
    keep: ({ request, count }) => (exempt?.(request) ? count : 0),
    explanation: () => [explainInTheMoney(clearing.expiry, book.series, day)],
  });
}

/** A request is cut down to the position held. */
export function cutToPositions(clearing: Clearing, book: SeriesBook, provenance?: Provenance): void {
  refuse(clearing, book, [...book.buyers, ...book.writers, ...book.requestersWithoutPosition], {
    reason: "above-position",
    keep: ({ count }, { open }, kept) => Math.min(count, open - kept),
    provenance,
  });
}

/** Drops the contracts that a buyer on TSE has not the money or the shares for. */
export function dropUnfunded(
  clearing: Clearing,
  book: SeriesBook,
  dutyOf: (request: ExerciseRequest) => Duty,
): void {
  const amounts = clearing.amounts(book);
  const { size } = book.series;
  const unmet = new Set<Duty>();
  refuse(clearing, book, book.buyers, {
    reason: "unfunded",
    provenance: CONVENTION,
    keep({ request, count }, { account }) {
      const duty = dutyOf(request);
      const funded = setAside(clearing.fundsOf(account), amounts, duty, size, count);
      if (funded < count) unmet.add(duty);
      return funded;
    },
    explanation: () => explainDuties(clearing, book, [...unmet]),
  });
}

/** What one contract asks of a party, leaving out what costs nothing. */
export function explainDuties(clearing: Clearing, book: SeriesBook, duties: readonly Duty[]): Calculation[] {
  const payments = duties.flatMap((duty) =>
    duty.shares ? (["delivery", ...duty.payments] as const) : duty.payments,
  );
  return [...new Set(payments)]
    .map((payment) => clearing.amounts(book).explain(payment, book.series.size))
    .filter(({ value }) => value !== "0");
}
