import * as v from "valibot";
import {
  type Amount,
  amount,
  dec,
  type JalaliDate,
  jalaliDate,
  OPTION_TYPES,
  partsOf,
  YEAR_RANGE,
} from "../../engine/core/index.ts";
import { FEE_NAMES, RULEBOOKS, simulatedRulebooks } from "../../engine/rules/index.ts";

// The fields that documents share. Each message is an error code, which `check` throws with the path.

export const MAX_COUNT = 1e9;
export const MAX_AMOUNT = 1e15;
export const MAX_VOLATILITY = 10;
export const MAX_RATE = 5;
export const MAX_HOLIDAYS = 366;
const MAX_TEXT = 200;
const DECIMAL = /^-?\d{1,40}(\.\d{1,40})?$/;

const numericField = v.custom<string | number>(
  (input) => (typeof input === "string" ? DECIMAL.test(input) : Number.isFinite(input)),
  "not-a-number",
);

export const signedAmountField = v.pipe(
  numericField,
  v.transform((input): Amount => amount(dec(input).toDecimalPlaces(20))),
  v.check((value) => dec(value).abs().lte(MAX_AMOUNT), "amount-too-large"),
);

export const amountField = v.pipe(
  signedAmountField,
  v.check((value) => !value.startsWith("-"), "negative"),
);

export const priceField = v.pipe(
  amountField,
  v.check((value) => value !== "0", "zero"),
);

const numberField = v.pipe(numericField, v.transform(Number));

export const wholeField = v.pipe(
  numberField,
  v.integer("not-whole"),
  v.minValue(0, "negative"),
  v.maxValue(MAX_COUNT, "count-too-large"),
);

export const countField = v.pipe(wholeField, v.minValue(1, "zero"));

export const volatilityField = v.pipe(
  numberField,
  v.minValue(0, "negative"),
  v.maxValue(MAX_VOLATILITY, "volatility-too-large"),
);

export const rateField = v.pipe(
  numberField,
  v.check((rate) => rate >= -1 && rate <= MAX_RATE, "rate-out-of-range"),
);

export const dateField = v.pipe(
  v.string("not-a-date"),
  v.regex(/^\d{4}\/\d{1,2}\/\d{1,2}$/, "not-a-date"),
  v.transform(partsOf),
  v.check(({ year }) => year >= YEAR_RANGE.min && year <= YEAR_RANGE.max, "date-out-of-range"),
  v.transform(({ year, month, day }) => jalaliDate(year, month, day)),
  v.custom<JalaliDate | null>((date) => date !== null, "no-such-date"),
  v.transform((date) => date as JalaliDate),
);

export const textField = v.pipe(v.string("not-text"), v.maxLength(MAX_TEXT, "text-too-long"));

export const flagField = v.boolean("not-a-flag");

export function choiceField<const T extends readonly string[]>(choices: T) {
  return v.picklist(choices, "unknown-choice");
}

export const optionTypeField = choiceField(OPTION_TYPES);
export const sideField = choiceField(["long", "short"]);

export const rulebookField = v.pipe(
  v.string("unknown-rulebook"),
  v.check((id) => RULEBOOKS.some((rules) => rules.id === id), "unknown-rulebook"),
);

/** A rulebook that an expiry or an account can run under. */
export const simulatedRulebookField = v.pipe(
  rulebookField,
  v.check((id) => simulatedRulebooks().some((rules) => rules.id === id), "expiry-not-modelled"),
);

export const holidaysField = v.pipe(v.array(dateField), v.maxLength(MAX_HOLIDAYS, "too-many-holidays"));

export const atMost = (most: number, code: string) => v.check((value: Amount) => dec(value).lte(most), code);

export const feeRateField = v.pipe(amountField, atMost(1, "fee-too-large"));

const feeRate = v.optional(feeRateField);

export const feeRatesField = v.object(v.entriesFromList(FEE_NAMES, feeRate));
