import type { MatchedTrade } from "../scenario.ts";
import { addLot, closeBoth, handOver, type LotQueue, TrackedLot, type TrackedPair } from "./lots.ts";

/** Follows every contract of one series through its trades. Gives each account's pairs, oldest first. */
export function trackContracts(trades: readonly MatchedTrade[]): Map<string, TrackedPair[]> {
  const accounts = new Map<string, { net: number; queue: LotQueue }>();
  const accountFor = (id: string): { net: number; queue: LotQueue } => {
    let account = accounts.get(id);
    if (!account) {
      account = { net: 0, queue: new TrackedLot() };
      accounts.set(id, account);
    }
    return account;
  };

  for (const trade of trades) {
    const { count } = trade;
    const buyer = accountFor(trade.buyer);
    const seller = accountFor(trade.seller);
    const boughtBack = Math.min(count, Math.max(0, -buyer.net));
    const soldOn = Math.min(count, Math.max(0, seller.net));
    const joined = Math.min(boughtBack, soldOn);
    closeBoth(seller.queue, buyer.queue, joined);
    if (soldOn > joined) handOver(seller.queue, seller.net - joined, buyer.queue, soldOn - joined);
    if (boughtBack > joined) handOver(buyer.queue, -buyer.net - joined, seller.queue, boughtBack - joined);
    const written = count - Math.max(boughtBack, soldOn);
    if (written > 0) addLot(buyer.queue, seller.queue, written);
    buyer.net += count;
    seller.net -= count;
  }

  const pairs = new Map<string, TrackedPair[]>();
  for (const [id, { net, queue }] of accounts) {
    const own: TrackedPair[] = [];
    let rank = 0;
    for (let lot = queue.next; lot !== queue; lot = lot.next) {
      lot.pair = lot.other.pair ?? { holder: id, writer: id, count: lot.count, exercised: 0, rank };
      if (net < 0) {
        lot.pair.writer = id;
      } else {
        lot.pair.holder = id;
        lot.pair.rank = rank;
      }
      rank += lot.count;
      own.push(lot.pair);
    }
    pairs.set(id, own);
  }
  return pairs;
}
