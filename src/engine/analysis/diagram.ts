import type { Amount, JalaliDate } from "../core/index.ts";
import { type Margin, marginCurve } from "../margin/index.ts";
import { boardOf } from "../market/index.ts";
import { firstExpiry, optionLegs, type Strategy } from "../strategies/index.ts";
import { type Curve, profitCurve } from "./curves.ts";
import { distributionOn } from "./distribution.ts";
import { profitAt } from "./payoff.ts";
import { withVolatilityShift } from "./what-if.ts";

// What a position's charts and their table show.

export interface PriceWindow {
  min: number;
  max: number;
}

/** A landmark beyond this many times the span of the rest would flatten the picture, and is left off. */
const LANDMARK_REACH = 1;

/**
 * The prices worth drawing: where the price is likely to end, every strike with the listed one
 * beyond it (so that a drag has somewhere to go), and those `landmarks` that are not far off.
 */
export function priceWindow(strategy: Strategy, landmarks: readonly number[]): PriceWindow {
  const price = Number(strategy.underlying.price);
  const reach = Math.min(
    Math.max(1.8 * distributionOn(strategy, firstExpiry(strategy)).deviation, 0.1),
    0.45,
  );
  const held = [price, ...optionLegs(strategy).map(({ strike }) => Number(strike))];
  const [low, high] = [Math.min(...held), Math.max(...held)];
  const listed = boardOf(strategy).contracts.map(({ strike }) => Number(strike));
  const neighbours = [
    Math.max(...listed.filter((strike) => strike < low)),
    Math.min(...listed.filter((strike) => strike > high)),
  ];
  const core = [price * (1 - reach), price * (1 + reach), low, high, ...neighbours.filter(Number.isFinite)];
  const [from, to] = [Math.min(...core), Math.max(...core)];
  const slack = (to - from) * LANDMARK_REACH;
  const all = [from, to, ...landmarks.filter((mark) => mark > from - slack && mark < to + slack)];
  const [min, max] = [Math.min(...all), Math.max(...all)];
  const air = (max - min) * 0.09;
  return { min: Math.max(min - air, 0), max: max + air };
}

/** Evenly spaced prices with every strike among them, so that no kink is cut off. */
export function samplePrices(strategy: Strategy, { min, max }: PriceWindow, count: number): number[] {
  const prices: number[] = [];
  for (let index = 0; index <= count; index++) prices.push(min + ((max - min) * index) / count);
  // Each is put in its place: a drag cannot spare a sort of the whole on every frame.
  for (const leg of optionLegs(strategy)) {
    const strike = Number(leg.strike);
    const place = prices.findIndex((price) => price > strike);
    if (strike > min && place > 0) prices.splice(place, 0, strike);
  }
  return prices;
}

export function sample(curve: Curve, prices: readonly number[]): [price: number, value: number][] {
  return prices.map((price) => [price, curve(price)]);
}

/** The round step in which a crosshair crosses a window: some hundreds of places. */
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

/** `shift` moves the volatility of the result on that date alone. */
export function readoutOf(strategy: Strategy, on: JalaliDate, shift = 0): (price: number) => Readout {
  const onDate = profitCurve(withVolatilityShift(strategy, shift), on);
  const margin = marginCurve(strategy, on);
  return (price) => ({
    price,
    atExpiry: profitAt(strategy, price).value,
    onDate: onDate(price),
    margin: margin(price),
  });
}
