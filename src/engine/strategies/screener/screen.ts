import { hasPrice, optionChain, type UnderlyingBoard } from "../../market/index.ts";
import { type FeeSettings, NO_FEES, type Rulebook } from "../../rules/index.ts";
import { quotedMarket } from "../board-strategy.ts";
import type { Preset } from "../catalogue/preset.ts";
import { candidateLegs } from "../finder/candidate-legs.ts";
import { eachLot } from "../finder/lot.ts";
import { tradeAtQuote } from "../quoted-trades.ts";
import { emptyStrategy } from "../strategy.ts";
import { rowOf, type ScreenRow } from "./row.ts";
import { withCosts } from "./screened-leg.ts";

export interface ScreenSettings {
  /** By exchange. */
  fees: Readonly<Record<Rulebook["exchange"], FeeSettings>>;
  /** Lets the close stand in for a missing bid or ask. */
  atClose?: boolean;
}

/**
 * Screens every board that has its underlying's price: one row for each lot of a preset that has its quotes and
 * does not expire today. The preset's legs must expire together. Each contract is worked out once for all presets.
 */
export function screener(
  boards: readonly UnderlyingBoard[],
  { fees, atClose }: ScreenSettings,
): (preset: Preset) => ScreenRow[] {
  const priced = boards.flatMap((board) => {
    if (board.price === null) return [];
    const open = board.contracts.filter((contract) => contract.expiry > board.date && hasPrice(contract));
    const market = quotedMarket(board, board.price, open);
    const candidates = candidateLegs(emptyStrategy(market, NO_FEES), optionChain(market).contracts, {
      quote: (contract, side) => tradeAtQuote(contract, side, 1),
      atClose,
      extend: withCosts(market, fees[board.rules.exchange]),
    });
    return [{ board, market, candidates }];
  });
  return (preset) => {
    const rows: ScreenRow[] = [];
    for (const { board, market, candidates } of priced)
      eachLot(market.rules, candidates, preset, (lot) => rows.push(rowOf(board, market, lot)));
    return rows;
  };
}
