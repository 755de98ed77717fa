import { type Amount, dec, InputError, type JalaliDate } from "../core/index.ts";
import {
  type Contract,
  contractOf,
  expiriesOf,
  type Instrument,
  intrinsicValue,
  isContract,
  sameInstrument,
} from "../instruments/index.ts";
import { listingOn, type MarketState, markOf, optionChain, withMark } from "../market/index.ts";
import {
  closeOf,
  firstExpiry,
  isOption,
  netOf,
  openOptions,
  type Position,
  positionIn,
  type Trade,
} from "../portfolio/index.ts";
import { europeanValue, modelPremium, pricingInputs, quotedPremium, volatilityAt } from "../pricing/index.ts";
import { NO_FEES, tseRulesOn } from "../rules/index.ts";
import { nearestTarget, withContractMark, withMarket, withTerms, withTypedPrice } from "./edits.ts";
import { emptyStrategy, MAX_LEGS, type Strategy, withLegs } from "./strategy.ts";

// A position that is held: its trades have been made, and the user keeps its prices up to date.

/** Whether there is a result to show: a price paid with a price now beside it, or anything realised. */
export function isHeld({ book, market }: Strategy): boolean {
  const { closed } = netOf(book, market);
  const hasResult = (trade: Trade, index: number): boolean =>
    !trade.priceSource &&
    (!isOption(trade) || closed[index] !== undefined || markOf(market, trade.instrument).close !== undefined);
  return book.carried !== undefined || book.trades.some(hasResult);
}

/** The contract that a trade is first taken to be in: the nearest month's at the money, or a put where no call is listed. */
export function usualContract(market: MarketState): Contract {
  const { contracts } = optionChain(market);
  const calls = contracts.filter(({ type }) => type === "call");
  const offered = calls.length > 0 ? calls : contracts;
  const [month] = expiriesOf(offered);
  const contract = month && nearestTarget(offered, month, market.price);
  if (!contract) throw new InputError("board-expired", "board");
  return contractOf(contract);
}

/** A position of one trade that was made, whose contract now stands at `close`. */
export function withMadeTrade(empty: Strategy, trade: Trade<Contract>, close: Amount): Strategy {
  const { instrument } = trade;
  const listed = withTerms(withLegs(empty, [{ trade }]), 0, { strike: instrument.strike });
  return withContractMark(listed, (listed.book.trades[0] as Trade<Contract>).instrument, { close });
}

/** Fixes a leg's price as the one paid, and gives its contract a close, so that the two can differ. */
export function asHeld(strategy: Strategy, index: number): Strategy {
  const leg = strategy.book.trades[index] as Trade;
  const fixed = withTypedPrice(strategy, index, leg.price);
  if (!isOption(leg)) return fixed;
  const { market } = strategy;
  const close = markOf(market, leg.instrument).close ?? listingOn(market, leg.instrument)?.close ?? leg.price;
  return withContractMark(fixed, leg.instrument, { close });
}

/**
 * Gives each option of a later month the volatility that the user's price for it implies. The result at
 * the first expiry values it by the model, and another volatility would show a gain or loss that is not there.
 */
export function withImpliedVolatilities(
  { book, market }: Strategy,
  except: readonly Position[] = [],
): Strategy {
  const first = firstExpiry(book, market);
  const marked = openOptions(book, market).reduce((next, position) => {
    const { instrument } = position;
    const close = closeOf(position, market);
    const fits = close === (listingOn(market, instrument)?.close ?? modelPremium(instrument, market));
    if (instrument.expiry === first || fits || positionIn(except, instrument)) return next;
    return withMark(next, instrument, { volatility: volatilityAt(instrument, market, Number(close)) });
  }, market);
  return { book, market: marked };
}

/** A held position on another day, or at another price. A real board's quotes no longer hold, so the model prices its contracts. */
export function withToday(
  strategy: Strategy,
  change: Partial<Pick<MarketState, "date" | "price">>,
): Strategy {
  const { board, date, price } = strategy.market;
  if ((change.date ?? date) === date && (change.price ?? price) === price) return strategy;
  const unquoted: Partial<MarketState> =
    board?.kind === "market"
      ? {
          board: {
            ...board,
            prices: "model",
            queue: undefined,
            contracts: board.contracts.map(({ symbol, sizeAssumed, ...listed }) => ({
              ...contractOf(listed),
              symbol,
              ...(sizeAssumed && { sizeAssumed }),
            })),
          },
        }
      : {};
  return withImpliedVolatilities(withMarket(strategy, { ...change, ...unquoted }));
}

/** Moves made trades to the contract that was meant. They keep their prices, and their price now unless the board has one. */
export function withCorrectedTerms(
  strategy: Strategy,
  legs: readonly number[],
  terms: Partial<Contract>,
): Strategy {
  const [first = 0] = legs;
  const moved = legs.reduce((next, index) => withTerms(next, index, terms), strategy);
  const [from, to] = [strategy, moved].map(({ book }) => (book.trades[first] as Trade).instrument) as [
    Instrument,
    Instrument,
  ];
  if (!isContract(to)) return moved;
  const close =
    markOf(moved.market, to).close ??
    listingOn(moved.market, to)?.close ??
    markOf(strategy.market, from).close;
  return withContractMark(moved, to, { close });
}

/** Whether a price now is under both the in-the-money amount and the model's floor, and so is probably out of date. */
export function isImplausible(position: Position<Contract>, market: MarketState): boolean {
  const { instrument } = position;
  const floor = Math.min(
    intrinsicValue(instrument, market.price).toNumber(),
    europeanValue({ ...pricingInputs(instrument, market), vol: 0 }),
  );
  return (
    floor > 0 &&
    dec(closeOf(position, market))
      .plus(market.rules.contract.tick.value)
      .lt(quotedPremium(market.rules, instrument, floor))
  );
}

/** Whether `next` puts other work in place of a held position. A close or a roll only adds to it. */
export function replacesHolding(held: Strategy, next: Strategy): boolean {
  if (!isHeld(held)) return false;
  const [first, nextFirst] = [held.book.trades[0], next.book.trades[0]];
  const beginsAlike =
    first &&
    nextFirst &&
    sameInstrument(first.instrument, nextFirst.instrument) &&
    first.side === nextFirst.side &&
    first.count === nextFirst.count &&
    first.price === nextFirst.price;
  // A roll that passes the limit on legs merges them, and carries the rest.
  const isMerged = held.book.trades.length + 2 > MAX_LEGS && next.book.carried;
  const isSameMarket =
    held.market.underlying.name === next.market.underlying.name && held.market.date === next.market.date;
  return !(isHeld(next) && isSameMarket && (beginsAlike || isMerged));
}

/** A market from an earlier day's file, for a trade that is recorded on `date`: its contracts, under that day's rules. */
export function marketOn(market: MarketState, date: JalaliDate): MarketState {
  if (market.date >= date) return market;
  const moved = withToday(emptyStrategy(market, NO_FEES), { date }).market;
  return market.rules.exchange === "tse" ? { ...moved, rules: tseRulesOn(date) } : moved;
}
