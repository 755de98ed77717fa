import {
  type Amount,
  amount,
  Decimal,
  dec,
  type JalaliDate,
  type Numeric,
  OPTION_TYPES,
  sideOf,
} from "../core/index.ts";
import { expiriesOf } from "../instruments/index.ts";
import { firstExpiry, openOptions } from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { bookOfPositions, chainOf, type Preset, placePreset, type Strategy } from "../strategies/index.ts";
import { listingsIn } from "./listing.ts";
import type { MarketDay } from "./market-days.ts";
import type { AccountRun, Order } from "./run.ts";
import { runHolidays } from "./sessions.ts";
import { neededCash } from "./simulation.ts";
import { type AccountSnapshot, accountResult, optionsMargin } from "./state.ts";

// The ways into a run, and out of it to the builder.

/** What a one-tap start trades, and what a new account can afford. */
export const USUAL_LOTS = 10;
/** A position that is brought in comes with at least this multiple of the money that it needs. */
const SPARE = 2;

/** Up to the next 1, 2 or 5 followed by zeros. */
function roundSum(least: Numeric): Amount {
  const decade = dec(10).pow(Decimal.max(least, 1).e);
  return amount(decade.times([1, 2, 5].find((multiple) => decade.times(multiple).gte(least)) ?? 10));
}

/** Enough to buy the underlying of the usual lots outright. */
function startingCash(rules: Rulebook, price: Amount): Amount {
  return roundSum(
    dec(price)
      .times(rules.contract.size.value * USUAL_LOTS)
      .times("1.02"),
  );
}

/**
 * A run that starts with a strategy's position at its closes, with money to spare, and ends at its first expiry.
 * `holidays` add to the known ones.
 */
export function runOf(strategy: Strategy, holidays: readonly JalaliDate[] = []): AccountRun {
  const {
    book,
    market: { board: _, ...market },
  } = strategy;
  const months = openOptions(book, market).length > 0 ? [] : expiriesOf(chainOf(strategy).contracts);
  const expiry = months.find((month) => month > market.date) ?? firstExpiry(book, market);
  const run: AccountRun = {
    market,
    book,
    expiry,
    cash: startingCash(market.rules, market.price),
    ...(book.trades.length > 0 && { fromCloses: true }),
    client: "person",
    band: market.rules.trading.dailyBand.value,
    holidays: runHolidays(market.date, expiry, holidays),
    path: { kind: "story", story: "rally" },
    events: [],
    actions: [],
    day: 0,
  };
  const needed = dec(neededCash(run));
  return needed.isZero() ? run : { ...run, cash: roundSum(needed.times(SPARE)) };
}

/** The orders that open a preset in the front month. Purchases go first, since they may cover the sales. */
export function presetOrders(run: AccountRun, today: MarketDay, preset: Preset, lots: number): Order[] {
  const contracts = listingsIn(run, today.board, run.expiry).flatMap(({ strike, size, expiry }) =>
    OPTION_TYPES.map((type) => ({ type, strike, size, expiry })),
  );
  const market = { ...run.market, date: today.date, price: today.price };
  return placePreset(market, { prices: "model", contracts }, preset, lots, run.expiry)
    .sort((a, b) => Number(a.count < 0) - Number(b.count < 0))
    .map(({ instrument, count }) => ({ instrument, side: sideOf(count), count: Math.abs(count) }));
}

/** The part of the required margin that is for futures, or is the exchange's extra. */
export function marginBeyondOptions(snapshot: AccountSnapshot, options = optionsMargin(snapshot)): Amount {
  return amount(dec(snapshot.required).minus(options.required.value));
}

/** The account's position as a strategy: entry prices, closes, what is realised, and what is posted for the options. */
export function strategyOf(run: AccountRun, snapshot: AccountSnapshot): Strategy {
  const { positions, market, posted, required, fees } = snapshot;
  const book = bookOfPositions(positions, market, run.book.fees, {
    realised: accountResult(snapshot).realised.value,
    fees,
  });
  if (posted === required) return { book, market };
  const postedMargin = amount(Decimal.max(dec(posted).minus(marginBeyondOptions(snapshot)), 0));
  return { book: { ...book, postedMargin }, market };
}
