import { type Amount, amount, dec } from "../money.ts";
import type { MarketContract } from "./chain.ts";
import type { UnderlyingBoard } from "./underlying-board.ts";

export type Caution = "wide-spread" | "stale-close" | "adjusted-size" | "assumed-size";

/** As a share of the middle of the two quotes. */
const WIDE_SPREAD = 0.2;

export function middleOf({ bid, ask }: MarketContract): Amount | null {
  return bid !== null && ask !== null ? amount(dec(bid).plus(ask).div(2)) : null;
}

/** The gap between the quotes as a share of their middle, or `null` without both. */
export function spreadOf(contract: MarketContract): number | null {
  const middle = middleOf(contract);
  return middle === null ? null : (Number(contract.ask) - Number(contract.bid)) / Number(middle);
}

export function isStale({ close, tradedToday }: MarketContract): boolean {
  return close !== null && tradedToday === false;
}

/** Quotes one tick apart are as close as they can be, however cheap the option. */
export function isWide({ rules }: UnderlyingBoard, contract: MarketContract): boolean {
  const { bid, ask } = contract;
  return (
    (spreadOf(contract) ?? 0) > WIDE_SPREAD && Number(ask) - Number(bid) > Number(rules.contract.tick.value)
  );
}

export function hasAdjustedSize({ rules }: UnderlyingBoard, { size, ime }: MarketContract): boolean {
  return !ime && size !== rules.contract.size.value;
}

/** What someone should know before trusting a contract's price. */
export function cautionsOf(board: UnderlyingBoard, contract: MarketContract): Caution[] {
  const cautions: (Caution | false | undefined)[] = [
    isWide(board, contract) && "wide-spread",
    isStale(contract) && "stale-close",
    hasAdjustedSize(board, contract) && "adjusted-size",
    contract.sizeAssumed && "assumed-size",
  ];
  return cautions.filter((caution) => typeof caution === "string");
}
