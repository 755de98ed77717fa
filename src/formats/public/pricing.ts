import { InputError, type OptionType } from "../../engine/core/index.ts";
import {
  americanGreeks,
  americanValue,
  europeanGreeks,
  europeanValue,
  type Greeks,
  type PricingInputs,
  solveAmericanVolatility,
  solveVolatility,
} from "../../engine/pricing/index.ts";

// These run millions of times a second, so they are checked by hand and not by a schema.

interface PricedOption {
  type: OptionType;
  spot: number | string;
  strike: number | string;
  years: number;
  /** Yearly and continuously compounded, as is `yield`. */
  rate: number;
  /** Zero unless given; equal to `rate` for an option on futures. */
  yield?: number;
  style?: "european" | "american";
}

export interface OptionInputs extends PricedOption {
  vol: number;
}

export interface OptionQuote extends PricedOption {
  price: number | string;
}

/** With these bounds no discounted amount overflows a double. */
const MAX_FIGURE = 1e30;
const MAX_GROWTH = 250;

function figure(value: unknown, path: string): number {
  if (value === undefined) throw new InputError("missing", path);
  const read = typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
  if (typeof read !== "number" || !Number.isFinite(read)) throw new InputError("not-a-number", path);
  if (Math.abs(read) > MAX_FIGURE) throw new InputError("amount-too-large", path);
  return read;
}

function refuseInputs(inputs: PricingInputs): never {
  if (inputs.type !== "call" && inputs.type !== "put") throw new InputError("unknown-choice", "type");
  if (inputs.strike === 0) throw new InputError("zero", "strike");
  const negative = (["spot", "strike", "years", "vol"] as const).find((name) => inputs[name] < 0);
  if (negative) throw new InputError("negative", negative);
  throw new InputError(
    "rate-out-of-range",
    Math.abs(inputs.rate) > Math.abs(inputs.yield) ? "rate" : "yield",
  );
}

function isSound({ type, spot, strike, years, rate, yield: carry, vol }: PricingInputs): boolean {
  return (
    (type === "call" || type === "put") &&
    spot >= 0 &&
    strike > 0 &&
    years >= 0 &&
    vol >= 0 &&
    spot + strike + years + vol <= 4 * MAX_FIGURE &&
    Math.abs(rate * years) <= MAX_GROWTH &&
    Math.abs(carry * years) <= MAX_GROWTH
  );
}

function isNumeric(option: OptionInputs): option is OptionInputs & PricingInputs {
  return (
    typeof option?.spot === "number" &&
    typeof option.strike === "number" &&
    typeof option.years === "number" &&
    typeof option.rate === "number" &&
    typeof option.yield === "number" &&
    typeof option.vol === "number"
  );
}

function converted(terms: PricedOption, vol: unknown): PricingInputs {
  if (typeof terms !== "object" || terms === null) throw new InputError("wrong-shape");
  const inputs = {
    type: terms.type,
    spot: figure(terms.spot, "spot"),
    strike: figure(terms.strike, "strike"),
    years: figure(terms.years, "years"),
    rate: figure(terms.rate, "rate"),
    yield: figure(terms.yield ?? 0, "yield"),
    vol: figure(vol, "vol"),
  };
  return isSound(inputs) ? inputs : refuseInputs(inputs);
}

/** The usual input is passed on as it is, with nothing copied. */
function checked(option: OptionInputs): PricingInputs {
  return isNumeric(option) && isSound(option) ? option : converted(option, option?.vol);
}

function isAmerican({ style }: PricedOption): boolean {
  if (style === undefined || style === "european") return false;
  if (style === "american") return true;
  throw new InputError("unknown-choice", "style");
}

/** The model value per unit of the underlying: Black–Scholes, or a binomial tree for an American option. */
export function optionValue(option: OptionInputs): number {
  const inputs = checked(option);
  return isAmerican(option) ? americanValue(inputs) : europeanValue(inputs);
}

/** Theta is per year; vega and rho are per 1.00. */
export function optionGreeks(option: OptionInputs): Greeks {
  const inputs = checked(option);
  return isAmerican(option) ? americanGreeks(inputs) : europeanGreeks(inputs);
}

/** `null` on expiry day, and for a price at or beyond the least or the most that the option can be worth. */
export function impliedVolatility(quote: OptionQuote): number | null {
  const { type, spot, strike, years, rate, yield: carry } = converted(quote, 0);
  const inputs = { type, spot, strike, years, rate, yield: carry, price: figure(quote.price, "price") };
  return isAmerican(quote) ? solveAmericanVolatility(inputs) : solveVolatility(inputs);
}
