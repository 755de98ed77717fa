import { daysBetween, type JalaliDate } from "../core/index.ts";
import {
  addedStrikes,
  expiriesOf,
  type Instrument,
  sameInstrument,
  strikesAround,
  strikesOf,
} from "../instruments/index.ts";
import { BUILT_IN_BOARDS, type BuiltInBoard, listMonth } from "./built-in-boards.ts";
import { expiryAfter, type MarketState, MONTH_DAYS } from "./market-state.ts";
import type { ListedContract, OptionChain } from "./option-chain.ts";

const PRACTICE_STRIKES_EACH_SIDE = 6;
/** No months are listed after a longer term, since they could pass the longest that a document takes. */
const LONGEST_EXTENDED_TERM = 3 * 365;

/** The two months after `first` that a practice board also lists, for calendars and rolls. */
export function laterExpiries({ rules, date }: MarketState, first: JalaliDate): JalaliDate[] {
  if (daysBetween(date, first) > LONGEST_EXTENDED_TERM) return [];
  return [1, 2].map((months) => expiryAfter(rules, first, months * MONTH_DAYS));
}

function practiceContracts(market: MarketState, held: readonly JalaliDate[]): ListedContract[] {
  const { rules, board, date, price } = market;
  const first = board?.kind === "practice" ? board.expiry : (held[0] ?? expiryAfter(rules, date, MONTH_DAYS));
  const expiries = [...new Set([first, ...held, ...laterExpiries(market, first)])].sort();
  const strikes = strikesAround(rules, price, PRACTICE_STRIKES_EACH_SIDE);
  return expiries.flatMap((expiry) => listMonth(rules, expiry, strikes));
}

function builtInContracts(
  { price }: MarketState,
  { market: { rules }, contracts }: BuiltInBoard,
): ListedContract[] {
  const added = addedStrikes(rules, strikesOf(contracts), price);
  return [...contracts, ...expiriesOf(contracts).flatMap((expiry) => listMonth(rules, expiry, added))];
}

export function builtInBoardOf({ board }: MarketState): BuiltInBoard | undefined {
  return board?.kind === "built-in" ? BUILT_IN_BOARDS.find(({ id }) => id === board.id) : undefined;
}

export function chainPrices({ board }: MarketState): OptionChain["prices"] {
  return board?.kind === "market" ? (board.prices ?? "market") : "model";
}

/** The contracts on offer on the market's date. A practice board also lists the months in `held`, earliest first. */
export function optionChain(market: MarketState, held: readonly JalaliDate[] = []): OptionChain {
  const open = (contracts: readonly ListedContract[]): ListedContract[] =>
    contracts.filter(({ expiry }) => expiry >= market.date);
  const prices = chainPrices(market);
  if (market.board?.kind === "market") return { prices, contracts: open(market.board.contracts) };
  const builtIn = builtInBoardOf(market);
  return {
    prices,
    contracts: open(builtIn ? builtInContracts(market, builtIn) : practiceContracts(market, held)),
  };
}

/** An instrument's row on a real board. */
export function listingOn({ board }: MarketState, instrument: Instrument): ListedContract | undefined {
  return board?.kind === "market"
    ? board.contracts.find((listed) => sameInstrument(listed, instrument))
    : undefined;
}
