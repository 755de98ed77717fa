import * as v from "valibot";
import { addDays, daysBetween, type JalaliDate, OPTION_TYPES } from "../../engine/core/index.ts";
import {
  type Chain,
  guessDate,
  type History,
  type UnderlyingBoard,
  underlyingBoards,
} from "../../engine/market/index.ts";

/** A board as stored in IndexedDB. */
export interface CachedBoard {
  chain: Chain;
  /** How the board was loaded, and the file's name if it was a file. */
  source: { way: "file" | "paste" | "feed" | "exchange" | "sample"; name: string };
  /** The date of the prices: from the file, from the user, or guessed. */
  date: JalaliDate;
  dateGuessed: boolean;
  /** The file gave only the days left, so its expiries were counted from `date`. */
  expiriesCounted?: true;
  /** For a board that was fetched: when its source got the prices, in milliseconds by the device's clock. */
  pricedAt?: number;
}

// Cached data is checked for shape only, because the reader validated the values before they were stored.

const date = v.pipe(v.string(), v.regex(/^\d{4}\/\d\d\/\d\d$/));
const price = v.pipe(v.string(), v.regex(/^\d+(\.\d+)?$/));
const skipped = v.array(v.object({ row: v.number(), text: v.string(), reason: v.string() }));

const contract = v.object({
  symbol: v.string(),
  underlying: v.string(),
  type: v.picklist(OPTION_TYPES),
  strike: price,
  size: v.pipe(v.number(), v.minValue(1)),
  expiry: date,
  close: v.nullable(price),
  bid: v.nullable(price),
  ask: v.nullable(price),
  underlyingPrice: v.nullable(price),
  openInterest: v.nullable(v.number()),
});

const board = v.object({
  chain: v.object({ contracts: v.array(contract), skipped, otherRows: v.number() }),
  source: v.object({ way: v.picklist(["file", "paste", "feed", "exchange"]), name: v.string() }),
  date,
  pricedAt: v.optional(v.number()),
});

const history = v.object({
  kind: v.literal("history"),
  name: v.string(),
  days: v.pipe(
    v.array(
      v.object({
        date,
        close: price,
        previousClose: v.nullable(price),
        range: v.optional(v.object({ high: price, low: price })),
      }),
    ),
    v.minLength(1),
  ),
  skipped,
});

/** What boards stored by the first release lack. */
const LATER_FIELDS = { isin: null, last: null, bidSize: null, askSize: null, volume: null };

/** `undefined` where it is damaged. */
export function readCachedBoard(value: unknown): CachedBoard | undefined {
  if (!v.is(board, value)) return undefined;
  const { chain, ...rest } = value as CachedBoard;
  return {
    ...rest,
    chain: { ...chain, contracts: chain.contracts.map((one) => ({ ...LATER_FIELDS, ...one })) },
  };
}

/** A board that was just read. One without a date gets a guess from the day that it was saved. */
export function datedBoard(chain: Chain, source: CachedBoard["source"], savedOn: JalaliDate): CachedBoard {
  return { chain, source, date: chain.date ?? guessDate(chain.contracts, savedOn), dateGuessed: !chain.date };
}

/** The board under the date that the user gives. */
export function withDate(cached: CachedBoard, date: JalaliDate): CachedBoard {
  const dated = { ...cached, date, dateGuessed: false };
  if (!cached.expiriesCounted) return dated;
  const shift = daysBetween(cached.date, date);
  const contracts = cached.chain.contracts.map((one) => ({ ...one, expiry: addDays(one.expiry, shift) }));
  return { ...dated, chain: { ...cached.chain, date, contracts } };
}

export function boardsOf({ chain, date, source }: CachedBoard): UnderlyingBoard[] {
  const boards = underlyingBoards(chain.contracts, date);
  return source.way === "sample" ? boards.map((one) => ({ ...one, sample: true })) : boards;
}

export const isCachedHistory = (value: unknown): value is History => v.is(history, value);
