export { InputError } from "./engine/errors.ts";
export type { Greeks } from "./engine/pricing/black-scholes.ts";
export { type ExpiryInput, type ExpiryResult, settleExpiry } from "./formats/public/expiry.ts";
export type { OptionInputs, OptionQuote } from "./formats/public/pricing.ts";
export { impliedVolatility, optionGreeks, optionValue } from "./formats/public/pricing.ts";
export * from "./formats/public/typed.ts";
