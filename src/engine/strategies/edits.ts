import {
  type Amount,
  dec,
  InputError,
  type JalaliDate,
  type OptionType,
  opposite,
  type Side,
  sideOf,
  signOf,
} from "../core/index.ts";
import {
  type Contract,
  expiriesOf,
  type Instrument,
  isContract,
  nearestStrike,
  sameInstrument,
  strikesOf,
  UNDERLYING,
  underlyingLot,
  unitsPerCount,
} from "../instruments/index.ts";
import {
  type Mark,
  type MarketState,
  markOf,
  optionChain,
  tradablePrice,
  withMark,
} from "../market/index.ts";
import {
  type Book,
  closeOf,
  closingCount,
  heldIn,
  isOption,
  netOf,
  openContracts,
  positionsOf,
  type Trade,
  tradeOf,
  withFixedPrice,
} from "../portfolio/index.ts";
import { modelPremium } from "../pricing/index.ts";
import { quoteTrade } from "./quoted-trades.ts";
import { chainOf, type QuotedTrade, type Strategy, withLegs, withTrades } from "./strategy.ts";

// Edits to the legs, by index. A price follows its source until the user types one.

/** A strike past this multiple of the price is taken for a typing error. */
const FARTHEST_STRIKE = 1000;

const legAt = ({ book }: Strategy, index: number): Trade => book.trades[index] as Trade;

function replaced(strategy: Strategy, index: number, leg: QuotedTrade): Strategy {
  return withTrades(
    strategy,
    strategy.book.trades.map((other, at) => (at === index ? leg.trade : other)),
    [leg],
  );
}

/** The indices of a leg and of the trades that stand or fall with it: all of its series, where some of it was closed. */
export function linkedLegs({ book, market }: Strategy, index: number): number[] {
  const { instrument } = book.trades[index] as Trade;
  const series = book.trades.flatMap((trade, at) =>
    sameInstrument(trade.instrument, instrument) ? [at] : [],
  );
  const { closed } = netOf(book, market);
  return series.some((at) => closed[at] && !book.trades[at]?.priceSource) ? series : [index];
}

/** The whole series goes where its other legs would turn into a position: it has expired, or they all closed this one. */
export function withoutLeg(strategy: Strategy, index: number): Strategy {
  const { instrument, side } = legAt(strategy, index);
  const series = linkedLegs(strategy, index);
  const expired = isContract(instrument) && instrument.expiry < strategy.market.date;
  const onlyOpening =
    series[0] === index && series.every((at) => at === index || legAt(strategy, at).side !== side);
  const removed = (trade: Trade, at: number): boolean =>
    at === index ||
    (expired ? sameInstrument(trade.instrument, instrument) : onlyOpening && series.includes(at));
  return withTrades(
    strategy,
    strategy.book.trades.filter((trade, at) => !removed(trade, at)),
  );
}

/** The strategy in a changed market. Prices that follow the model are brought up to date. */
export function withMarket({ book, market: before }: Strategy, change: Partial<MarketState>): Strategy {
  const market = { ...before, ...change };
  // A position that was rolled outlives its board, and goes on with a practice board over its own months.
  const { board, date } = market;
  if (
    change.date &&
    board &&
    (board.kind === "practice" ? board.expiry < date : optionChain(market).contracts.length === 0)
  )
    market.board = undefined;
  const trades = book.trades.map((trade) =>
    trade.priceSource === "model"
      ? { ...trade, price: isOption(trade) ? modelPremium(trade.instrument, market) : market.price }
      : trade,
  );
  return { book: { ...book, trades }, market };
}

export function withBook(strategy: Strategy, change: Partial<Omit<Book, "trades">>): Strategy {
  return { ...strategy, book: { ...strategy.book, ...change } };
}

/** Sets a contract's close or its volatility; `undefined` clears one. */
export function withContractMark(strategy: Strategy, contract: Contract, change: Mark): Strategy {
  return withMarket(strategy, withMark(strategy.market, contract, change));
}

/** The leg at the board's price, or the model's. The contract's mark stays only where another leg shares it. */
export function requoted(strategy: Strategy, index: number): Strategy {
  const { instrument, side, count } = legAt(strategy, index);
  const { volatility } = markOf(strategy.market, instrument);
  const others = withTrades(
    strategy,
    strategy.book.trades.filter((_, at) => at !== index),
  ).market;
  const market = volatility === undefined ? others : withMark(others, instrument, { volatility });
  const leg = quoteTrade(market, instrument, side, count);
  return replaced({ ...strategy, market: leg.mark ? others : market }, index, leg);
}

export function withTypedPrice(strategy: Strategy, index: number, price: Amount): Strategy {
  return replaced(strategy, index, { trade: { ...withFixedPrice(legAt(strategy, index)), price } });
}

export function withCount(strategy: Strategy, index: number, count: number): Strategy {
  return replaced(strategy, index, { trade: { ...legAt(strategy, index), count } });
}

export function withSide(strategy: Strategy, index: number, side: Side): Strategy {
  const trade = { ...legAt(strategy, index), side };
  const changed = replaced(strategy, index, { trade });
  return isOption(trade) && trade.priceSource ? requoted(changed, index) : changed;
}

/** On a real board, a contract takes the size that is listed for its other terms. */
function withListedSize({ board }: MarketState, contract: Contract): Contract {
  const sizes = (board?.kind === "market" ? board.contracts : [])
    .filter((listed) => sameInstrument({ ...listed, size: contract.size }, contract))
    .map(({ size }) => size);
  return sizes.includes(contract.size) ? contract : { ...contract, size: sizes[0] ?? contract.size };
}

/** Moves an option leg to another contract. Its volatility goes with it, and its close only to another size. */
export function withTerms(strategy: Strategy, index: number, terms: Partial<Contract>): Strategy {
  const { market } = strategy;
  const leg = legAt(strategy, index);
  if (!isOption(leg)) return strategy;
  if (terms.strike && dec(terms.strike).gt(dec(market.price).times(FARTHEST_STRIKE)))
    throw new InputError("strike-absurd", "strike");
  const wanted = { ...leg.instrument, ...terms };
  const instrument = terms.size === undefined ? withListedSize(market, wanted) : wanted;
  const mark = markOf(market, leg.instrument);
  const sameButSize = sameInstrument({ ...instrument, size: leg.instrument.size }, leg.instrument);
  const moved = replaced(strategy, index, {
    trade: { ...leg, instrument },
    mark: sameButSize ? mark : { volatility: mark.volatility },
  });
  return leg.priceSource ? requoted(moved, index) : moved;
}

/** The opposite of each open position, as a new one. */
export function reversed(strategy: Strategy): Strategy {
  const { book, market } = strategy;
  const legs = positionsOf(book, market).map((position) => {
    const own = book.trades.filter(({ instrument }) => sameInstrument(instrument, position.instrument));
    const trade =
      own.length === 1
        ? (own[0] as Trade)
        : tradeOf(position.instrument, position.count, closeOf(position, market));
    return { trade, mark: markOf(market, position.instrument) };
  });
  return legs.reduce(
    (next, { trade }, index) => withSide(next, index, opposite(trade.side)),
    withLegs(strategy, legs),
  );
}

/** The contract of one month whose strike is nearest a price. */
export function nearestTarget(
  targets: readonly Contract[],
  expiry: JalaliDate,
  price: Amount,
): Contract | undefined {
  const inMonth = targets.filter((target) => target.expiry === expiry);
  const strike = nearestStrike(strikesOf(inMonth), price);
  return inMonth.find((target) => target.strike === strike);
}

/** The shares or futures that the written calls still lack; without any, those that the bought puts would protect. */
function uncoveredCount({ book, market }: Strategy): number | undefined {
  const positions = positionsOf(book, market);
  const lacking = (type: OptionType, side: Side): number => {
    const units = positions
      .filter(({ instrument, count }) => instrument.type === type && sideOf(count) === side)
      .reduce(
        (total, { instrument, count }) => total + Math.abs(count) * unitsPerCount(market.rules, instrument),
        0,
      );
    return units && Math.ceil(units / underlyingLot(market.rules)) - heldIn(positions, UNDERLYING);
  };
  return [lacking("call", "short"), lacking("put", "long")].find((count) => count > 0);
}

/** One contract at the money in the position's own month; or the shares or futures that cover the position, else match one contract. */
export function newLeg(strategy: Strategy, type: Instrument["type"], side: Side = "long"): QuotedTrade {
  const { book, market } = strategy;
  const held = openContracts(book, market);
  if (type === "underlying") {
    const size = held[0]?.size ?? market.rules.contract.size.value;
    const covering = side === "long" ? uncoveredCount(strategy) : undefined;
    return quoteTrade(
      market,
      UNDERLYING,
      side,
      covering ?? Math.max(Math.round(size / underlyingLot(market.rules)), 1),
    );
  }
  // A new leg must not close what is open.
  const closes = (contract: Contract): boolean =>
    closingCount(heldIn(positionsOf(book, market), contract), signOf(side)) > 0;
  const all = chainOf(strategy).contracts.filter((contract) => contract.type === type);
  const ofType = all.every(closes) ? all : all.filter((contract) => !closes(contract));
  const priced = ofType.filter((contract) => tradablePrice(contract, side));
  const offered = priced.length > 0 ? priced : ofType;
  const months = expiriesOf(offered);
  const month = expiriesOf(held).find((expiry) => months.includes(expiry)) ?? months[0];
  const contract = month && nearestTarget(offered, month, market.price);
  if (!contract) throw new InputError("board-expired", "board");
  return quoteTrade(market, contract, side, 1);
}

export function withType(strategy: Strategy, index: number, type: Instrument["type"]): Strategy {
  const leg = legAt(strategy, index);
  if (type === leg.instrument.type) return strategy;
  if (isOption(leg) && type !== "underlying") return withTerms(strategy, index, { type });
  // The leg that is replaced is not one to cover.
  const others =
    type === "underlying"
      ? withTrades(
          strategy,
          strategy.book.trades.filter((other) => other !== leg),
        )
      : strategy;
  return replaced(strategy, index, newLeg(others, type, leg.side));
}
