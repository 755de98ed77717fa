import { DAYS_PER_YEAR } from "../core/index.ts";
import { type Contract, unitToQuote } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, isOption, type Position, positionsOf, signedUnits } from "../portfolio/index.ts";
import { americanValue, type Curve, europeanGreeks, europeanValue } from "../pricing/index.ts";
import { calibrationOn, type Valuation } from "./curves.ts";

export const GREEKS = ["delta", "gamma", "theta", "vega", "rho"] as const;
export type Greek = (typeof GREEKS)[number];

/** Greeks of a whole leg or position, signed by side, in everyday units. */
export interface Exposure extends Record<Greek, number> {
  /** The shares or grams that would move alike. */
  delta: number;
  /** Shares or grams that delta gains as the price rises 1%. */
  gamma: number;
  /** Rials a calendar day. */
  theta: number;
  /** Rials for one more point of volatility. */
  vega: number;
  /** Rials for one more point of the rate. */
  rho: number;
  /** Delta in money: rials for a rise of 1%. */
  onePercent: number;
}

const POINT = 0.01;
const NONE: Exposure = { delta: 0, gamma: 0, theta: 0, vega: 0, rho: 0, onePercent: 0 };

/** At the volatility of `dayCurve`, so that delta is that curve's slope. */
export function positionExposure(
  position: Position,
  book: Book,
  market: MarketState,
  valuation: Valuation,
): Curve<Exposure> {
  const { rules } = market;
  const units = signedUnits(rules, position).toNumber();
  if (!isOption(position)) return (price) => ({ ...NONE, delta: units, onePercent: units * price * POINT });
  const terms = calibrationOn(position, book, market, valuation).inputs;
  return (spot) => {
    const inputs = { ...terms, spot };
    const { delta, gamma, theta, vega, rho } = europeanGreeks(inputs);
    // A futures price already holds the rate, which then only discounts the option.
    const byRate = rules.underlying.paidInFull ? rho : -inputs.years * europeanValue(inputs);
    return {
      delta: units * delta,
      gamma: units * gamma * spot * POINT,
      // No time value is left on expiry day.
      theta: inputs.years > 0 ? (units * theta) / DAYS_PER_YEAR : 0,
      vega: units * vega * POINT,
      rho: units * byRate * POINT,
      onePercent: units * delta * spot * POINT,
    };
  };
}

export function exposure(book: Book, market: MarketState, valuation: Valuation): Curve<Exposure> {
  const legs = positionsOf(book, market).map((position) =>
    positionExposure(position, book, market, valuation),
  );
  return (price) => {
    const sum = { ...NONE };
    for (const leg of legs) {
      const part = leg(price);
      for (const name of [...GREEKS, "onePercent"] as const) sum[name] += part[name];
    }
    return sum;
  };
}

/** A contract's model price, as the exchange would quote it, without and with the right to exercise early. */
export function valuesByStyle(
  position: Position<Contract>,
  book: Book,
  market: MarketState,
  valuation: Valuation,
): { european: number; american: number; early: number } {
  const { inputs } = calibrationOn(position, book, market, valuation);
  const european = unitToQuote(market.rules, position.instrument, europeanValue(inputs));
  const american = Math.max(unitToQuote(market.rules, position.instrument, americanValue(inputs)), european);
  return { european, american, early: american - european };
}
