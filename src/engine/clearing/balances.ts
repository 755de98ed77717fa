import { type Decimal, type Side, signOf, total } from "../core/index.ts";
import { type Balances, Ledger } from "../ledger/index.ts";
import type { ClearingReason, ClearingStep, RequestLine } from "./steps.ts";

const CHARGES: readonly ClearingReason[] = ["fee", "tax", "trade-fee"];

/** Fees and tax, which are all that the clearing house keeps. */
export function isCharge(reason: ClearingReason): boolean {
  return CHARGES.includes(reason);
}

/** An account's long contracts in all series together, or its short ones, which are negative. */
export function contractsOn({ contracts }: Balances, side: Side): Decimal {
  return total([...contracts.values()].filter((count) => count.s === signOf(side)));
}

/** Maps an account to the party that it is shown as, which may stand for several. */
type PartyOf = (account: string) => string;

/** The ledger once the first `count` steps are done. The clearing house is the party `null`. */
export function ledgerAfter(
  steps: readonly ClearingStep[],
  count: number,
  partyOf: PartyOf = String,
): Ledger<string | null> {
  const ledger = new Ledger<string | null>();
  const party = (account: string | null): string | null => (account === null ? null : partyOf(account));
  for (const { transfers } of steps.slice(0, count)) {
    for (const transfer of transfers)
      ledger.post({ ...transfer, from: party(transfer.from), to: party(transfer.to) });
  }
  return ledger;
}

/** A party's latest requests in each series, once the first `count` steps are done. One refused in full is gone. */
export function requestsAfter(
  steps: readonly ClearingStep[],
  count: number,
  party: string,
  partyOf: PartyOf = String,
): Map<string, RequestLine[]> {
  const requests = new Map<string, RequestLine[]>();
  for (const step of steps.slice(0, count)) {
    if (step.series === undefined) continue;
    if (step.kind === "refusal" && step.reason !== "goes-to-delivery") {
      const refused = new Set(step.lines.flatMap(({ account, kept }) => (kept === 0 ? account : [])));
      const left = requests.get(step.series)?.filter(({ account }) => !refused.has(account));
      if (left) requests.set(step.series, left);
    }
    if (step.kind !== "requests") continue;
    const own = step.lines.filter(({ account }) => partyOf(account) === party);
    if (own.length > 0) requests.set(step.series, own);
  }
  return requests;
}
