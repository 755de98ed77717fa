import {
  type Amount,
  addDays,
  amount,
  Decimal,
  dec,
  type Numeric,
  type OptionType,
  type Side,
} from "../../engine/core/index.ts";
import { type Contract, strikeAbove } from "../../engine/instruments/index.ts";
import type { MarketState } from "../../engine/market/index.ts";
import type { Trade } from "../../engine/portfolio/index.ts";
import { modelPremium } from "../../engine/pricing/index.ts";
import { imeSaffron1401, type Rulebook, tse1403 } from "../../engine/rules/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { holding, underlyingLeg } from "../positions.ts";
import type { ExerciseGenerator, Problem } from "./problem.ts";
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
  today: MarketState;
  stem: string;
  size: number;
  /** Today's price, which is also a listed strike. */
  spot: number;
  /** The gap between strikes. */
  step: number;
  /** The rounding unit for prices. */
  priceUnit: number;
  /** The strike `offset` steps above today's price. */
  strikeAt(offset: number): Amount;
  option(type: OptionType, side: Side, offset: number, count?: number): Trade<Contract>;
  /** Shares, or futures contracts, at today's price. */
  underlying(side: Side, count: number): Trade;
  holding(...trades: Trade[]): Strategy;
}

export function exampleMarket(rng: Rng, rules: Rulebook = tse1403): ExampleMarket {
  const isSaffron = rules.exchange === "ime";
  const { name, stem, low, high } = isSaffron ? SAFFRON : rng.pick(STOCKS);
  const step = strikeAbove(rules, low).minus(low).toNumber();
  const spot = low + step * rng.between(0, (high - low) / step);
  const priceUnit = 10 ** (String(step).length - 2);
  const size = rules.contract.size.value;
  const date = addDays(isSaffron ? "1401/08/21" : "1403/09/26", rng.between(0, 60));
  const expiry = addDays(date, rng.between(30, 90));
  const today: MarketState = {
    rules,
    date,
    underlying: { name },
    price: amount(spot),
    volatility: rng.between(35, 60) / 100,
    // At a zero rate, positions of one shape cost the same and no premium is below intrinsic value.
    rate: 0,
    marks: {},
  };
  const strikeAt = (offset: number): Amount => amount(spot + offset * step);
  const premiumUnit = isSaffron ? priceUnit * size : priceUnit;
  return {
    rules,
    today,
    stem,
    size,
    spot,
    step,
    priceUnit,
    strikeAt,
    holding: (...trades) => holding(today, ...trades),
    underlying: (side, count) => underlyingLeg(today, side, count),
    option(type, side, offset, count = 1) {
      const instrument = { type, strike: strikeAt(offset), size, expiry };
      const premium = Decimal.max(dec(modelPremium(instrument, today)).toNearest(premiumUnit), premiumUnit);
      return { instrument, side, count, price: amount(premium) };
    },
  };
}

export function saffronMarket(rng: Rng): ExampleMarket {
  return exampleMarket(rng, imeSaffron1401);
}

/** A generator that draws its market first, and sets its problem under that market's rulebook. */
export function onMarket(
  drawMarket: (rng: Rng) => ExampleMarket,
  drawProblem: (rng: Rng, market: ExampleMarket) => Omit<Problem, "rulebook"> | undefined,
): ExerciseGenerator {
  return (rng) => {
    const market = drawMarket(rng);
    const problem = drawProblem(rng, market);
    return problem && { ...problem, rulebook: market.rules.id };
  };
}

/** The price at which the option is in the money by `distance`; negative is out of the money. */
export function priceInMoneyBy({ instrument: { type, strike } }: Trade<Contract>, distance: Numeric): Amount {
  return amount(type === "call" ? dec(strike).plus(distance) : dec(strike).minus(distance));
}

/** A round distance, from two price units to about a fifth of the price. */
export function randomDistance(rng: Rng, { spot, priceUnit }: ExampleMarket): number {
  return priceUnit * rng.between(2, Math.floor(spot / 5 / priceUnit));
}

export function priceInMoney(rng: Rng, market: ExampleMarket, leg: Trade<Contract>): Amount {
  return priceInMoneyBy(leg, randomDistance(rng, market));
}
