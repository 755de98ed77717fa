import { attempt } from "../../engine/core/index.ts";
import { fullName, spellingKey } from "../../engine/instruments/index.ts";
import { type MarketContract, searchBoards, type UnderlyingBoard } from "../../engine/market/index.ts";
import { parseContract } from "../typed/contract.ts";
import { normalizeText } from "../typed/text.ts";

interface LookUpResult {
  boards: readonly UnderlyingBoard[];
  /** Set when the text names one contract. `boards` then holds only its board. */
  contract?: MarketContract;
}

/** Searches by an underlying's name, or a contract's symbol or full name, ignoring spelling variants. */
export function lookUp(all: readonly UnderlyingBoard[], typed: string): LookUpResult {
  const query = normalizeText(typed);
  if (spellingKey(query) === "") return { boards: all };
  const terms = attempt(() => parseContract(query)).value;
  const boards = searchBoards(all, terms?.underlying ? fullName(terms.underlying) : query);
  const meant = ({ symbol, type, strike, expiry }: MarketContract): boolean =>
    terms?.expiry
      ? type === terms.type && strike === terms.strike && expiry === terms.expiry
      : spellingKey(symbol) === spellingKey(query);
  const [board] = boards;
  const contract = board?.contracts.find(meant);
  return board && contract ? { boards: [board], contract } : { boards };
}
