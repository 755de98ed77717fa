import { type Amount, dec } from "../core/index.ts";
import {
  addedStrikes,
  adjustmentOf,
  type Contract,
  type CorporateAction,
  type OptionType,
  strikesAround,
} from "../instruments/index.ts";
import { rulesOf } from "../rules/index.ts";
import { isOption } from "../strategies/index.ts";
import type { AccountRun } from "./run.ts";

/** A call and a put on the same terms. */
export interface Listing extends Omit<Contract, "type"> {
  /** Where a holding brought its own; the run's otherwise. */
  volatility?: Partial<Record<OptionType, number>>;
}

/** A new board reaches about this far on each side of the price. */
const REACH = 0.08;
const RUNGS = { least: 2, most: 6 };

export function listingOf(board: readonly Listing[], terms: Omit<Contract, "type">): Listing | undefined {
  return board.find(
    ({ strike, size, expiry }) => strike === terms.strike && size === terms.size && expiry === terms.expiry,
  );
}

function ascending(board: Listing[]): Listing[] {
  return board.sort((a, b) => dec(a.strike).cmp(b.strike));
}

function usual(run: AccountRun, strikes: readonly Amount[]): Listing[] {
  const size = rulesOf(run).contract.size.value;
  return strikes.map((strike) => ({ strike, size, expiry: run.expiry }));
}

/** The ladder's strikes around the first price, and whatever the learner comes holding. */
export function firstBoard(run: AccountRun): Listing[] {
  const rules = rulesOf(run);
  const { price } = run.underlying;
  let rungs = RUNGS.least;
  const top = (): number => Number(strikesAround(rules, price, rungs).pop());
  while (rungs < RUNGS.most && top() < Number(price) * (1 + REACH)) rungs++;

  const board = usual(run, strikesAround(rules, price, rungs));
  for (const { type, strike, size, expiry, volatility } of run.holdings.filter(isOption)) {
    const listed = listingOf(board, { strike, size, expiry });
    const listing = listed ?? { strike, size, expiry };
    if (!listed) board.push(listing);
    if (volatility !== undefined) listing.volatility = { ...listing.volatility, [type]: volatility };
  }
  return ascending(board);
}

/** The board after a close, with the strikes that the close has added to it. */
export function grownBoard(
  run: AccountRun,
  board: readonly Listing[],
  close: Amount,
): { board: readonly Listing[]; listed: Amount[] } {
  const month = board.filter(({ expiry }) => expiry === run.expiry).map(({ strike }) => strike);
  const listed = addedStrikes(rulesOf(run), month, close);
  return { board: listed.length > 0 ? ascending([...board, ...usual(run, listed)]) : board, listed };
}

/** Rounding may bring two listings to the same terms, and they are then one. */
export function adjustedBoard(board: readonly Listing[], action: CorporateAction): Listing[] {
  const adjusted = board.map((listing) => ({ ...listing, ...adjustmentOf(listing, action).after }));
  return adjusted.filter((listing) => listingOf(adjusted, listing) === listing);
}
