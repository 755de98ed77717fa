import { type Decimal, type JalaliDate, yearsBetween } from "../core/index.ts";
import { type Contract, type Instrument, sameInstrument } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import {
  type Book,
  closeOf,
  firstExpiry,
  isOption,
  openOptions,
  type Position,
  positionsOf,
  signedUnits,
} from "../portfolio/index.ts";
import {
  aged,
  type Calibration,
  type Curve,
  calibrateToTick,
  europeanValue,
  type PricingInputs,
  pricingInputs,
  valueCurve,
} from "../pricing/index.ts";
import { cashResult } from "./payoff.ts";

/**
 * The result on one day at the model's values, as a straight line plus puts: by parity a call is a put and a
 * forward. Puts fade as the price climbs, so the line is the upper tail, and nothing large cancels there.
 */
export interface PayoffProfile {
  intercept: number;
  slope: number;
  puts: { units: number; inputs: PricingInputs }[];
}

export function profileOf(book: Book, market: MarketState, on: JalaliDate): PayoffProfile {
  const { rules, rate } = market;
  const profile: PayoffProfile = { intercept: cashResult(book, market).toNumber(), slope: 0, puts: [] };
  // Forwards are summed for each discount factor first, so that legs which cancel leave exactly nothing.
  const forwards = new Map<number, Decimal>();
  for (const position of positionsOf(book, market)) {
    const units = signedUnits(rules, position);
    const inputs = isOption(position) ? pricingInputs(position.instrument, market, on) : undefined;
    const discount = inputs ? Math.exp(-inputs.yield * inputs.years) : 1;
    if (inputs?.type !== "put") forwards.set(discount, units.plus(forwards.get(discount) ?? 0));
    if (!inputs) continue;
    profile.puts.push({ units: units.toNumber(), inputs: { ...inputs, type: "put" } });
    if (inputs.type === "call")
      profile.intercept -= units.toNumber() * inputs.strike * Math.exp(-rate * inputs.years);
  }
  for (const [discount, units] of forwards) profile.slope += discount * units.toNumber();
  return profile;
}

export function curveOf({ intercept, slope, puts }: PayoffProfile): Curve {
  return (price) => {
    let result = intercept + slope * price;
    for (const { units, inputs } of puts) {
      inputs.spot = price;
      result += units * (inputs.years > 0 ? europeanValue(inputs) : Math.max(inputs.strike - price, 0));
    }
    return result;
  };
}

/** The result at the first expiry, after fees. Later legs take their model value. */
export function expiryCurve(book: Book, market: MarketState): Curve {
  return curveOf(profileOf(book, market, firstExpiry(book, market)));
}

/** One instrument's part of `expiryCurve`, with its own fees and realised result. */
export function instrumentCurve(book: Book, market: MarketState, instrument: Instrument): Curve {
  const trades = book.trades.filter((trade) => sameInstrument(trade.instrument, instrument));
  return curveOf(profileOf({ trades, fees: book.fees }, market, firstExpiry(book, market)));
}

/** A day between today and the first expiry, and a change to every volatility on it. */
export interface Valuation {
  on: JalaliDate;
  shift?: number;
}

/** Starts at the option's close today, and moves evenly to the model's own value by the first expiry. */
export function calibrationOn(
  position: Position<Contract>,
  book: Book,
  market: MarketState,
  { on, shift = 0 }: Valuation,
): Calibration {
  const { instrument } = position;
  const end = firstExpiry(book, market);
  const [years, term] = [yearsBetween(market.date, on), yearsBetween(market.date, end)];
  const calibration = aged(calibrateToTick(instrument, closeOf(position, market), market), years, term);
  const { inputs } = calibration;
  if (instrument.expiry > end && term > 0)
    inputs.vol += ((pricingInputs(instrument, market).vol - inputs.vol) * years) / term;
  inputs.vol = Math.max(inputs.vol + shift, 0);
  return calibration;
}

/** The result of closing everything on a day, after fees paid. Today's passes through the result at today's closes. */
export function dayCurve(book: Book, market: MarketState, valuation: Valuation): Curve {
  const cash = cashResult(book, market).toNumber();
  const parts = positionsOf(book, market).map((position) => ({
    units: signedUnits(market.rules, position).toNumber(),
    value: isOption(position)
      ? valueCurve(calibrationOn(position, book, market, valuation))
      : (price: number) => price,
  }));
  return (price) => {
    let result = cash;
    for (const { units, value } of parts) result += units * value(price);
    return result;
  };
}

/** Whether some open option is valued today at a volatility other than the market's. */
export function hasOwnVolatilities(book: Book, market: MarketState): boolean {
  return openOptions(book, market).some(
    (position) => calibrationOn(position, book, market, { on: market.date }).inputs.vol !== market.volatility,
  );
}
