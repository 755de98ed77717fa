import { type Amount, amount, Decimal, dec, type Numeric, nearestRial, total } from "./money.ts";
import type { Provenance } from "./provenance.ts";
import type { OptionType, Side } from "./side.ts";

/** `rial` is money or a price; `ratio` shows as a percentage; `units` are shares or grams. */
export type FigureUnit = "rial" | "ratio" | "contracts" | "shares" | "units" | "days" | "number";

export type Operation =
  "sum" | "difference" | "product" | "quotient" | "max" | "min" | "next-step" | "nearest";

/** The leg or series that a term speaks of. */
export interface Subject {
  type: OptionType | "underlying";
  side?: Side;
  strike?: Amount;
}

/** One figure with its working. The value is computed from `terms`, so the two cannot disagree. */
export interface Calculation {
  /** `area.name`; the locales hold a label for each. */
  key: string;
  value: Amount;
  unit: FigureUnit;
  /** Absent on a given figure, and on a model value, whose `terms` are then its inputs. */
  operation?: Operation;
  terms?: Calculation[];
  /** Under `max` and `min`, the index of the term that won. */
  winner?: number;
  provenance?: Provenance;
  subject?: Subject;
}

/** The name of a figure, with its rule where it has one. A bare key means an amount in rials. */
export type Label = string | { key: string; unit?: FigureUnit; provenance?: Provenance; subject?: Subject };

export function given(label: Label, value: Numeric): Calculation {
  if (typeof label === "string") return { key: label, value: amount(value), unit: "rial" };
  const { key, unit = "rial", provenance, subject } = label;
  return {
    key,
    value: amount(value),
    unit,
    ...(provenance && { provenance: { confidence: provenance.confidence, source: provenance.source } }),
    ...(subject && { subject }),
  };
}

/** A value that a model gave for these inputs, which no arithmetic on them retraces. */
export function modelled(label: Label, value: Numeric, inputs: Calculation[]): Calculation {
  return { ...given(label, value), terms: inputs };
}

function derived(label: Label, operation: Operation, terms: Calculation[], value: Numeric): Calculation {
  return { ...given(label, value), operation, terms };
}

const valuesOf = (terms: Calculation[]): Amount[] => terms.map((term) => term.value);

export function sum(label: Label, terms: Calculation[]): Calculation {
  return derived(label, "sum", terms, total(valuesOf(terms)));
}

export function difference(label: Label, from: Calculation, ...less: Calculation[]): Calculation {
  return derived(label, "difference", [from, ...less], dec(from.value).minus(total(valuesOf(less))));
}

/** A term with its sign turned, as zero less the term. */
export function negated(label: Label, term: Calculation): Calculation {
  return difference(label, given("account.nothing", 0), term);
}

export function product(label: Label, terms: Calculation[]): Calculation {
  const value = terms.reduce((result, term) => result.times(term.value), dec(1));
  return derived(label, "product", terms, value);
}

/** Kept to twelve decimals, since a quotient need not end. */
export function quotient(label: Label, dividend: Calculation, divisor: Calculation): Calculation {
  const value = dec(dividend.value).div(divisor.value).toDecimalPlaces(12);
  return derived(label, "quotient", [dividend, divisor], value);
}

function extreme(label: Label, operation: "max" | "min", terms: Calculation[]): Calculation {
  const value = Decimal[operation](...valuesOf(terms));
  return { ...derived(label, operation, terms, value), winner: terms.findIndex((t) => value.eq(t.value)) };
}

export function larger(label: Label, terms: Calculation[]): Calculation {
  return extreme(label, "max", terms);
}

export function smaller(label: Label, terms: Calculation[]): Calculation {
  return extreme(label, "min", terms);
}

/** Up to the next multiple of `step`. An exact multiple still goes up. */
export function nextStep(label: Label, term: Calculation, step: Calculation): Calculation {
  const steps = dec(term.value).div(step.value).floor().plus(1);
  return derived(label, "next-step", [term, step], steps.times(step.value));
}

/** To the nearest whole rial or share, half up. */
export function nearest(label: Label, term: Calculation): Calculation {
  return derived(label, "nearest", [term], nearestRial(term.value));
}
