export {
  type AdjustableTerms,
  type Adjustment,
  adjustmentOf,
  type CorporateAction,
  callsCovered,
  grownShares,
  theoreticalPrice,
} from "./adjustment.ts";
export {
  type Contract,
  contractOf,
  expiriesOf,
  explainIntrinsic,
  type Instrument,
  type InstrumentId,
  instrumentId,
  intrinsicValue,
  isContract,
  type Moneyness,
  moneyness,
  type OptionTerms,
  referencePrice,
  type SeriesTerms,
  sameInstrument,
  signedIntrinsic,
  strikesOf,
  UNDERLYING,
} from "./contract.ts";
export { addedStrikes, ladderIndex, nearestStrike, strikeAbove, strikesAround } from "./ladder.ts";
export {
  closeValue,
  countUnit,
  explainPerUnit,
  explainValue,
  isPricedPerGram,
  quantityTerms,
  quotedPer,
  quoteToUnit,
  sizeTerm,
  underlyingLot,
  unitsPerCount,
  unitToQuote,
  valueAt,
} from "./price-conventions.ts";
export { stemName } from "./symbol-stems.ts";
export {
  IME_MONTH_CODES,
  monthCounter,
  SAFFRON_FUTURES_PREFIX,
  SAFFRON_OPTION_PREFIX,
  saffronFuturesSymbol,
  saffronOptionSymbol,
  tseName,
  tseSymbol,
} from "./symbols.ts";
export { fullName, isGoldFund, isKnownFund, shortNames, spellingKey } from "./underlying-names.ts";
