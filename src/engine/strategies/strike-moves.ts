import { type Amount, amount, sideOf } from "../core/index.ts";
import { type Contract, strikesOf } from "../instruments/index.ts";
import { markOf, tradablePrice, withMark } from "../market/index.ts";
import {
  isOption,
  netTrades,
  openContracts,
  openOptions,
  type Position,
  positionIn,
} from "../portfolio/index.ts";
import { modelPremium } from "../pricing/index.ts";
import { withTerms } from "./edits.ts";
import { chainOf, type Strategy } from "./strategy.ts";

/** The indices of legs that move as one, so that a dragged straddle stays a straddle. */
export type StrikeGroup = readonly number[];

/** One group for each strike that is open. Closed series stay where they are. */
export function strikeGroups({ book, market }: Strategy): StrikeGroup[] {
  const open = openOptions(book, market);
  return strikesOf(openContracts(book, market)).map((strike) =>
    book.trades.flatMap(({ instrument }, index) =>
      positionIn(open, instrument)?.instrument.strike === strike ? [index] : [],
    ),
  );
}

/** The open positions that a group's legs make. */
export function positionsOfGroup({ book, market }: Strategy, group: StrikeGroup): Position<Contract>[] {
  return netTrades(
    market.rules,
    book.trades.filter((_, index) => group.includes(index)),
  ).positions.filter(isOption);
}

/** Where a group can go, ascending: its own strike, and those listed (with a price) for all its legs. */
export function strikeStops(strategy: Strategy, group: StrikeGroup): Amount[] {
  const { prices, contracts } = chainOf(strategy);
  const positions = positionsOfGroup(strategy, group);
  const listings = positions.map(({ instrument: leg, count }) => {
    const ofType = contracts.filter(({ type }) => type === leg.type);
    const inMonth = ofType.filter(({ expiry }) => expiry === leg.expiry);
    // The model prices any expiry that was typed, at the board's strikes.
    return prices === "model" ? ofType : inMonth.filter((contract) => tradablePrice(contract, sideOf(count)));
  });
  const common = (listings[0] ?? []).filter(({ strike }) =>
    listings.every((listing) => listing.some((contract) => contract.strike === strike)),
  );
  return strikesOf([...positions.map(({ instrument }) => instrument), ...common]);
}

/** The listed strikes just outside the open ones and the price, so that a drag has somewhere to go. */
export function neighbouringStrikes(strategy: Strategy): number[] {
  const { book, market } = strategy;
  const held = [Number(market.price), ...openContracts(book, market).map(({ strike }) => Number(strike))];
  const [low, high] = [Math.min(...held), Math.max(...held)];
  const listed = chainOf(strategy).contracts.map(({ strike }) => Number(strike));
  return [
    Math.max(...listed.filter((strike) => strike < low)),
    Math.min(...listed.filter((strike) => strike > high)),
  ].filter(Number.isFinite);
}

export function withStrike(strategy: Strategy, group: StrikeGroup, strike: Amount): Strategy {
  if (positionsOfGroup(strategy, group).every(({ instrument }) => instrument.strike === strike))
    return strategy;
  return group.reduce((moved, index) => withTerms(moved, index, { strike }), strategy);
}

/** The position in mid-drag, between two listed strikes and priced by the model. Only for drawing. */
export function betweenStrikes(
  { book, market: before }: Strategy,
  group: StrikeGroup,
  price: number,
): Strategy {
  const strike = amount(price.toPrecision(6));
  let market = before;
  const trades = book.trades.map((trade, index) => {
    if (!isOption(trade) || !group.includes(index)) return trade;
    const instrument = { ...trade.instrument, strike };
    const { volatility } = markOf(before, trade.instrument);
    if (volatility !== undefined) market = withMark(market, instrument, { volatility });
    return {
      ...trade,
      instrument,
      price: trade.priceSource ? modelPremium(instrument, market) : trade.price,
    };
  });
  return { book: { ...book, trades }, market };
}
