export {
  ADJUSTMENT_SOURCE,
  type Adjustment,
  adjustmentOf,
  type ContractTerms,
  type CorporateAction,
  callsCovered,
  grownShares,
  theoreticalPrice,
} from "./adjustment.ts";
export {
  type Contract,
  intrinsicValue,
  type Moneyness,
  moneyness,
  type OptionTerms,
  type OptionType,
  opposite,
  quoteMultiplier,
  referencePrice,
  type Side,
  sameContract,
  signedIntrinsic,
  signOf,
  underlyingLot,
} from "./contract.ts";
export { addedStrikes, nearestStrike, strikeAbove, strikesAround } from "./ladder.ts";
export {
  IME_MONTH_CODES,
  SAFFRON_FUTURES_PREFIX,
  SAFFRON_OPTION_PREFIX,
  saffronFuturesSymbol,
  saffronOptionSymbol,
  tseName,
  tseSymbol,
} from "./symbols.ts";
export { fullName, isKnownFund, shortNames, spellingKey, stemName } from "./underlying-names.ts";
