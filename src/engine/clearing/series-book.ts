import { InputError, type Side, sumOf, ZERO } from "../core/index.ts";
import type { Balances } from "../ledger/index.ts";
import type { TrackedPair } from "./allocation/lots.ts";
import type { ShortLot } from "./allocation/time.ts";
import type { ExerciseRequest, ExpiryScenario, MatchedTrade, Series, Settlement } from "./scenario.ts";

/** A request as it stands before the clearing house. */
export interface Claim {
  request: ExerciseRequest;
  /** Contracts still waiting. */
  count: number;
  /** Contracts that it has settled. */
  met: number;
}

/** One account's net position in one series, and what expiry makes of it. Counts are never negative. */
export interface ClearingPosition {
  account: string;
  /** Long when positive. */
  net: number;
  /** Whole contracts not yet settled. */
  open: number;
  requests: ExerciseRequest[];
  claims: Claim[];
  /** In shares or grams, since a buyer may take cash for part of a contract. */
  cashUnits: number;
  delivered: number;
  defaulted: number;
  /** What its payments have come to. */
  balance: Omit<Balances, "contracts">;
}

/** One series at the close. Accounts stand in the order of their first trade, which breaks ties. */
export interface SeriesBook {
  series: Series;
  trades: MatchedTrade[];
  positions: Map<string, ClearingPosition>;
  buyers: ClearingPosition[];
  writers: ClearingPosition[];
  /** Accounts that sent a request and hold nothing. */
  requestersWithoutPosition: ClearingPosition[];
  openInterest: number;
  /** Built when time priority first needs it. */
  queue?: ShortLot[];
  /** Built when tracking first needs it. */
  pairs?: Map<string, TrackedPair[]>;
}

function accountIn(book: SeriesBook, account: string): ClearingPosition {
  let position = book.positions.get(account);
  if (!position) {
    position = {
      account,
      net: 0,
      open: 0,
      requests: [],
      claims: [],
      cashUnits: 0,
      delivered: 0,
      defaulted: 0,
      balance: { cash: ZERO, shares: 0, futures: 0 },
    };
    book.positions.set(account, position);
  }
  return position;
}

/** Nets the trades into positions and hands each its requests. The books come in the scenario's order. */
export function openBooks(expiry: ExpiryScenario): SeriesBook[] {
  const books = new Map<string, SeriesBook>();
  for (const series of expiry.series) {
    const sides = { buyers: [], writers: [], requestersWithoutPosition: [] };
    books.set(series.id, { series, trades: [], positions: new Map(), ...sides, openInterest: 0 });
  }
  const bookFor = (id: string, list: string, index: number): SeriesBook => {
    const book = books.get(id);
    if (!book) throw new InputError("unknown-series", `${list}[${index}].series`, { id });
    return book;
  };

  expiry.trades.forEach((trade, index) => {
    const book = bookFor(trade.series, "trades", index);
    book.trades.push(trade);
    accountIn(book, trade.buyer).net += trade.count;
    accountIn(book, trade.seller).net -= trade.count;
  });
  expiry.requests.forEach((request, index) => {
    const position = accountIn(bookFor(request.series, "requests", index), request.account);
    if (position.net < 0 && request.settlement === "cash") {
      throw new InputError("writer-cash-only", `requests[${index}].settlement`);
    }
    position.requests.push(request);
  });

  let units = 0;
  [...books.values()].forEach((book, index) => {
    for (const position of book.positions.values()) {
      position.open = Math.abs(position.net);
      book.openInterest += Math.max(position.net, 0);
      if (position.net !== 0) (position.net > 0 ? book.buyers : book.writers).push(position);
      else if (position.requests.length > 0) book.requestersWithoutPosition.push(position);
    }
    // Shares are counted in plain numbers, which must stay exact.
    units += book.openInterest * book.series.size;
    if (!Number.isSafeInteger(units)) throw new InputError("too-many-units", `series[${index}].size`);
  });
  return [...books.values()];
}

export function clearingSide(position: ClearingPosition): Side {
  return position.net < 0 ? "short" : "long";
}

/** Contracts that a position's requests of these kinds name. */
export function asked({ requests, open }: ClearingPosition, settlements: readonly Settlement[]): number {
  const ofKind = requests.filter(({ settlement }) => settlements.includes(settlement));
  return Math.min(open, sumOf(ofKind.map(({ count }) => count ?? open)));
}

/** Contracts that a position's requests of these kinds still wait for. */
export function waiting(position: ClearingPosition, settlements: readonly Settlement[]): number {
  let count = 0;
  for (const claim of position.claims)
    if (settlements.includes(claim.request.settlement)) count += claim.count;
  return Math.min(count, position.open);
}

/** Settles `count` contracts of a position, against its requests of these kinds, in that order. */
export function settleContracts(
  position: ClearingPosition,
  settlements: readonly Settlement[],
  count: number,
): void {
  position.open -= count;
  let left = count;
  for (const settlement of settlements) {
    for (const claim of position.claims) {
      if (claim.request.settlement !== settlement) continue;
      const met = Math.min(claim.count, left);
      claim.count -= met;
      claim.met += met;
      left -= met;
    }
  }
}

/** Whether some of a series' exercised contracts were defaulted, and several buyers had to share them. */
export function sharesDefault({ buyers }: SeriesBook): boolean {
  const exercising = buyers.filter(({ delivered, defaulted }) => delivered + defaulted > 0);
  return (
    exercising.length > 1 &&
    exercising.some(({ defaulted }) => defaulted > 0) &&
    exercising.some(({ delivered }) => delivered > 0)
  );
}

/** Whether a buyer has taken cash for part of a contract, for which the notice gives no mechanics. */
export function hasSplitContract({ buyers, series }: SeriesBook): boolean {
  return buyers.some(({ cashUnits }) => cashUnits % series.size > 0);
}
