import { Decimal as DecimalJs } from "decimal.js";

/** Sixty digits hold the largest amount × count × size exactly, and no string has an exponent. */
export const Decimal = DecimalJs.clone({
  precision: 60,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = DecimalJs;

/** A decimal string, in rials unless its field says otherwise. */
export type Amount = `${number}`;
export type Numeric = Decimal | Amount | number;

export const RIALS_PER_TOMAN = 10;
export const ZERO: Decimal = new Decimal(0);

export function dec(value: Numeric | string): Decimal {
  return new Decimal(value);
}

/** The canonical string of a value: no exponent, no trailing zeros, never "-0". */
export function amount(value: Numeric | string): Amount {
  return dec(value).toString() as Amount;
}

/** To the nearest rial, half away from zero. */
export function nearestRial(value: Numeric): Decimal {
  return dec(value).toDecimalPlaces(0, Decimal.ROUND_HALF_UP);
}

export function total(values: readonly Numeric[]): Decimal {
  return values.reduce<Decimal>((sum, value) => sum.plus(value), ZERO);
}
