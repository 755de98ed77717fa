import * as v from "valibot";
import type { JalaliDate } from "../../engine/core/index.ts";
import type { Chain, History } from "../../engine/market/index.ts";

/** A board as the browser keeps it. */
export interface CachedBoard {
  chain: Chain;
  /** Where it came from: a file's name, or else one of the other ways in. */
  source: { way: "file" | "paste" | "feed" | "exchange"; name: string };
  /** The day of the prices: the file's own, or the user's, or else our guess. */
  date: JalaliDate;
  dateGuessed: boolean;
}

// What is read back is checked for its shape alone: the reader judged the values when it made them.

const date = v.pipe(v.string(), v.regex(/^\d{4}\/\d\d\/\d\d$/));
const price = v.pipe(v.string(), v.regex(/^\d+(\.\d+)?$/));
const skipped = v.array(v.object({ row: v.number(), text: v.string(), reason: v.string() }));

const contract = v.object({
  symbol: v.string(),
  underlying: v.string(),
  type: v.picklist(["call", "put"]),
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
  days: v.pipe(v.array(v.object({ date, close: price, previousClose: v.nullable(price) })), v.minLength(1)),
  skipped,
});

export const isCachedBoard = (value: unknown): value is CachedBoard => v.is(board, value);
export const isCachedHistory = (value: unknown): value is History => v.is(history, value);
