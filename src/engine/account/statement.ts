import type { JalaliDate } from "../calendar/jalali.ts";
import type { Amount } from "../money.ts";
import type { Standing } from "./standing.ts";
import type { Party, Step, Transfer } from "./step.ts";

export interface StatementLine {
  transfer: Transfer;
  /** Signed changes; absent where the line leaves that balance alone. */
  cash?: Amount;
  posted?: Amount;
  /** Shares or futures contracts. */
  underlying?: Amount;
}

export interface StatementDay {
  date: JalaliDate;
  lines: StatementLine[];
  after: Standing;
}

function lineOf(transfer: Transfer): StatementLine[] {
  const { from, to, asset, amount, reason } = transfer;
  const change = (party: Party): Amount | undefined =>
    to === party ? amount.value : from === party ? `-${amount.value}` : undefined;
  if (asset === "cash") return [{ transfer, cash: change("account"), posted: change("margin") }];
  // The line of a trade's money already says what it was for.
  return asset === "underlying" && reason !== "shares" ? [{ transfer, underlying: change("account") }] : [];
}

/** The days on which anything moved, oldest first, each with its closing balances. */
export function statementOf(steps: readonly Step[]): StatementDay[] {
  const days = new Map<JalaliDate, StatementDay>();
  for (const { date, transfers, after } of steps) {
    const lines = days.get(date)?.lines ?? [];
    lines.push(...transfers.flatMap(lineOf));
    days.set(date, { date, lines, after });
  }
  return [...days.values()].filter(({ lines }) => lines.length > 0);
}
