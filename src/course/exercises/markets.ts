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
import { imeSaffron1401, type Rulebook, tradingCalendar } from "../../engine/rules/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { holding, underlyingLeg } from "../positions.ts";
import type { ExerciseGenerator, Problem } from "./problem.ts";
import type { Rng } from "./rng.ts";
import type { GeneratorSetting } from "./versions.ts";

export const TYPES = ["call", "put"] as const;
export const SIDES = ["long", "short"] as const;

const SAFFRON = { name: "زعفران نگین", stem: "", low: 350_000, high: 480_000 };

/** A made-up market with round prices, for mental arithmetic. */
export interface ExampleMarket {
  rules: Rulebook;
  today: MarketState;
  /** Set on the day of the exercise, and not on a drawn one. */
  isToday: boolean;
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
  /** The model's premium with the underlying at a price. */
  premiumAt(contract: Contract, price: Amount): Amount;
  option(type: OptionType, side: Side, offset: number, count?: number): Trade<Contract>;
  /** Shares, or futures contracts, at today's price. */
  underlying(side: Side, count: number): Trade;
  holding(...trades: Trade[]): Strategy;
}

export function exampleMarket(rng: Rng, setting: GeneratorSetting, rules = setting.tse): ExampleMarket {
  const isSaffron = rules.exchange === "ime";
  const { name, stem, low, high } = isSaffron ? SAFFRON : rng.pick(setting.stocks);
  const step = strikeAbove(rules, low).minus(low).toNumber();
  const spot = low + step * rng.between(0, (high - low) / step);
  const priceUnit = 10 ** (String(step).length - 2);
  const size = rules.contract.size.value;
  const drawnDate = addDays(isSaffron ? "1401/08/21" : "1403/09/26", rng.between(0, 60));
  const isToday = rules === setting.tse && setting.today !== undefined;
  const date = (isToday && setting.today) || drawnDate;
  // Prices go by the drawn term, so that no answer depends on the date or its holidays.
  const drawnExpiry = addDays(date, rng.between(30, 90));
  const expiry = setting.today ? tradingCalendar(rules).onOrAfter(drawnExpiry) : drawnExpiry;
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
  const premiumAt = (contract: Contract, price: Amount): Amount =>
    modelPremium({ ...contract, expiry: drawnExpiry }, { ...today, price });
  const strikeAt = (offset: number): Amount => amount(spot + offset * step);
  const premiumUnit = isSaffron ? priceUnit * size : priceUnit;
  return {
    rules,
    today,
    isToday,
    stem,
    size,
    spot,
    step,
    priceUnit,
    strikeAt,
    premiumAt,
    holding: (...trades) => holding(today, ...trades),
    underlying: (side, count) => underlyingLeg(today, side, count),
    option(type, side, offset, count = 1) {
      const instrument = { type, strike: strikeAt(offset), size, expiry };
      const premium = Decimal.max(
        dec(premiumAt(instrument, today.price)).toNearest(premiumUnit),
        premiumUnit,
      );
      return { instrument, side, count, price: amount(premium) };
    },
  };
}

export function saffronMarket(rng: Rng, setting: GeneratorSetting): ExampleMarket {
  return exampleMarket(rng, setting, imeSaffron1401);
}

export type MarketDraw = (rng: Rng, setting: GeneratorSetting) => ExampleMarket;

/** A generator that draws its market first, and sets its problem under that market's rulebook. */
export function onMarket(
  drawMarket: MarketDraw,
  drawProblem: (rng: Rng, market: ExampleMarket) => Omit<Problem, "rulebook"> | undefined,
): ExerciseGenerator {
  return (rng, setting) => {
    const market = drawMarket(rng, setting);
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
