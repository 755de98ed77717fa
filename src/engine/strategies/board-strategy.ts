import { smileOf, strikeRows, volatilityNear } from "../analysis/index.ts";
import { type Amount, attempt, type JalaliDate, sideOf } from "../core/index.ts";
import { contractOf } from "../instruments/index.ts";
import {
  type History,
  type HistoryDay,
  hasPrice,
  type ListedContract,
  type MarketContract,
  type MarketState,
  practiceMarket,
  type UnderlyingBoard,
  USUAL_RATE,
  USUAL_VOLATILITY,
} from "../market/index.ts";
import { applyPreset } from "./catalogue/apply.ts";
import { type StartId, startNamed } from "./catalogue/starts.ts";
import { listedTrade } from "./quoted-trades.ts";
import { type Strategy, withLegs } from "./strategy.ts";

/** Contracts chosen from a board: a positive count is bought and a negative one sold. */
export type Picks = ReadonlyMap<MarketContract, number>;

/** No real underlying lists this many, and a link has to carry them all. */
const MOST_CONTRACTS = 600;

const HIGHEST_BOARD_VOLATILITY = 3;

export function listed(contract: MarketContract): ListedContract {
  const { symbol, close, bid, ask, bidSize, askSize, tradedToday, sizeAssumed } = contract;
  // Assigned one by one, since spreading each costs a whole market several milliseconds.
  const row: ListedContract = contractOf(contract);
  row.symbol = symbol;
  if (close) row.close = close;
  if (bid) row.bid = bid;
  if (ask) row.ask = ask;
  if (bid && bidSize) row.bidSize = bidSize;
  if (ask && askSize) row.askSize = askSize;
  if (tradedToday === false && hasPrice(contract)) row.untraded = true;
  if (sizeAssumed) row.sizeAssumed = true;
  return row;
}

function nearestContracts({ contracts }: UnderlyingBoard, price: Amount): MarketContract[] {
  if (contracts.length <= MOST_CONTRACTS) return contracts;
  const gap = ({ strike }: MarketContract): number => Math.abs(Number(strike) - Number(price));
  return [...contracts]
    .sort((a, b) => Number(hasPrice(b)) - Number(hasPrice(a)) || gap(a) - gap(b))
    .slice(0, MOST_CONTRACTS);
}

/** A loaded board's market, with these of its contracts and the usual volatility and rate. */
export function quotedMarket(
  { rules, date, name, fund, queue, sample }: UnderlyingBoard,
  price: Amount,
  contracts: readonly MarketContract[],
): MarketState {
  return {
    rules,
    date,
    underlying: { name, ...(fund && { fund }) },
    price,
    volatility: USUAL_VOLATILITY,
    rate: USUAL_RATE,
    marks: {},
    board: {
      kind: "market",
      contracts: contracts.map(listed),
      ...(queue && { queue }),
      ...(sample && { sample }),
    },
  };
}

/** A loaded board's market, at the volatility that one expiry's prices imply near the money. */
export function boardMarket(
  board: UnderlyingBoard,
  price: Amount,
  expiry: JalaliDate,
  rate: number,
): MarketState {
  const implied = volatilityNear(smileOf(strikeRows(board, expiry, rate)), Number(price)) ?? Infinity;
  return {
    ...quotedMarket(board, price, nearestContracts(board, price)),
    ...(implied <= HIGHEST_BOARD_VOLATILITY && { volatility: Number(implied.toFixed(3)) }),
    rate,
  };
}

/** A practice board on `date`, priced at a history's last close, with a month to run. */
export function historyMarket(
  { name, days }: History,
  terms: { date: JalaliDate; volatility: number },
  holidays: readonly JalaliDate[],
): MarketState {
  const { close: price } = days[days.length - 1] as HistoryDay;
  return practiceMarket({ underlying: { name }, price, ...terms }, undefined, holidays);
}

export function withPicks(strategy: Strategy, picks: Picks): Strategy {
  const legs = [...picks].flatMap(
    ([contract, count]) =>
      listedTrade(strategy.market, listed(contract), sideOf(count), Math.abs(count)) ?? [],
  );
  return withLegs(strategy, legs);
}

/** Something to start from: a straddle in the chosen month, or else a call, or else nothing. */
export function withOpening(strategy: Strategy, expiry: JalaliDate): Strategy {
  const start = (id: StartId): Strategy | undefined =>
    attempt(() => applyPreset(strategy, startNamed(id), 1, expiry)).value;
  return start("long-straddle") ?? start("long-call") ?? strategy;
}
