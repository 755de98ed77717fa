import { type Amount, amount, type JalaliDate } from "../core/index.ts";
import { changeFor } from "../ledger/index.ts";
import type { AccountSnapshot } from "./state.ts";
import type { AccountParty, AccountStep, AccountTransfer } from "./step.ts";

export interface StatementLine {
  transfer: AccountTransfer;
  /** Signed changes; absent where the line leaves that balance alone. */
  cash?: Amount;
  posted?: Amount;
  /** Shares or futures contracts. */
  underlying?: Amount;
}

export interface StatementDay {
  date: JalaliDate;
  lines: StatementLine[];
  after: AccountSnapshot;
}

function lineOf(transfer: AccountTransfer): StatementLine[] {
  const { from, to, asset, reason } = transfer;
  const change = (party: AccountParty): Amount | undefined =>
    to === party || from === party ? amount(changeFor(party, transfer)) : undefined;
  if (asset === "cash") return [{ transfer, cash: change("account"), posted: change("margin") }];
  // The line of a trade's money already says what it was for.
  return asset !== "contracts" && reason !== "shares" ? [{ transfer, underlying: change("account") }] : [];
}

/** The days on which anything moved, oldest first, each with its closing balances. */
export function dailyStatement(steps: readonly AccountStep[]): StatementDay[] {
  const days = new Map<JalaliDate, StatementDay>();
  for (const { date, transfers, after } of steps) {
    const lines = days.get(date)?.lines ?? [];
    lines.push(...transfers.flatMap(lineOf));
    days.set(date, { date, lines, after });
  }
  return [...days.values()].filter(({ lines }) => lines.length > 0);
}
