import { emptyOn } from "../../engine/market/board-strategy.ts";
import { underlyingBoards } from "../../engine/market/underlying-board.ts";
import { USUAL_RATE } from "../../engine/strategy/catalogue/apply.ts";
import { legFor } from "../../engine/strategy/quotes.ts";
import type { Strategy } from "../../engine/strategy/strategy.ts";
import { lookUp } from "../../formats/market/look-up.ts";
import { keptBoard } from "./store.ts";

/** A position that buys the contract with this name or symbol, where the loaded market lists it. */
export async function loadedContract(name: string): Promise<Strategy | undefined> {
  const kept = await keptBoard();
  if (!kept) return undefined;
  const {
    boards: [board],
    contract,
  } = lookUp(underlyingBoards(kept.chain.contracts, kept.date), name);
  if (!board?.price || !contract) return undefined;
  const empty = emptyOn(board, board.price, contract.expiry, USUAL_RATE);
  return { ...empty, legs: [legFor(empty, contract, "long", 1)] };
}
