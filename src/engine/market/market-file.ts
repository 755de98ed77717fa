import type { Amount, JalaliDate } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";
import { type Rulebook, suggestedRulebook } from "../rules/index.ts";

/** What only IME's contracts carry. */
export interface ImeTerms {
  goods: "saffron" | "other";
  /** Otherwise it is on goods or fund units, and its expiry is not modelled. */
  onFutures: boolean;
  /** The day of this record, since one file may hold several. */
  date: JalaliDate | null;
  /** The writer's required margin, as the exchange's own board prints it. */
  margin: Amount | null;
}

/** The rulebook of an IME option. Goods that are no fund are taken for bars, the only others whose margin is known. */
export function imeRulebook({ goods, onFutures }: ImeTerms, underlying: string): Rulebook {
  const physical = underlying.includes("صندوق") ? "fund-units" : "bars";
  return suggestedRulebook({ exchange: "ime", goods: onFutures ? goods : physical });
}

/** A queue of buyers at the top of the daily band, or of sellers at its bottom. */
export type Queue = "buy" | "sell";

/** What a file tells of the underlying's day, beside its close. */
export interface UnderlyingDay {
  last?: Amount;
  previousClose?: Amount;
  /** Given only by a file that has the underlying's own order book. */
  queue?: Queue | "none";
}

/** Prices are in rials, as the exchange quotes them, and `null` where none exists. */
export interface MarketContract extends Contract {
  symbol: string;
  underlying: string;
  isin: string | null;
  close: Amount | null;
  /** The price of the latest trade, which may be of an earlier day. */
  last: Amount | null;
  previousClose?: Amount;
  bid: Amount | null;
  ask: Amount | null;
  /** Contracts wanted at the bid and offered at the ask; `null` without that quote, or where the file does not say. */
  bidSize: number | null;
  askSize: number | null;
  /** Contracts traded on the file's day. */
  volume: number | null;
  underlyingPrice: Amount | null;
  underlyingDay?: UnderlyingDay;
  /** `null` where the file does not say, as is `tradedToday`. */
  openInterest: number | null;
  tradedToday: boolean | null;
  /** The file gives no size, so this is the usual one. */
  sizeAssumed?: true;
  /** `underlying` is only the letters in the symbol, since the name that they stand for is not known. */
  underlyingIsStem?: true;
  ime?: ImeTerms;
}

export interface SkippedRow {
  /** Counted from 1: the line of a table, or the place in a list of records. */
  row: number;
  /** The row's symbol or its beginning, to find it by. */
  text: string;
  /** An error code. */
  reason: string;
  /** The column at fault and what it held, where one is. */
  field?: string;
  value?: string;
}

export interface Chain {
  kind: "chain";
  /** The day of the prices; `null` where the file does not say. */
  date: JalaliDate | null;
  contracts: MarketContract[];
  skipped: SkippedRow[];
  /** Rows of shares, bonds and futures, which serve only to price the underlyings. */
  otherRows: number;
  /** The headers of columns of prices, sizes or dates that were not understood. */
  unreadColumns?: string[];
}
