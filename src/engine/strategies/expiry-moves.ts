import { type Amount, daysBetween, InputError, type JalaliDate } from "../core/index.ts";
import { type Contract, expiriesOf, strikesOf } from "../instruments/index.ts";
import { tradablePrice } from "../market/index.ts";
import { firstExpiry, isOption, openContracts, type Trade } from "../portfolio/index.ts";
import { quoteTrade } from "./quoted-trades.ts";
import { chainOf, type Strategy, withAddedLegs, withLegs } from "./strategy.ts";

// Moves a whole position to another month of its board.

export interface ListedExpiry {
  expiry: JalaliDate;
  /** Calendar days from the market's date. */
  days: number;
  /** Whether the position's first expiry is this one. */
  current: boolean;
}

/** The months that the position's first expiry can take. A calendar spread needs later months left for its far legs. */
export function listedExpiries(strategy: Strategy): ListedExpiry[] {
  const { book, market } = strategy;
  const { own, months } = monthsOf(strategy);
  if (own.length === 0) return [];
  const span = months.indexOf(own[own.length - 1] as JalaliDate) - months.indexOf(firstExpiry(book, market));
  return months
    .slice(0, months.length - span)
    .map((expiry) => ({ expiry, days: daysBetween(market.date, expiry), current: expiry === own[0] }));
}

function monthsOf(strategy: Strategy): { own: JalaliDate[]; months: JalaliDate[] } {
  const held = openContracts(strategy.book, strategy.market);
  return { own: expiriesOf(held), months: expiriesOf([...chainOf(strategy).contracts, ...held]) };
}

/** One of each list's strikes, ascending and all different, as near as can be to the strikes wanted. */
function nearestAscending(wanted: readonly Amount[], offered: readonly Amount[][]): Amount[] | undefined {
  type Path = { strikes: Amount[]; miss: number };
  const best = (paths: Path[]): Path | undefined => paths.sort((a, b) => a.miss - b.miss)[0];
  let paths: Path[] = [{ strikes: [], miss: 0 }];
  offered.forEach((choices, index) => {
    paths = choices.flatMap((strike) => {
      const before = best(paths.filter(({ strikes }) => Number(strikes[index - 1] ?? 0) < Number(strike)));
      const miss = (Number(strike) - Number(wanted[index])) ** 2;
      return before ? [{ strikes: [...before.strikes, strike], miss: before.miss + miss }] : [];
    });
  });
  return best(paths)?.strikes;
}

/** The legs on a real board's listed strikes. Legs that shared a strike still do, and the order of strikes holds. */
function onListedStrikes(strategy: Strategy, legs: readonly Trade<Contract>[]): Trade<Contract>[] {
  const { contracts, prices } = chainOf(strategy);
  const wanted = strikesOf(legs.map(({ instrument }) => instrument));
  const ownSize = legs[0]?.instrument.size;
  // After an adjustment a month has contracts of its own size, and all legs must share one.
  for (const size of new Set([ownSize, ...contracts.map((listed) => listed.size)])) {
    const strikesFor = ({ instrument: { type, expiry }, side }: Trade<Contract>): Amount[] =>
      strikesOf(
        contracts.filter(
          (listed) =>
            listed.type === type &&
            listed.expiry === expiry &&
            listed.size === size &&
            (prices === "model" || tradablePrice(listed, side)),
        ),
      );
    const offered = wanted.map((strike) =>
      legs
        .filter(({ instrument }) => instrument.strike === strike)
        .map(strikesFor)
        .reduce((shared, own) => shared.filter((one) => own.includes(one))),
    );
    const strikes = nearestAscending(wanted, offered);
    if (size && strikes)
      return legs.map((leg) => ({
        ...leg,
        instrument: {
          ...leg.instrument,
          size,
          strike: strikes[wanted.indexOf(leg.instrument.strike)] as Amount,
        },
      }));
  }
  throw new InputError("board-lacks-strikes", "board");
}

/**
 * Every option moves by the same count of listed months, and is priced anew: a premium that was typed
 * for one month is wrong for another. Shares keep their price, and stay matched to the contracts' size.
 */
export function withExpiry(strategy: Strategy, expiry: JalaliDate): Strategy {
  const { book, market } = strategy;
  const { own, months } = monthsOf(strategy);
  const shift = months.indexOf(expiry) - months.indexOf(own[0] as JalaliDate);
  if (shift === 0) return strategy;
  const options = book.trades.filter(isOption);
  const shifted = options.map((leg) => {
    const month = months[months.indexOf(leg.instrument.expiry) + shift];
    if (!month) throw new InputError("board-lacks-expiries", "board");
    return { ...leg, instrument: { ...leg.instrument, expiry: month } };
  });
  const moved = market.board?.kind === "market" ? onListedStrikes(strategy, shifted) : shifted;
  const growth = (moved[0]?.instrument.size ?? 1) / (options[0]?.instrument.size ?? 1);
  // A position without a board lists months from its own first one, which would move with it.
  const [first = expiry, ...later] = months;
  const board = market.board ?? { kind: "practice", expiry: first, later: later.slice(0, 2) };
  const empty = withLegs({ book, market: { ...market, board } }, []);
  return withAddedLegs(
    empty,
    book.trades.map((leg) => {
      if (!isOption(leg)) return { trade: { ...leg, count: Math.max(Math.round(leg.count * growth), 1) } };
      const { instrument } = moved[options.indexOf(leg)] as Trade<Contract>;
      return quoteTrade(empty.market, instrument, leg.side, leg.count);
    }),
  );
}
