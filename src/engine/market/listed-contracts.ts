import type { JalaliDate } from "../core/index.ts";
import {
  addedStrikes,
  expiriesOf,
  type Instrument,
  ladderIndex,
  monthCounter,
  sameInstrument,
  strikesAround,
  strikesOf,
  tseSymbol,
} from "../instruments/index.ts";
import { tradingCalendar } from "../rules/index.ts";
import { BUILT_IN_BOARDS, type BuiltInBoard, listMonth } from "./built-in-boards.ts";
import { exampleOf } from "./example-boards.ts";
import { expiryAfter, laterExpiries, type MarketState, MONTH_DAYS } from "./market-state.ts";
import type { ListedContract, OptionChain } from "./option-chain.ts";

const PRACTICE_STRIKES_EACH_SIDE = 6;

function practiceContracts(market: MarketState, held: readonly JalaliDate[]): ListedContract[] {
  const { rules, date, price } = market;
  const board = market.board?.kind === "practice" ? market.board : undefined;
  const first = board?.expiry ?? held[0] ?? expiryAfter(tradingCalendar(rules), date, MONTH_DAYS);
  const own = [first, ...(board?.later ?? laterExpiries(market, first))];
  const strikes = strikesAround(rules, price, PRACTICE_STRIKES_EACH_SIDE);
  const stem = exampleOf(market)?.stem;
  return [...new Set([...own, ...held])].sort().flatMap((expiry) => {
    if (!stem || !own.includes(expiry)) return listMonth(rules, expiry, strikes);
    // The serial follows the strike, so a contract keeps its symbol as the price moves.
    return listMonth(rules, expiry, strikes, ({ type, strike }) =>
      tseSymbol(type, stem, monthCounter(expiry, ladderIndex(rules, strike))),
    );
  });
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

export function hasQuoteSizes({ board }: MarketState): boolean {
  return board?.kind === "market" && board.contracts.some(({ bidSize, askSize }) => bidSize ?? askSize);
}

/** An instrument's row on a real board. */
export function listingOn({ board }: MarketState, instrument: Instrument): ListedContract | undefined {
  return board?.kind === "market"
    ? board.contracts.find((listed) => sameInstrument(listed, instrument))
    : undefined;
}

/** Whether a position in this market can be taken through expiry, or into an account. */
export function isExpiryModelled({ rules, board }: MarketState): boolean {
  return rules.underlying.expiryModelled && !(board?.kind === "market" && board.expiryModelled === false);
}
