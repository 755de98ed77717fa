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
import { type Phrase, phrase } from "./problem.ts";
import type { Rng } from "./rng.ts";

export const TYPES = ["call", "put"] as const;
export const SIDES = ["long", "short"] as const;

/** Each price range stays two strikes inside one band of the strike ladder. */
const STOCKS = [
  { name: "ذوب", stem: "ذوب", low: 500, high: 900 },
  { name: "شستا", stem: "ستا", low: 1000, high: 1800 },
  { name: "خودرو", stem: "خود", low: 2400, high: 2600 },
  { name: "فولاد", stem: "فلا", low: 5000, high: 7000 },
  { name: "فملی", stem: "ملی", low: 10_000, high: 14_000 },
  { name: "سلام", stem: "سلا", low: 20_000, high: 26_000 },
];
const SAFFRON = { name: "زعفران نگین", stem: "", low: 350_000, high: 480_000 };

/** A made-up market with round prices, for mental arithmetic. */
export interface ExampleMarket {
  rules: Rulebook;
  stem: string;
  size: number;
  expiry: string;
  /** Today's price, which is also a listed strike. */
  spot: number;
  /** The gap between strikes. */
  step: number;
  /** The rounding unit for prices. */
  priceUnit: number;
  /** The strike `offset` steps above today's price. */
  strikeAt(offset: number): Amount;
  option(type: OptionType, side: Side, offset: number, count?: number): OptionLeg;
  holding(...legs: Leg[]): Strategy;
}

export function exampleMarket(rng: Rng, rules: Rulebook = tse1403): ExampleMarket {
  const onFutures = rules.underlying === "futures";
  const { name, stem, low, high } = onFutures ? SAFFRON : rng.pick(STOCKS);
  const step = strikeAbove(rules, low).minus(low).toNumber();
  const spot = low + step * rng.between(0, (high - low) / step);
  const priceUnit = 10 ** (String(step).length - 2);
  const size = rules.contract.size.value;
  const date = addDays(onFutures ? "1401/08/21" : "1403/09/26", rng.between(0, 60));
  const expiry = addDays(date, rng.between(30, 90));
  const empty: Strategy = {
    kind: "strategy",
    version: 1,
    rulebook: rules.id,
    date,
    underlying: { name, price: amount(spot) },
    volatility: rng.between(35, 60) / 100,
    // At a zero rate, positions of one shape cost the same and no premium is below intrinsic value.
    rate: 0,
    fees: false,
    legs: [],
  };
  const strikeAt = (offset: number): Amount => amount(spot + offset * step);
  const premiumUnit = onFutures ? priceUnit * size : priceUnit;
  return {
    rules,
    stem,
    size,
    expiry,
    spot,
    step,
    priceUnit,
    strikeAt,
    holding: (...legs) => ({ ...empty, legs }),
    option(type, side, offset, count = 1) {
      const contract = { type, strike: strikeAt(offset), size, expiry };
      const premium = Decimal.max(dec(modelPremium(empty, contract)).toNearest(premiumUnit), premiumUnit);
      return { ...contract, side, count, premium: amount(premium) };
    },
  };
}

export function saffronMarket(rng: Rng): ExampleMarket {
  return exampleMarket(rng, imeSaffron1401);
}

/** The price at which the option is in the money by `distance`; negative is out of the money. */
export function priceInMoneyBy({ type, strike }: OptionLeg, distance: Numeric): Amount {
  return amount(type === "call" ? dec(strike).plus(distance) : dec(strike).minus(distance));
}

/** A round distance, from two price units to about a fifth of the price. */
export function randomDistance(rng: Rng, { spot, priceUnit }: ExampleMarket): number {
  return priceUnit * rng.between(2, Math.floor(spot / 5 / priceUnit));
}

export function otherType(type: OptionType): OptionType {
  return type === "call" ? "put" : "call";
}

/** Applies one change to every option leg, to model a learner's mistake. */
export function withLegChange(strategy: Strategy, change: (leg: OptionLeg) => Partial<OptionLeg>): Strategy {
  return {
    ...strategy,
    legs: strategy.legs.map((leg) => (isOption(leg) ? { ...leg, ...change(leg) } : leg)),
  };
}

export function withoutPremiums(strategy: Strategy): Strategy {
  return withLegChange(strategy, () => ({ premium: "0" }));
}

/** The counterparty's position. */
export function mirrored(strategy: Strategy): Strategy {
  return { ...strategy, legs: strategy.legs.map((leg) => ({ ...leg, side: opposite(leg.side) })) };
}

export function sizeFact({ rules, size }: Pick<ExampleMarket, "rules" | "size">): Calculation {
  return rules.underlying === "shares"
    ? given({ key: "strategy.size", unit: "shares" }, size)
    : given({ key: "exercise.grams", unit: "number" }, size);
}

export function finalPriceFact(price: Numeric): Calculation {
  return given("strategy.finalPrice", price);
}

export function typeName(type: OptionType): Phrase {
  return phrase(`common:instrument.${type}`);
}
