import type { Amount, JalaliDate } from "../core/index.ts";
import { type Contract, expiriesOf } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import type { FeeSettings, Rulebook } from "../rules/index.ts";
import { type NetTrades, netTrades, type Position } from "./position.ts";
import { isOption, type Trade } from "./trade.ts";

/** What earlier trades left behind, where those trades are no longer listed. In rials. */
export interface Carried {
  /** Before fees; a loss is negative. */
  realised: Amount;
  /** Paid beyond the fees of the listed trades. */
  fees: Amount;
}

/** The user's trades on one underlying, oldest first. It holds nothing of today's prices. */
export interface Book {
  trades: readonly Trade[];
  fees: FeeSettings;
  carried?: Carried;
  /** What the writer has posted; today's required margin unless given. */
  postedMargin?: Amount;
}

const netted = new WeakMap<Book["trades"], NetTrades & { rules: Rulebook }>();

/** Every figure starts from this, so it is worked out once for each list of trades. */
export function netOf({ trades }: Book, { rules }: MarketState): NetTrades {
  let net = netted.get(trades);
  if (net?.rules !== rules) {
    net = { ...netTrades(rules, trades), rules };
    netted.set(trades, net);
  }
  return net;
}

export function positionsOf(book: Book, market: MarketState): readonly Position[] {
  return netOf(book, market).positions;
}

export function openOptions(book: Book, market: MarketState): Position<Contract>[] {
  return positionsOf(book, market).filter(isOption);
}

export function openContracts(book: Book, market: MarketState): Contract[] {
  return openOptions(book, market).map(({ instrument }) => instrument);
}

/** The day on which the result is judged; the market's own date when no option is open. */
export function firstExpiry(book: Book, market: MarketState): JalaliDate {
  return expiriesOf(openContracts(book, market))[0] ?? market.date;
}
