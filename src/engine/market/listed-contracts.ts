import { type Amount, addDays, daysBetween, dec, type JalaliDate } from "../core/index.ts";
import { addedStrikes, strikesAround } from "../instruments/index.ts";
import { rulesOf, tradingCalendar } from "../rules/index.ts";
import { optionLegs, type Strategy } from "../strategies/index.ts";
import { BUILT_IN_BOARDS, type BuiltInBoard, listMonth } from "./built-in-boards.ts";
import type { ListedContract, OptionChain } from "./option-chain.ts";

const PRACTICE_STRIKES_EACH_SIDE = 6;
const MONTH_DAYS = 30;
/** Later months are listed only beside a term that leaves room for them. */
const LONGEST_EXTENDED_TERM = 3 * 365;

/** The different strikes among contracts, ascending. */
export function strikesOf(contracts: readonly { strike: Amount }[]): Amount[] {
  return [...new Set(contracts.map(({ strike }) => strike))].sort((a, b) => dec(a).cmp(b));
}

/** The different expiries among contracts, earliest first. */
export function expiriesOf(contracts: readonly { expiry: JalaliDate }[]): JalaliDate[] {
  return [...new Set(contracts.map(({ expiry }) => expiry))].sort();
}

/** The chosen expiry and the legs' own, and two months after the first, so that calendars can be tried. */
function practiceContracts(strategy: Strategy): ListedContract[] {
  const rules = rulesOf(strategy);
  const monthAfter = (date: JalaliDate, months: number): JalaliDate =>
    tradingCalendar(rules).onOrAfter(addDays(date, months * MONTH_DAYS));
  const held = expiriesOf(optionLegs(strategy));
  const first =
    strategy.board?.kind === "practice" ? strategy.board.expiry : (held[0] ?? monthAfter(strategy.date, 1));
  const later = daysBetween(strategy.date, first) > LONGEST_EXTENDED_TERM ? [] : [1, 2];
  const expiries = [...new Set([first, ...held, ...later.map((months) => monthAfter(first, months))])].sort();
  const strikes = strikesAround(rules, strategy.underlying.price, PRACTICE_STRIKES_EACH_SIDE);
  return expiries.flatMap((expiry) => listMonth(rules, expiry, strikes));
}

function builtInContracts(strategy: Strategy, board: BuiltInBoard): ListedContract[] {
  const rules = rulesOf(board);
  const added = addedStrikes(rules, strikesOf(board.contracts), strategy.underlying.price);
  return [
    ...board.contracts,
    ...expiriesOf(board.contracts).flatMap((expiry) => listMonth(rules, expiry, added)),
  ];
}

export function builtInBoardOf({ board }: Strategy): BuiltInBoard | undefined {
  return board?.kind === "built-in" ? BUILT_IN_BOARDS.find(({ id }) => id === board.id) : undefined;
}

/** The contracts that a strategy can choose from on its date. */
export function boardOf(strategy: Strategy): OptionChain {
  const open = (contracts: readonly ListedContract[]): ListedContract[] =>
    contracts.filter(({ expiry }) => expiry >= strategy.date);
  if (strategy.board?.kind === "market")
    return { prices: "market", contracts: open(strategy.board.contracts) };
  const builtIn = builtInBoardOf(strategy);
  return {
    prices: "model",
    contracts: open(builtIn ? builtInContracts(strategy, builtIn) : practiceContracts(strategy)),
  };
}
