import { type Amount, amount, dec, type JalaliDate, yearsBetween } from "../core/index.ts";
import type { MarketState } from "../market/index.ts";
import { normalCdf, normalPdf, yieldOf } from "../pricing/index.ts";
import type { Region } from "./regions.ts";

/** The underlying's price on a later day: lognormal, with the forward as its mean. */
export interface Distribution {
  /** On futures, today's price. */
  forward: number;
  /** Of the price's logarithm; zero where the price is certain. */
  deviation: number;
}

export function distributionOn(market: MarketState, on: JalaliDate): Distribution {
  const years = yearsBetween(market.date, on);
  const growth = market.rate - yieldOf(market.rules, market.rate);
  return {
    forward: Number(market.price) * Math.exp(growth * years),
    deviation: market.volatility * Math.sqrt(years),
  };
}

function score({ forward, deviation }: Distribution, price: number): number {
  return Math.log(price / forward) / deviation + deviation / 2;
}

/** The price that lies so many standard deviations from the median. */
export function priceAtScore({ forward, deviation }: Distribution, deviations: number): number {
  return forward * Math.exp(deviation * (deviations - deviation / 2));
}

export function chanceBelow(distribution: Distribution, price: number): number {
  if (distribution.deviation === 0) return Number(distribution.forward < price);
  return price <= 0 ? 0 : price === Infinity ? 1 : normalCdf(score(distribution, price));
}

/** Per rial of price. */
export function densityAt(distribution: Distribution, price: number): number {
  if (distribution.deviation === 0 || price <= 0) return 0;
  return normalPdf(score(distribution, price)) / (price * distribution.deviation);
}

export function chanceWithin(distribution: Distribution, { from, to }: Pick<Region, "from" | "to">): number {
  return chanceBelow(distribution, to) - chanceBelow(distribution, from);
}

const LEAST_MOVE = 0.02;
const MOST_MOVE = 0.5;

/** A round price so many standard deviations of the move until a day from today's. */
export function targetAt(market: MarketState, on: JalaliDate, deviations: number): Amount {
  const move = Math.min(Math.max(distributionOn(market, on).deviation, LEAST_MOVE), MOST_MOVE);
  const price = dec(market.price);
  return amount(deviations === 0 ? price : price.times(Math.exp(move * deviations)).toSignificantDigits(3));
}

/** Nine tenths of a normal distribution lie within this many deviations. */
const NINE_TENTHS = 1.6449;

/** The round prices between which nine outcomes in ten fall. */
export function likelyRange(distribution: Distribution): Pick<Region, "from" | "to"> {
  const at = (deviations: number): number => Number(priceAtScore(distribution, deviations).toPrecision(3));
  return { from: at(-NINE_TENTHS), to: at(NINE_TENTHS) };
}

/** The change from today's price to another, as a fraction. */
export function moveTo(market: MarketState, price: Amount): number {
  return Number(price) / Number(market.price) - 1;
}
