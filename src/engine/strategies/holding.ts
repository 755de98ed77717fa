import { dec } from "../core/index.ts";
import {
  type Contract,
  contractOf,
  type Instrument,
  intrinsicValue,
  isContract,
} from "../instruments/index.ts";
import { listingOn, type MarketState, markOf, withMark } from "../market/index.ts";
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
import { withContractMark, withMarket, withTerms, withTypedPrice } from "./edits.ts";
import type { Strategy } from "./strategy.ts";

// A position that is held: its trades have been made, and the user keeps its prices up to date.

/** Whether there is a result to show: a price paid with a price now beside it, or anything realised. */
export function isHeld({ book, market }: Strategy): boolean {
  const { closed } = netOf(book, market);
  const hasResult = (trade: Trade, index: number): boolean =>
    !trade.priceSource &&
    (!isOption(trade) || closed[index] !== undefined || markOf(market, trade.instrument).close !== undefined);
  return book.carried !== undefined || book.trades.some(hasResult);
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
            contracts: board.contracts.map((listed) => ({ ...contractOf(listed), symbol: listed.symbol })),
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
