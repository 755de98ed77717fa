import { attempt } from "../core/index.ts";
import { underlyingLot } from "../instruments/index.ts";
import { isOption } from "../portfolio/index.ts";
import { comparableRulebooks } from "../rules/index.ts";
import { applyPreset } from "./catalogue/apply.ts";
import { PRESETS } from "./catalogue/presets.ts";
import { recognise } from "./catalogue/recognise.ts";
import { type StartId, startNamed } from "./catalogue/starts.ts";
import { withBook } from "./edits.ts";
import type { Strategy } from "./strategy.ts";

/** What a board opens with, or nothing where it cannot make that. */
export function opened(empty: Strategy, start: StartId = "long-straddle"): Strategy {
  return attempt(() => applyPreset(empty, startNamed(start))).value ?? empty;
}

/** The same named strategy on another board, where the position is one and that board can make it. */
export function movedToBoard(strategy: Strategy, empty: Strategy): Strategy {
  const preset = recognise(strategy, PRESETS);
  const { fees } = empty.book;
  const board = withBook(empty, { fees: { ...fees, charged: fees.charged || strategy.book.fees.charged } });
  return (preset && attempt(() => applyPreset(board, preset)).value) ?? opened(board, "long-call");
}

/** The same trades under each comparable rulebook that can state them. */
export function underOtherRulebooks({ book, market }: Strategy): Strategy[] {
  const own = market.rules;
  return comparableRulebooks(own)
    .filter((rules) => rules.id !== own.id)
    .flatMap((rules) => {
      // A futures contract is counted whole, and its size differs from one rulebook to another.
      const scale = underlyingLot(own) / underlyingLot(rules);
      const trades = book.trades.map((trade) =>
        isOption(trade) ? trade : { ...trade, count: trade.count * scale },
      );
      const stated = trades.every(({ count }) => Number.isInteger(count));
      return stated
        ? [{ book: { ...book, trades, postedMargin: undefined }, market: { ...market, rules } }]
        : [];
    });
}
