export { InputError } from "./engine/core/index.ts";
export type { SkippedRow } from "./engine/market/index.ts";
export type { Greeks } from "./engine/pricing/index.ts";
export { adjustContract, type ContractTerms, type CorporateActionInput } from "./formats/public/account.ts";
export { type ExpiryInput, type ExpiryResult, settleExpiry } from "./formats/public/expiry.ts";
export {
  type PlainChain as Chain,
  type PlainHistory as History,
  type PlainHistoryDay as HistoryDay,
  type PlainMarketContract as MarketContract,
  readMarketFile,
} from "./formats/public/market.ts";
export type { OptionInputs, OptionQuote } from "./formats/public/pricing.ts";
export { impliedVolatility, optionGreeks, optionValue } from "./formats/public/pricing.ts";
export { type ScreenChainOptions, type ScreenedRow, screenChain } from "./formats/public/screen.ts";
export * from "./formats/public/strategy.ts";
export * from "./formats/public/typed.ts";
