import type { Trade } from "../expiry.ts";
import { addLot, closeBoth, handOver, Lot, type Queue } from "./lots.ts";

/** Contracts that one holder has against one writer. */
export interface Pair {
  holder: string;
  writer: string;
  /** Not yet settled. */
  count: number;
  /** Exercised for delivery. */
  exercised: number;
  /** How many older contracts the holder has. */
  rank: number;
}

/** Follows every contract of one series through its trades. Gives each account's pairs, oldest first. */
export function trackContracts(trades: readonly Trade[]): Map<string, Pair[]> {
  const accounts = new Map<string, { net: number; queue: Queue }>();
  const accountFor = (id: string): { net: number; queue: Queue } => {
    const account = accounts.get(id) ?? { net: 0, queue: new Lot() };
    accounts.set(id, account);
    return account;
  };

  for (const { count, ...trade } of trades) {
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

  const pairOfLot = new Map<Lot, Pair>();
  const pairs = new Map<string, Pair[]>();
  for (const [id, { net, queue }] of accounts) {
    const own: Pair[] = [];
    let rank = 0;
    for (let lot = queue.next; lot !== queue; lot = lot.next) {
      const pair = pairOfLot.get(lot.other) ?? {
        holder: id,
        writer: id,
        count: lot.count,
        exercised: 0,
        rank,
      };
      Object.assign(pair, net > 0 ? { holder: id, rank } : { writer: id });
      rank += lot.count;
      pairOfLot.set(lot, pair);
      own.push(pair);
    }
    pairs.set(id, own);
  }
  return pairs;
}
