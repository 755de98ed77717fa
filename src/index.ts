export { InputError } from "./engine/errors.ts";
export type { Chain, MarketContract, SkippedRow } from "./engine/market/chain.ts";
export type { History, HistoryDay } from "./engine/market/history.ts";
export type { Greeks } from "./engine/pricing/black-scholes.ts";
export { type ExpiryInput, type ExpiryResult, settleExpiry } from "./formats/public/expiry.ts";
export { readMarketFile } from "./formats/public/market.ts";
export type { OptionInputs, OptionQuote } from "./formats/public/pricing.ts";
export { impliedVolatility, optionGreeks, optionValue } from "./formats/public/pricing.ts";
export * from "./formats/public/typed.ts";
