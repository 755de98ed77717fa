import { attempt } from "../../engine/errors.ts";
import { applyPreset } from "../../engine/strategy/catalogue/apply.ts";
import type { Preset } from "../../engine/strategy/catalogue/preset.ts";
import { startNamed } from "../../engine/strategy/catalogue/starts.ts";
import { legFor, underlyingLegFor } from "../../engine/strategy/quotes.ts";
import { isOption, type Leg, type Strategy } from "../../engine/strategy/strategy.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";

export function isNewPrices(board: Strategy, held: Strategy): boolean {
  const isMarket = [board, held].every((strategy) => strategy.board?.kind === "market");
  return isMarket && board.underlying.name === held.underlying.name && board.rulebook === held.rulebook;
}

function requoted(board: Strategy, leg: Leg): Leg {
  if (!leg.priceSource) return leg;
  return isOption(leg)
    ? legFor(board, leg, leg.side, leg.count)
    : underlyingLegFor(board, leg.side, leg.count);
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
      legs: open.map((leg) => requoted(board, leg)),
    });
  }
  if (preset) return applyPreset(board, preset);
  return attempt(() => applyPreset(board, startNamed("long-straddle"))).value ?? board;
}
