import { type Decimal, total, ZERO } from "../core/index.ts";
import { type Side, signOf } from "../instruments/index.ts";
import {
  accountOf,
  type ClearingReason,
  type ClearingStep,
  type RequestLine,
  signedAmount,
} from "./steps.ts";

/** Where an account, or a group of them, stands after some steps. Balances are changes since the first step. */
export interface Standing {
  cash: Decimal;
  shares: number;
  futures: number;
  /** Open contracts by series, negative when short. */
  contracts: Map<string, Decimal>;
  /** What it last asked for, by series. */
  requests: Map<string, RequestLine[]>;
}

export interface Standings {
  of(seat: string): Standing;
  /** Fees and tax, which are all that the clearing house keeps. */
  charges: Decimal;
}

const CHARGES: readonly ClearingReason[] = ["fee", "tax", "trade-fee"];

export function isCharge(reason: ClearingReason): boolean {
  return CHARGES.includes(reason);
}

/** An account's long contracts in all series together, or its short ones, which are negative. */
export function contractsOn({ contracts }: Standing, side: Side): Decimal {
  return total([...contracts.values()].filter((count) => count.s === signOf(side)));
}

/** The state of things once the first `count` steps are done. `seatOf` may add several accounts together. */
export function standingsAfter(
  steps: readonly ClearingStep[],
  count: number,
  seatOf: (account: string) => string = (account) => account,
): Standings {
  const standings = new Map<string, Standing>();
  const of = (seat: string): Standing => {
    const standing = standings.get(seat) ?? {
      cash: ZERO,
      shares: 0,
      futures: 0,
      contracts: new Map(),
      requests: new Map(),
    };
    standings.set(seat, standing);
    return standing;
  };

  let charges = ZERO;
  for (const step of steps.slice(0, count)) {
    for (const transfer of step.transfers) {
      const standing = of(seatOf(accountOf(transfer)));
      const { asset, series } = transfer;
      const change = signedAmount(transfer);
      if (asset === "cash") standing.cash = standing.cash.plus(change);
      else if (asset !== "contracts") standing[asset] += change.toNumber();
      else
        standing.contracts.set(series, change.plus(standing.contracts.get(series) ?? 0).toDecimalPlaces(9));
      if (isCharge(transfer.reason)) charges = charges.minus(change);
    }
    if (step.kind !== "requests" || step.series === undefined) continue;
    const today = new Map<Standing, RequestLine[]>();
    for (const line of step.lines) {
      const standing = of(seatOf(line.account));
      const lines = today.get(standing) ?? [];
      lines.push(line);
      today.set(standing, lines);
      standing.requests.set(step.series, lines);
    }
  }
  return { of, charges };
}
