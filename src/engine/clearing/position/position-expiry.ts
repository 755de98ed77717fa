import { type Amount, amount, Decimal, dec } from "../../core/index.ts";
import {
  type Contract,
  instrumentId,
  moneyness,
  referencePrice,
  UNDERLYING,
} from "../../instruments/index.ts";
import { firstExpiry, heldIn, openOptions, type Position, positionsOf } from "../../portfolio/index.ts";
import type { Strategy } from "../../strategies/index.ts";
import {
  type ExerciseChoice,
  type ExpiringPosition,
  partyHolding,
  twoPartyScenario,
} from "../from-positions.ts";
import type { ClearingAccount, ExpiryScenario } from "../scenario.ts";

export const YOU = "you";
export const COUNTERPARTY = "counterparty";
/** Where the position's shares or futures were bought or sold. */
export const MARKET = "market";

/** The user's choices for one series. The request is for delivery in the money, and none otherwise, unless given. */
export interface SeriesChoice extends Partial<ExerciseChoice> {
  series: string;
}

/** A strategy on its way to its first expiry, against one counterparty, with the user's choices. */
export interface PositionExpiry {
  strategy: Strategy;
  price: Amount;
  /** The final price unless given. */
  cashDayPrice?: Amount;
  choices: SeriesChoice[];
  /** Who has brought no money and no shares beyond those in the strategy. */
  unfunded: (typeof YOU | typeof COUNTERPARTY)[];
}

export function expiringPositions({ book, market }: Strategy): Position<Contract>[] {
  const day = firstExpiry(book, market);
  return openOptions(book, market).filter(({ instrument }) => instrument.expiry === day);
}

/** A round final price near today's at which something is exercised, so that a first run shows a settlement. */
function exampleFinalPrice(strategy: Strategy): Amount {
  const { rules, price } = strategy.market;
  const contracts = expiringPositions(strategy).map(({ instrument }) => instrument);
  const near = ["1.2", "0.8"].map((move) => dec(price).times(move));
  const past = contracts.map(({ type, strike }) => dec(strike).times(type === "call" ? "1.1" : "0.9"));
  const round = [...near, ...past].map((final) => Decimal.max(final.toSignificantDigits(2).round(), 1));
  return amount(
    round.find((final) => contracts.some((contract) => moneyness(rules, contract, final) === "in")) ?? price,
  );
}

export function startPositionExpiry(strategy: Strategy): PositionExpiry {
  return { strategy, price: exampleFinalPrice(strategy), choices: [], unfunded: [] };
}

/** The final price as the exchange reads it. */
export function finalPrice({ strategy, price }: PositionExpiry): Amount {
  return amount(referencePrice(strategy.market.rules, price));
}

/** The positions that expire first, with the choices in force. */
export function heldSeries({ strategy, price, choices }: PositionExpiry): ExpiringPosition[] {
  return expiringPositions(strategy).map(({ instrument, count }) => {
    const chosen = choices.find(({ series }) => series === instrumentId(instrument));
    const usual = moneyness(strategy.market.rules, instrument, price) === "in" ? "physical" : "none";
    return { instrument, count, choice: { ...chosen, request: chosen?.request ?? usual } };
  });
}

/** The run with one contract's choices changed. */
export function withExerciseChoice(
  run: PositionExpiry,
  contract: Contract,
  change: Partial<ExerciseChoice>,
): PositionExpiry {
  const series = instrumentId(contract);
  const others = run.choices.filter((choice) => choice.series !== series);
  const own = run.choices.find((choice) => choice.series === series);
  return { ...run, choices: [...others, { ...own, ...change, series }] };
}

/** The scenario that the clearing house sees. */
export function expiryOf(run: PositionExpiry): ExpiryScenario {
  const {
    strategy: { book, market },
    price,
    cashDayPrice,
  } = run;
  const party = (id: typeof YOU | typeof COUNTERPARTY, underlying: number): ClearingAccount =>
    partyHolding(market.rules, id, underlying, run.unfunded.includes(id) ? "0" : undefined);
  const you = party(YOU, heldIn(positionsOf(book, market), UNDERLYING));
  const scenario = twoPartyScenario({ ...market, price }, book.fees, heldSeries(run), [
    you,
    party(COUNTERPARTY, 0),
  ]);
  return { ...scenario, underlying: { ...scenario.underlying, cashDayPrice } };
}
