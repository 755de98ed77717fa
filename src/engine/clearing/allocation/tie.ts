import type { MatchedTrade } from "../scenario.ts";
import type { AllocationEvent } from "../steps.ts";
import { proRata, quota } from "./pro-rata.ts";

/** An account with the place, among the series' trades, of the first that it took part in. */
export interface TiedAccount {
  account: string;
  firstTrade: number;
}

/** Equal remainders that competed for too few leftover contracts. Each of the `earlier` accounts got one. */
export interface ProRataTie {
  /** The part of a contract that each had left over. */
  remainder: number;
  earlier: TiedAccount[];
  later: TiedAccount[];
}

/** The tie that the order of the series' `trades` broke in a pro-rata allocation, if there was one. */
export function proRataTie(event: AllocationEvent, trades: readonly MatchedTrade[]): ProRataTie | undefined {
  const { method, contracts, pool, lines } = event;
  if (method !== "pro-rata") return undefined;
  const counts = proRata(
    contracts,
    lines.map(({ weight }) => weight),
  );
  // Buyers who accept part of a contract divide theirs share by share, so no whole contract is left over.
  if (lines.some(({ count }, place) => count !== counts[place])) return undefined;
  const quotas = lines.map((line) => ({ ...line, ...quota(contracts, line.weight, pool) }));
  const roundedUp = quotas.filter(({ count, whole }) => count > whole);
  const least = roundedUp.reduce((low, { remainder }) => Math.min(low, remainder), pool);
  const passedOver = quotas.filter(({ count, whole, remainder }) => count === whole && remainder === least);
  if (passedOver.length === 0) return undefined;

  const firstTrades = new Map<string, number>();
  for (const [index, { buyer, seller }] of trades.entries())
    for (const account of [buyer, seller]) if (!firstTrades.has(account)) firstTrades.set(account, index);
  const tied = ({ account }: { account: string }): TiedAccount => ({
    account,
    firstTrade: firstTrades.get(account) ?? 0,
  });
  return {
    remainder: least / pool,
    earlier: roundedUp.filter(({ remainder }) => remainder === least).map(tied),
    later: passedOver.map(tied),
  };
}
