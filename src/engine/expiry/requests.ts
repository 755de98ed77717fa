import type { Term } from "../explanation.ts";
import { type Basis, CONVENTION } from "../rulebooks/rule.ts";
import { type Book, type Claim, type Position, sideOf, waiting } from "./book.ts";
import type { Clearing } from "./clearing.ts";
import { type Request, SETTLEMENTS } from "./expiry.ts";
import { type Duty, setAside } from "./funds.ts";
import type { RefusalReason, RequestLine, WaitingTable } from "./steps.ts";

export function waitingTable({ buyers, writers }: Book): WaitingTable {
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
type Asking = (request: Request, position: Position) => number;

/** The count that a request names, or else the whole of what is open. */
export const asAsked: Asking = (request, position) => request.count ?? position.open;

/** Puts the day's requests before the clearing house, in place of any earlier ones. */
export function lodge(clearing: Clearing, book: Book, asking: Asking, tabulate = false): void {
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
        side: sideOf(position),
        settlement: request.settlement,
        count,
      });
    }
  }
  if (lines.length === 0) return;
  clearing.record(book, { kind: "requests", lines, ...(tabulate && { table: waitingTable(book) }) });
}

interface Refusal {
  reason: RefusalReason;
  /** How many of a claim's contracts stand. It sees a position's claims in the document's order. */
  keep(claim: Claim, position: Position, keptSoFar: number): number;
  basis?: Basis;
  explanation?: () => Term[];
}

/** Strikes contracts from requests, in a step that says whose and why. */
export function refuse(
  clearing: Clearing,
  book: Book,
  positions: readonly Position[],
  refusal: Refusal,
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
  const { reason, basis, explanation } = refusal;
  clearing.record(book, { kind: "refusal", reason, lines }, { basis, explanation: explanation?.() });
}

/** A request is cut down to the position held. */
export function cutToPositions(clearing: Clearing, book: Book, basis?: Basis): void {
  refuse(clearing, book, [...book.buyers, ...book.writers, ...book.strangers], {
    reason: "above-position",
    keep: ({ count }, { open }, kept) => Math.min(count, open - kept),
    basis,
  });
}

/** Drops the contracts that a buyer on TSE has not the money or the shares for. */
export function dropUnfunded(clearing: Clearing, book: Book, dutyOf: (request: Request) => Duty): void {
  const tariff = clearing.tariff(book);
  const { size } = book.series;
  const unmet = new Set<Duty>();
  refuse(clearing, book, book.buyers, {
    reason: "unfunded",
    basis: CONVENTION,
    keep({ request, count }, { account }) {
      const duty = dutyOf(request);
      const funded = setAside(clearing.fundsOf(account), tariff, duty, size, count);
      if (funded < count) unmet.add(duty);
      return funded;
    },
    explanation: () => explainDuties(clearing, book, [...unmet]),
  });
}

/** What one contract asks of a party, leaving out what costs nothing. */
export function explainDuties(clearing: Clearing, book: Book, duties: readonly Duty[]): Term[] {
  const payments = duties.flatMap((duty) =>
    duty.shares ? (["delivery", ...duty.payments] as const) : duty.payments,
  );
  return [...new Set(payments)]
    .map((payment) => clearing.tariff(book).explain(payment, book.series.size))
    .filter(({ value }) => value !== "0");
}
