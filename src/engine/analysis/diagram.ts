import type { Amount } from "../core/index.ts";
import { leastMarginCurve, type Margin } from "../margin/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, firstExpiry, openContracts } from "../portfolio/index.ts";
import type { Curve } from "../pricing/index.ts";
import { hasSeveralExpiries } from "./analysis.ts";
import { dayCurve, expiryCurve, type Valuation } from "./curves.ts";
import { distributionOn } from "./distribution.ts";
import { profitAt } from "./payoff.ts";

// What a position's charts and their table show.

export interface PriceWindow {
  min: number;
  max: number;
}

/** A landmark beyond this many times the span of the rest would flatten the picture, and is left off. */
const LANDMARK_REACH = 1;

/** The prices that every payoff picture spans: the likely range, each open strike, all of `include`, and nearby `landmarks`. */
export function priceWindow(
  book: Book,
  market: MarketState,
  include: readonly number[] = [],
  landmarks: readonly number[] = [],
): PriceWindow {
  const price = Number(market.price);
  const reach = Math.min(
    Math.max(1.8 * distributionOn(market, firstExpiry(book, market)).deviation, 0.1),
    0.45,
  );
  const strikes = openContracts(book, market).map(({ strike }) => Number(strike));
  const core = [price * (1 - reach), price * (1 + reach), ...strikes, ...include];
  const [from, to] = [Math.min(...core), Math.max(...core)];
  const slack = (to - from) * LANDMARK_REACH;
  const all = [from, to, ...landmarks.filter((mark) => mark > from - slack && mark < to + slack)];
  const [min, max] = [Math.min(...all), Math.max(...all)];
  const padding = (max - min) * 0.09;
  return { min: Math.max(min - padding, 0), max: max + padding };
}

/** Evenly spaced prices with every strike among them, so that no kink is cut off. */
export function samplePrices(
  book: Book,
  market: MarketState,
  { min, max }: PriceWindow,
  count = 72,
): number[] {
  const prices: number[] = [];
  for (let index = 0; index <= count; index++) prices.push(min + ((max - min) * index) / count);
  // Strikes are inserted in place, since sorting on every frame of a drag is too slow.
  for (const contract of openContracts(book, market)) {
    const strike = Number(contract.strike);
    const place = prices.findIndex((price) => price > strike);
    if (strike > min && place > 0) prices.splice(place, 0, strike);
  }
  return prices;
}

export type CurvePoint = [price: number, value: number];

export function sample(curve: Curve, prices: readonly number[]): CurvePoint[] {
  return prices.map((price) => [price, curve(price)]);
}

/** The result at the first expiry, as the points of a line. */
export function payoffPoints(book: Book, market: MarketState, window: PriceWindow): CurvePoint[] {
  // Where every leg expires together the line is straight between strikes.
  const prices = samplePrices(book, market, window, hasSeveralExpiries(book, market) ? undefined : 1);
  return sample(expiryCurve(book, market), prices);
}

/** The round step of a crosshair, which divides a window into 100 to 1,000 parts. */
export function readingStep({ min, max }: PriceWindow): number {
  return 10 ** Math.floor(Math.log10((max - min) / 100));
}

/** Both charts at one price. The result at expiry is exact; the rest are the model's. */
export interface Readout {
  price: number;
  atExpiry: Amount;
  onDate: number;
  margin: Margin<number>;
}

export function readoutOf(book: Book, market: MarketState, valuation: Valuation): Curve<Readout> {
  const onDate = dayCurve(book, market, valuation);
  const margin = leastMarginCurve(book, market, valuation.on);
  return (price) => ({
    price,
    atExpiry: profitAt(book, market, price).value,
    onDate: onDate(price),
    margin: margin(price),
  });
}
