import * as v from "valibot";
import { type JalaliDate, OPTION_TYPES } from "../../engine/core/index.ts";
import type { Chain, History } from "../../engine/market/index.ts";

/** A board as stored in IndexedDB. */
export interface CachedBoard {
  chain: Chain;
  /** How the board was loaded, and the file's name if it was a file. */
  source: { way: "file" | "paste" | "feed" | "exchange"; name: string };
  /** The date of the prices: from the file, from the user, or guessed. */
  date: JalaliDate;
  dateGuessed: boolean;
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

export const isCachedBoard = (value: unknown): value is CachedBoard => v.is(board, value);
export const isCachedHistory = (value: unknown): value is History => v.is(history, value);
