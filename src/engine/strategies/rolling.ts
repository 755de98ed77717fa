import { currentResult, openingCost } from "../analysis/index.ts";
import {
  type Amount,
  amount,
  type Calculation,
  Decimal,
  dec,
  InputError,
  opposite,
  sideOf,
  sum,
} from "../core/index.ts";
import { feesPaid } from "../fees/index.ts";
import { type Contract, contractOf, expiriesOf, sameInstrument, strikesOf } from "../instruments/index.ts";
import { bookMargin } from "../margin/index.ts";
import { laterExpiries, type MarketState, markOf, tradablePrice, withMark } from "../market/index.ts";
import {
  type Book,
  type Carried,
  closedResult,
  closeOf,
  entryTrade,
  heldIn,
  isOption,
  netTrades,
  type Position,
  positionsOf,
  signedCount,
  type Trade,
  withFixedPrice,
} from "../portfolio/index.ts";
import { calibrateToTick, isCredibleVolatility } from "../pricing/index.ts";
import type { FeeSettings } from "../rules/index.ts";
import { nearestTarget, withBook } from "./edits.ts";
import { withImpliedVolatilities } from "./holding.ts";
import { quoteTrade } from "./quoted-trades.ts";
import { chainOf, MAX_LEGS, type Strategy, withTrades } from "./strategy.ts";

// Trades that close or roll a position that is held.

/** A book of one trade for each position, at its average price. It carries the rest of these totals. */
export function bookOfPositions(
  positions: readonly Position[],
  market: MarketState,
  fees: FeeSettings,
  totals: Carried,
): Book {
  const book = { trades: positions.map((position) => entryTrade(market.rules, position)), fees };
  const carried = {
    // An average that does not end leaves a remainder far below a rial.
    realised: amount(dec(totals.realised).toDecimalPlaces(8)),
    fees: amount(dec(totals.fees).minus(feesPaid(book, market)[0]?.value ?? 0)),
  };
  return carried.realised === "0" && carried.fees === "0" ? book : { ...book, carried };
}

/** The same figures in fewer legs. */
function consolidated(strategy: Strategy): Strategy {
  const { book, market } = strategy;
  const positions = positionsOf(book, market);
  if (positions.length > MAX_LEGS) throw new InputError("too-many-legs", "legs", { most: MAX_LEGS });
  const { realised, fees } = currentResult(book, market);
  const netted = bookOfPositions(positions, market, book.fees, {
    realised: realised.value,
    fees: fees?.value ?? "0",
  });
  const closed = positions
    .filter(isOption)
    .reduce(
      (next, position) => withMark(next, position.instrument, { close: closeOf(position, market) }),
      market,
    );
  return withTrades({ book: { ...netted, postedMargin: book.postedMargin }, market: closed }, netted.trades);
}

/** As in an account: a trade posts what it adds to the required margin, and any excess is released. */
function postedAfter(before: Strategy, after: Strategy): Amount | undefined {
  const { postedMargin: posted } = before.book;
  if (posted === undefined) return undefined;
  const required = dec(bookMargin(after.book, after.market).required.value);
  const rise = Decimal.max(required.minus(bookMargin(before.book, before.market).required.value), 0);
  return amount(Decimal.min(rise.plus(posted), required));
}

/** The position after these trades are made. The earlier legs were made too, so every price becomes fixed. */
export function afterTrades(strategy: Strategy, trades: readonly Trade[]): Strategy {
  const { book, market } = strategy;
  const quoted = trades.map(({ instrument, side, count }) => quoteTrade(market, instrument, side, count));
  const added = withTrades(strategy, [...book.trades, ...trades].map(withFixedPrice), quoted);
  // What was held keeps its volatility, so that only the trades change the result.
  const traded = withImpliedVolatilities(added, positionsOf(book, market));
  const next = withBook(traded, { postedMargin: postedAfter(strategy, traded) });
  return next.book.trades.length > MAX_LEGS ? consolidated(next) : next;
}

/** The trade that closes a position: at the board's quote where there is one, and otherwise at its close. */
export function closingTrade({ market }: Strategy, position: Position): Trade {
  const { trade } = quoteTrade(
    market,
    position.instrument,
    opposite(sideOf(position.count)),
    Math.abs(position.count),
  );
  const close = closeOf(position, market);
  return trade.priceSource === "model" && trade.price !== close
    ? { ...trade, price: close, priceSource: "close" }
    : trade;
}

/** The trade that opens a roll's new contract. The model prices it at the volatility of the contract that is left. */
export function openingTrade({ market }: Strategy, position: Position<Contract>, target: Contract): Trade {
  const { vol } = calibrateToTick(position.instrument, closeOf(position, market), market).inputs;
  const volatility = markOf(market, target).volatility ?? (isCredibleVolatility(vol) ? vol : undefined);
  return quoteTrade(
    withMark(market, target, { volatility }),
    target,
    sideOf(position.count),
    Math.abs(position.count),
  ).trade;
}

/** The contracts that a position can be rolled to. The model also prices the months after a board's last. */
export function rollTargets(strategy: Strategy, { instrument, count }: Position<Contract>): Contract[] {
  const { prices, contracts } = chainOf(strategy);
  const ofType = contracts.filter(({ type }) => type === instrument.type);
  const months = expiriesOf([instrument, ...ofType]);
  const later = months.some((month) => month > instrument.expiry)
    ? []
    : laterExpiries(strategy.market, instrument.expiry);
  const targets =
    strategy.market.board?.kind === "market"
      ? ofType.filter((listed) => prices === "model" || tradablePrice(listed, sideOf(count))).map(contractOf)
      : [...months, ...later].flatMap((expiry) =>
          strikesOf([instrument, ...ofType]).map((strike) => ({ ...instrument, strike, expiry })),
        );
  return targets.filter((target) => !sameInstrument(target, instrument));
}

/** A first suggestion: the strike nearest today's price in the same month, or else in the next month that has one. */
export function usualTarget(
  { market }: Strategy,
  from: Contract,
  targets: readonly Contract[],
): Contract | undefined {
  const months = expiriesOf(targets).filter((expiry) => expiry >= from.expiry && expiry > market.date);
  return nearestTarget(targets, months[0] ?? expiriesOf(targets)[0] ?? from.expiry, market.price);
}

/** What closing or rolling does. */
export interface TradePreview {
  after: Strategy;
  /** Cash paid for the trades, with their fees; negative when they pay. */
  cost: Calculation;
  /** What they realise, before fees. */
  realised: Calculation;
  /** The signed count left open on the other side, where the first trade closes more than is held. */
  reversedTo?: number;
}

export function previewTrades(strategy: Strategy, trades: readonly [Trade, ...Trade[]]): TradePreview {
  const { book, market } = strategy;
  const closed = netTrades(market.rules, [...book.trades, ...trades]).closed.slice(book.trades.length);
  const held = heldIn(positionsOf(book, market), trades[0].instrument);
  const left = held + signedCount(trades[0]);
  return {
    after: afterTrades(strategy, trades),
    cost: { ...openingCost({ trades, fees: book.fees }, market), key: "position.tradeCost" },
    realised: sum(
      "position.realised",
      closed.flatMap((part) => (part ? closedResult(market.rules, part) : [])),
    ),
    reversedTo: held * left < 0 ? left : undefined,
  };
}
