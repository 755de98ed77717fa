import type { MatchedTrade } from "../scenario.ts";

/** What is still open of one sale. */
export interface ShortLot {
  account: string;
  /** The sale's place among the series' trades. */
  trade: number;
  count: number;
}

/** Open short contracts, oldest first. Buying back closes a writer's oldest, so its latest sales are what is open. */
export function shortQueue(trades: readonly MatchedTrade[], shorts: ReadonlyMap<string, number>): ShortLot[] {
  const unplaced = new Map(shorts);
  const queue: ShortLot[] = [];
  for (let trade = trades.length - 1; trade >= 0; trade--) {
    const { seller: account, count: sold } = trades[trade] as MatchedTrade;
    const open = unplaced.get(account) ?? 0;
    if (open === 0) continue;
    const count = Math.min(open, sold);
    unplaced.set(account, open - count);
    queue.push({ account, trade, count });
  }
  return queue.reverse();
}
