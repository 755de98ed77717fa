import {
  type Amount,
  type Calculation,
  CONVENTION,
  given,
  type Label,
  nearest,
  type Provenance,
  product,
  type Side,
} from "../core/index.ts";
import { intrinsicValue, type OptionTerms } from "../instruments/index.ts";
import type { FeeSchedule } from "./schedule.ts";

/** A payment for one share or gram: the factors to multiply, and the rule behind them. */
export interface UnitAmount {
  provenance: Provenance;
  factors: Calculation[];
}

export type ExerciseCharge = "fee" | "tax";

/** The call's buyer and the put's writer end up with the underlying. */
export function takesUnderlying({ type }: OptionTerms, side: Side): boolean {
  return (type === "call") === (side === "long");
}

/** What one side pays on delivery. The tax falls on the side that gives up the shares. */
export function deliveryCharges(option: OptionTerms, side: Side): ExerciseCharge[] {
  return takesUnderlying(option, side) ? ["fee"] : ["fee", "tax"];
}

/** The exercise fee and the delivery tax. The option's `close` is its in-the-money amount at `price` unless given. */
export function exerciseCharges(
  option: OptionTerms & { close?: Amount },
  { price, fund }: { price: Amount; fund?: boolean },
  schedule: FeeSchedule,
): Record<ExerciseCharge, UnitAmount> {
  const { charged, exercise, exerciseBase, deliveryTax } = schedule;
  const strike = given("expiry.strikePrice", option.strike);
  const close =
    option.close === undefined
      ? given({ key: "expiry.close", provenance: CONVENTION }, intrinsicValue(option, price))
      : given("expiry.close", option.close);
  const bases = { strike, "option-close": close, price: given("expiry.price", price) };
  const exemption = fund ? schedule.fundsExempt : undefined;
  const charge = (key: string, provenance: Provenance, rate: Amount, base: Calculation): UnitAmount => ({
    provenance,
    factors: [given({ key, unit: "ratio", provenance }, charged ? rate : 0), base],
  });
  return {
    fee: charge("expiry.feeRate", exercise, exercise.value, bases[exerciseBase.value]),
    tax: charge("expiry.taxRate", exemption ?? deliveryTax, exemption ? "0" : deliveryTax.value, strike),
  };
}

/** A charge on a quantity, rounded once. */
export function explainCharge(label: Label, { factors }: UnitAmount, quantity: Calculation[]): Calculation {
  return nearest(label, product("expiry.unrounded", [...factors, ...quantity]));
}
