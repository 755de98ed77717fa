import { type Amount, amount, Decimal, dec } from "../../core/index.ts";
import { moneyness, referencePrice, type Side, signOf } from "../../instruments/index.ts";
import { rulesOf } from "../../rules/index.ts";
import { firstExpiry, isOption, type OptionLeg, optionLegs, type Strategy } from "../../strategies/index.ts";
import { sumOf } from "../allocation/pro-rata.ts";
import type { ClearingAccount, ExerciseRequest, ExpiryScenario, Series, Settlement } from "../scenario.ts";

export const YOU = "you";
export const COUNTERPARTY = "counterparty";
/** Where the position's shares or futures were bought or sold. */
export const MARKET = "market";

/** What the two sides do about one series. */
export interface SeriesChoice {
  series: string;
  /** The buyer's request; delivery when in the money and none when not, unless given. */
  request?: Settlement | "none";
  /** All of the position unless given. */
  count?: number;
  outOfMoney?: boolean;
  writerAgrees?: boolean;
}

/** A strategy on its way to its first expiry, against one counterparty, with the user's choices. */
export interface PositionExpiry {
  kind: "position-expiry";
  version: 1;
  strategy: Strategy;
  price: Amount;
  /** The final price unless given. */
  cashDayPrice?: Amount;
  choices: SeriesChoice[];
  /** Who has brought no money and no shares beyond those in the strategy. */
  unfunded: (typeof YOU | typeof COUNTERPARTY)[];
}

/** The user's net position in a series that expires first, with the choices in force. */
export interface HeldSeries {
  series: Series;
  side: Side;
  count: number;
  choice: SeriesChoice & { request: Settlement | "none" };
}

export function seriesIdOf({ type, strike, size }: OptionLeg): string {
  return `${type}-${strike}-${size}`;
}

export function expiringLegs(strategy: Strategy): OptionLeg[] {
  const day = firstExpiry(strategy);
  return optionLegs(strategy).filter(({ expiry }) => expiry === day);
}

/** Shares, or futures contracts, that the strategy holds; negative when short. */
export function underlyingHeld(strategy: Strategy): number {
  return sumOf(strategy.legs.map((leg) => (isOption(leg) ? 0 : signOf(leg.side) * leg.count)));
}

/** A round final price near today's at which something is exercised, so that a first run has a story. */
function exampleFinalPrice(strategy: Strategy): Amount {
  const rules = rulesOf(strategy);
  const legs = expiringLegs(strategy);
  const today = dec(strategy.underlying.price);
  const near = ["1.2", "0.8"].map((move) => today.times(move));
  const past = legs.map(({ type, strike }) => dec(strike).times(type === "call" ? "1.1" : "0.9"));
  const round = [...near, ...past].map((price) => Decimal.max(price.toSignificantDigits(2).round(), 1));
  return amount(round.find((price) => legs.some((leg) => moneyness(rules, leg, price) === "in")) ?? today);
}

export function startPositionExpiry(strategy: Strategy): PositionExpiry {
  return {
    kind: "position-expiry",
    version: 1,
    strategy,
    price: exampleFinalPrice(strategy),
    choices: [],
    unfunded: [],
  };
}

/** The final price as the exchange reads it. */
export function finalPrice({ strategy, price }: PositionExpiry): Amount {
  return amount(referencePrice(rulesOf(strategy), price));
}

export function heldSeries(run: PositionExpiry): HeldSeries[] {
  const nets = new Map<string, { leg: OptionLeg; net: number }>();
  for (const leg of expiringLegs(run.strategy)) {
    const id = seriesIdOf(leg);
    nets.set(id, { leg, net: (nets.get(id)?.net ?? 0) + signOf(leg.side) * leg.count });
  }
  return [...nets]
    .filter(([, { net }]) => net !== 0)
    .map(([id, { leg, net }]) => {
      const chosen = run.choices.find(({ series }) => series === id);
      const usual = moneyness(rulesOf(run.strategy), leg, run.price) === "in" ? "physical" : "none";
      return {
        series: { id, type: leg.type, strike: leg.strike, size: leg.size },
        side: net > 0 ? "long" : "short",
        count: Math.abs(net),
        choice: { ...chosen, series: id, request: chosen?.request ?? usual },
      };
    });
}

/** The run with one series' choices changed. */
export function choose(run: PositionExpiry, series: string, change: Partial<SeriesChoice>): PositionExpiry {
  const others = run.choices.filter((choice) => choice.series !== series);
  const own = run.choices.find((choice) => choice.series === series);
  return { ...run, choices: [...others, { ...own, ...change, series }] };
}

function sidesOf(side: Side): { buyer: string; seller: string } {
  return side === "long" ? { buyer: YOU, seller: COUNTERPARTY } : { buyer: COUNTERPARTY, seller: YOU };
}

function requestsOf({ series: { id: series }, side, choice }: HeldSeries): ExerciseRequest[] {
  const { buyer, seller } = sidesOf(side);
  const { request, count, outOfMoney, writerAgrees } = choice;
  const requests: ExerciseRequest[] = [];
  if (request !== "none") requests.push({ account: buyer, series, settlement: request, count, outOfMoney });
  if (writerAgrees) requests.push({ account: seller, series, settlement: "cash-then-physical" });
  return requests;
}

/** The scenario that the clearing house sees. */
export function expiryOf(run: PositionExpiry): ExpiryScenario {
  const { strategy, price, cashDayPrice } = run;
  const held = heldSeries(run);
  const underlying = underlyingHeld(strategy);
  const inFutures = rulesOf(strategy).underlying === "futures";
  const party = (id: typeof YOU | typeof COUNTERPARTY, holds: number): ClearingAccount => ({
    id,
    ...(inFutures && { futures: { near: holds, far: 0 } }),
    ...(run.unfunded.includes(id) && { cash: "0", shares: inFutures ? 0 : Math.max(holds, 0) }),
  });
  return {
    kind: "expiry",
    version: 1,
    rulebook: strategy.rulebook,
    date: firstExpiry(strategy),
    underlying: { name: strategy.underlying.name, fund: strategy.underlying.fund, price, cashDayPrice },
    seed: 1,
    fees: strategy.fees,
    feeRates: strategy.feeRates,
    series: held.map(({ series }) => series),
    accounts: [party(YOU, underlying), party(COUNTERPARTY, 0)],
    trades: held.map(({ series, side, count }) => ({ series: series.id, ...sidesOf(side), count })),
    requests: held.flatMap(requestsOf),
  };
}
