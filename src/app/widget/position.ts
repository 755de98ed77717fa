import {
  applyPreset,
  isOption,
  opened,
  type Preset,
  requoted,
  type Strategy,
} from "../../engine/strategies/index.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";

export function isNewPrices(board: Strategy, held: Strategy): boolean {
  const isMarket = [board, held].every((strategy) => strategy.board?.kind === "market");
  return isMarket && board.underlying.name === held.underlying.name && board.rulebook === held.rulebook;
}

/**
 * The position on a board that the host has chosen. New prices for the same underlying keep the user's
 * legs; any other board starts from the preset, or from a straddle where it lists one.
 */
export function positionOn(board: Strategy, preset: Preset | undefined, held?: Strategy): Strategy {
  if (held && isNewPrices(board, held)) {
    const open = held.legs.filter((leg) => !isOption(leg) || leg.expiry >= board.date);
    const { fees, feeRates, postedMargin } = held;
    return readStrategy({
      ...board,
      fees,
      feeRates,
      postedMargin,
      legs: open.map((leg) => (leg.priceSource ? requoted(board, leg) : leg)),
    });
  }
  return preset ? applyPreset(board, preset) : opened(board);
}
