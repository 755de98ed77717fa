import {
  type Amount,
  amount,
  type Calculation,
  type Decimal,
  dec,
  given,
  type Side,
  sideOf,
} from "../core/index.ts";
import { type Instrument, sameInstrument, unitsPerCount, valueAt } from "../instruments/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { signedCount, type Trade, tradeOf, tradeValue } from "./trade.ts";

/** The open net of the trades in one instrument. */
export interface Position<I extends Instrument = Instrument> {
  instrument: I;
  /** Contracts or shares; negative when short, and never zero. */
  count: number;
  /** Rials paid for the open count at its moving average price, before fees; negative when short. */
  cost: Amount;
  /** The price of the last trade, which values an option that has no close. */
  lastPrice: Amount;
}

/** As much of a position as limits and margin groups need. */
export type Quantity<I extends Instrument = Instrument> = Pick<Position<I>, "instrument" | "count">;

/** The part of a position that one trade closed. Its `lastPrice` is that trade's price. */
export type ClosedPart = Position;

export interface NetTrades {
  positions: readonly Position[];
  /** For each trade in order, what it closed, if anything. */
  closed: readonly (ClosedPart | undefined)[];
}

/** An average need not end. Only the split of a cost is rounded, so realised plus unrealised stays exact. */
const DECIMALS = 20;

export function positionIn<T extends Quantity>(
  positions: readonly T[],
  instrument: Instrument,
): T | undefined {
  return positions.find((position) => sameInstrument(position.instrument, instrument));
}

/** The signed count that is held of an instrument. */
export function heldIn(positions: readonly Quantity[], instrument: Instrument): number {
  return positionIn(positions, instrument)?.count ?? 0;
}

/** How many of a signed count traded reduce the signed count held. The rest open a position or add to it. */
export function closingCount(held: number, traded: number): number {
  return held * traded < 0 ? Math.min(Math.abs(held), Math.abs(traded)) : 0;
}

/** The positions after one more trade. What passes zero opens at the trade's own price. */
export function applyTrade(
  rules: Rulebook,
  positions: readonly Position[],
  trade: Trade,
): { positions: Position[]; closed?: ClosedPart } {
  const { instrument, price: lastPrice } = trade;
  const held = positionIn(positions, instrument);
  const [before, traded] = [held?.count ?? 0, signedCount(trade)];
  const closing = Math.sign(before) * closingCount(before, traded);
  const heldCost = dec(held?.cost ?? 0);
  const closedCost =
    closing === before ? heldCost : heldCost.times(closing).div(before).toDecimalPlaces(DECIMALS);
  const cost = heldCost.minus(closedCost).plus(valueAt(rules, instrument, lastPrice, traded + closing));
  const open =
    before + traded === 0 ? [] : [{ instrument, count: before + traded, cost: amount(cost), lastPrice }];
  return {
    positions: held ? positions.flatMap((other) => (other === held ? open : other)) : [...positions, ...open],
    closed: closing === 0 ? undefined : { instrument, count: closing, cost: amount(closedCost), lastPrice },
  };
}

/** Nets trades in the order given. A series that is closed and opened again keeps its first place. */
export function netTrades(rules: Rulebook, trades: readonly Trade[]): NetTrades {
  let positions: readonly Position[] = [];
  const closed = trades.map((trade) => {
    const applied = applyTrade(rules, positions, trade);
    positions = applied.positions;
    return applied.closed;
  });
  const place = ({ instrument }: Position): number =>
    trades.findIndex((trade) => sameInstrument(trade.instrument, instrument));
  return {
    positions: closed.some(Boolean) ? [...positions].sort((a, b) => place(a) - place(b)) : positions,
    closed,
  };
}

/** Shares or grams behind a position; negative when short. */
export function signedUnits(rules: Rulebook, { instrument, count }: Quantity): Decimal {
  return dec(count).times(unitsPerCount(rules, instrument));
}

/** The one trade that would open a position at its average price. */
export function entryTrade<I extends Instrument>(
  rules: Rulebook,
  { instrument, count, cost }: Position<I>,
): Trade<I> {
  const average = dec(cost).div(valueAt(rules, instrument, 1, count));
  return tradeOf(instrument, count, amount(average.toDecimalPlaces(DECIMALS).abs()));
}

/** A position's cost as a positive amount. Its working is left out where the average price does not end. */
export function entryValue(rules: Rulebook, position: Position): Calculation {
  const value = tradeValue(rules, entryTrade(rules, position));
  const cost = dec(position.cost).abs();
  return cost.eq(value.value) ? value : given({ key: value.key, subject: value.subject }, cost);
}

/** The `entryValue` of each position on one side. */
export function entryValues(rules: Rulebook, positions: readonly Position[], side: Side): Calculation[] {
  return positions
    .filter(({ count }) => sideOf(count) === side)
    .map((position) => entryValue(rules, position));
}
