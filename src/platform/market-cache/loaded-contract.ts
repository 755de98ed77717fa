import { USUAL_RATE } from "../../engine/market/index.ts";
import { boardMarket, quoteTrade, type Strategy, withLegs } from "../../engine/strategies/index.ts";
import { boardsOf } from "../../formats/market/cached.ts";
import { lookUp } from "../../formats/market/look-up.ts";
import { startOn } from "../site/broker-fees.ts";
import { cachedBoard } from "./store.ts";

/** A position that buys the contract with this name or symbol, where the loaded market lists it. */
export async function loadedContract(name: string): Promise<Strategy | undefined> {
  const cached = await cachedBoard();
  if (!cached) return undefined;
  const {
    boards: [board],
    contract,
  } = lookUp(boardsOf(cached), name);
  if (!board?.price || !contract) return undefined;
  const empty = startOn(boardMarket(board, board.price, contract.expiry, USUAL_RATE));
  return withLegs(empty, [quoteTrade(empty.market, contract, "long", 1)]);
}
