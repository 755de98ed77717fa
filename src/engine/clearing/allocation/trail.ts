import type { MatchedTrade } from "../scenario.ts";

/** A trade that a contract passed through, with its place among the series' trades. */
export interface Hop extends MatchedTrade {
  index: number;
}

const MAX_HOPS = 12;

/** The trade in which an account bought its contract number `rank`, and the contract's place in it. */
function locate(
  trades: readonly MatchedTrade[],
  buyer: string,
  rank: number,
): { hop: Hop; offset: number } | null {
  let offset = rank;
  for (const [index, trade] of trades.entries()) {
    if (trade.buyer !== buyer) continue;
    if (offset < trade.count) return { hop: { ...trade, index }, offset };
    offset -= trade.count;
  }
  return null;
}

function soldBy(trades: readonly MatchedTrade[], seller: string): number {
  return trades.reduce((sum, trade) => sum + (trade.seller === seller ? trade.count : 0), 0);
}

/**
 * The trades that lead from a holder's open contract number `rank` (0 is its oldest) back to its writer, or
 * `null` when they are too many to show. An account's nth sale closes its nth purchase, so a seller who never
 * made that purchase is the writer.
 */
export function trailOf(trades: readonly MatchedTrade[], holder: string, rank: number): Hop[] | null {
  const trail: Hop[] = [];
  let found = locate(trades, holder, soldBy(trades, holder) + rank);
  while (found) {
    const { hop, offset } = found;
    if (trail.push(hop) > MAX_HOPS) return null;
    found = locate(trades, hop.seller, soldBy(trades.slice(0, hop.index), hop.seller) + offset);
  }
  return trail;
}
