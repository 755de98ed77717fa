import * as v from "valibot";
import { daysBetween, type ErrorDetails, InputError, type JalaliDate } from "../../engine/core/index.ts";
import {
  contractOf,
  type InstrumentId,
  instrumentId,
  isContract,
  UNDERLYING,
} from "../../engine/instruments/index.ts";
import { type Mark, markOf, USUAL_RATE, USUAL_VOLATILITY } from "../../engine/market/index.ts";
import { openOptions, positionIn, type Trade } from "../../engine/portfolio/index.ts";
import { type Rulebook, rulebookById } from "../../engine/rules/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import * as field from "./fields.ts";

// The fields that a strategy and an account share, and their mapping to a book and a market.

export const MAX_TERM_DAYS = 3653;

const priceSource = v.optional(field.choiceField(["model", "ask", "bid", "close"]));

const optionLeg = v.object({
  type: field.optionTypeField,
  side: field.sideField,
  count: field.countField,
  strike: field.priceField,
  premium: field.amountField,
  close: v.optional(field.amountField),
  size: v.optional(field.countField),
  expiry: field.dateField,
  volatility: v.optional(field.volatilityField),
  priceSource,
});

const underlyingLeg = v.object({
  type: v.literal("underlying"),
  side: field.sideField,
  count: field.countField,
  price: field.priceField,
  priceSource,
});

export const legField = v.variant("type", [optionLeg, underlyingLeg]);
export type LegDocument = v.InferOutput<typeof legField>;

export const marketFields = {
  underlying: v.object({
    name: v.optional(field.textField, ""),
    price: field.priceField,
    fund: v.optional(field.flagField),
  }),
  volatility: v.optional(field.volatilityField, USUAL_VOLATILITY),
  rate: v.optional(field.rateField, USUAL_RATE),
  fees: v.optional(field.flagField, false),
  feeRates: v.optional(field.feeRatesField),
};

export const bookFields = {
  postedMargin: v.optional(field.amountField),
  carried: v.optional(
    v.object({ realised: field.signedAmountField, fees: v.optional(field.signedAmountField, "0") }),
  ),
};

type SharedFields = { rulebook: string; date: JalaliDate } & v.InferOutput<
  v.ObjectSchema<typeof marketFields & typeof bookFields, undefined>
>;

/** Leaves out the fields that are `undefined`, as JSON does. */
export function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

export function withSizes(legs: readonly LegDocument[], rules: Rulebook): LegDocument[] {
  return legs.map((leg) =>
    leg.type === "underlying" ? leg : { ...leg, size: leg.size ?? rules.contract.size.value },
  );
}

/** A series' close and volatility are the last that its legs give. */
export function fromLegs(fields: SharedFields, legs: readonly LegDocument[]): Strategy {
  const {
    date,
    volatility,
    rate,
    postedMargin,
    carried,
    underlying: { price, ...underlying },
  } = fields;
  const rules = rulebookById(fields.rulebook);
  const marks: Partial<Record<InstrumentId, Mark>> = {};
  const trades = legs.map((leg): Trade => {
    const terms = defined({ side: leg.side, count: leg.count, priceSource: leg.priceSource });
    if (leg.type === "underlying") return { instrument: UNDERLYING, ...terms, price: leg.price };
    const instrument = contractOf({ ...leg, size: leg.size ?? rules.contract.size.value });
    const id = instrumentId(instrument);
    const mark = defined({ close: leg.close, volatility: leg.volatility });
    if (Object.keys(mark).length > 0) marks[id] = { ...marks[id], ...mark };
    return { instrument, ...terms, price: leg.premium };
  });
  return {
    book: defined({
      trades,
      fees: defined({ charged: fields.fees, rates: fields.feeRates }),
      carried,
      postedMargin,
    }),
    market: { rules, date, underlying, price, volatility, rate, marks },
  };
}

export function toLegs({ book, market }: Strategy): LegDocument[] {
  return book.trades.map(({ instrument, side, count, price, priceSource }) =>
    defined(
      isContract(instrument)
        ? { ...instrument, side, count, premium: price, ...markOf(market, instrument), priceSource }
        : { type: instrument.type, side, count, price, priceSource },
    ),
  );
}

export function toSharedFields({ book, market }: Strategy): SharedFields {
  const { rules, date, underlying, price, volatility, rate } = market;
  const { fees, postedMargin, carried } = book;
  return defined({
    rulebook: rules.id,
    date,
    underlying: { ...underlying, price },
    volatility,
    rate,
    fees: fees.charged,
    feeRates: fees.rates,
    postedMargin,
    carried,
  });
}

export function checkTerm(date: JalaliDate, expiry: JalaliDate, path: string, more: ErrorDetails = {}): void {
  const days = daysBetween(date, expiry);
  if (days < 0) throw new InputError("already-expired", path, { date, expiry, ...more });
  if (days > MAX_TERM_DAYS) throw new InputError("term-too-long", path);
}

/** Refuses an open series that has expired, or that expires before `until`. A closed series may have expired. */
export function checkOpenSeries({ book, market }: Strategy, list: string, until = market.date): void {
  const open = openOptions(book, market);
  book.trades.forEach(({ instrument }, index) => {
    if (!isContract(instrument)) return;
    const { type, strike, expiry } = instrument;
    const path = `${list}[${index}].expiry`;
    const isOpen = positionIn(open, instrument) !== undefined;
    if (isOpen || expiry >= market.date) checkTerm(market.date, expiry, path, { context: type, strike });
    if (isOpen && expiry < until) throw new InputError("expires-before-run", path, { expiry: until });
  });
}
