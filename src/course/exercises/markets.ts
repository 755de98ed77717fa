import {
  type Amount,
  addDays,
  amount,
  type Calculation,
  Decimal,
  dec,
  given,
  type Numeric,
} from "../../engine/core/index.ts";
import { type OptionType, opposite, type Side, strikeAbove } from "../../engine/instruments/index.ts";
import { imeSaffron1401, type Rulebook, tse1403 } from "../../engine/rules/index.ts";
import {
  isOption,
  type Leg,
  modelPremium,
  type OptionLeg,
  type Strategy,
} from "../../engine/strategies/index.ts";
import type { Dice } from "./dice.ts";
import { type Phrase, say } from "./problem.ts";

export const TYPES = ["call", "put"] as const;
export const SIDES = ["long", "short"] as const;

/** Each range of strikes keeps two rungs of one ladder band on either side. */
const STOCKS = [
  { name: "ذوب", stem: "ذوب", low: 500, high: 900 },
  { name: "شستا", stem: "ستا", low: 1000, high: 1800 },
  { name: "خودرو", stem: "خود", low: 2400, high: 2600 },
  { name: "فولاد", stem: "فلا", low: 5000, high: 7000 },
  { name: "فملی", stem: "ملی", low: 10_000, high: 14_000 },
  { name: "سلام", stem: "سلا", low: 20_000, high: 26_000 },
];
const SAFFRON = { name: "زعفران نگین", stem: "", low: 350_000, high: 480_000 };

/** An imagined board whose prices are round, so that the arithmetic fits in the head. */
export interface Market {
  rules: Rulebook;
  stem: string;
  size: number;
  expiry: string;
  /** Today's price, which is also a listed strike. */
  spot: number;
  /** The gap between strikes. */
  step: number;
  /** What prices are multiples of. */
  grain: number;
  /** The price so many strikes above today's. */
  rung(count: number): Amount;
  option(type: OptionType, side: Side, rung: number, count?: number): OptionLeg;
  holding(...legs: Leg[]): Strategy;
}

export function marketOf(dice: Dice, rules: Rulebook = tse1403): Market {
  const onFutures = rules.underlying === "futures";
  const { name, stem, low, high } = onFutures ? SAFFRON : dice.pick(STOCKS);
  const step = strikeAbove(rules, low).minus(low).toNumber();
  const spot = low + step * dice.between(0, (high - low) / step);
  const grain = 10 ** (String(step).length - 2);
  const size = rules.contract.size.value;
  const date = addDays(onFutures ? "1401/08/21" : "1403/09/26", dice.between(0, 60));
  const expiry = addDays(date, dice.between(30, 90));
  const empty: Strategy = {
    kind: "strategy",
    version: 1,
    rulebook: rules.id,
    date,
    underlying: { name, price: amount(spot) },
    volatility: dice.between(35, 60) / 100,
    // Without interest, positions of one shape cost the same, and no option trades under its intrinsic value.
    rate: 0,
    fees: false,
    legs: [],
  };
  const rung = (count: number): Amount => amount(spot + count * step);
  const quoteGrain = onFutures ? grain * size : grain;
  return {
    rules,
    stem,
    size,
    expiry,
    spot,
    step,
    grain,
    rung,
    holding: (...legs) => ({ ...empty, legs }),
    option(type, side, at, count = 1) {
      const contract = { type, strike: rung(at), size, expiry };
      const premium = Decimal.max(dec(modelPremium(empty, contract)).toNearest(quoteGrain), quoteGrain);
      return { ...contract, side, count, premium: amount(premium) };
    },
  };
}

export function saffronMarket(dice: Dice): Market {
  return marketOf(dice, imeSaffron1401);
}

/** A price at which the option is in the money by `depth`, or out of it where that is negative. */
export function priceAtDepth({ type, strike }: OptionLeg, depth: Numeric): Amount {
  return amount(type === "call" ? dec(strike).plus(depth) : dec(strike).minus(depth));
}

/** A round distance, from a few grains to about a fifth of the price. */
export function someDepth(dice: Dice, { spot, grain }: Market): number {
  return grain * dice.between(2, Math.floor(spot / 5 / grain));
}

export function otherType(type: OptionType): OptionType {
  return type === "call" ? "put" : "call";
}

/** The position as a learner who slips would see it: every option leg changed in the same way. */
export function altered(strategy: Strategy, change: (leg: OptionLeg) => Partial<OptionLeg>): Strategy {
  return {
    ...strategy,
    legs: strategy.legs.map((leg) => (isOption(leg) ? { ...leg, ...change(leg) } : leg)),
  };
}

export function withoutPremiums(strategy: Strategy): Strategy {
  return altered(strategy, () => ({ premium: "0" }));
}

/** The counterparty's position. */
export function mirrored(strategy: Strategy): Strategy {
  return { ...strategy, legs: strategy.legs.map((leg) => ({ ...leg, side: opposite(leg.side) })) };
}

export function sizeFact({ rules, size }: Pick<Market, "rules" | "size">): Calculation {
  return rules.underlying === "shares"
    ? given({ key: "strategy.size", unit: "shares" }, size)
    : given({ key: "exercise.grams", unit: "number" }, size);
}

export function finalPriceFact(price: Numeric): Calculation {
  return given("strategy.finalPrice", price);
}

export function typeName(type: OptionType): Phrase {
  return say(`common:instrument.${type}`);
}
