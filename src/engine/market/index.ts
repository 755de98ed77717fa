export { BUILT_IN_BOARDS, type BuiltInBoard } from "./built-in-boards.ts";
export {
  bidAskSpread,
  type Caution,
  cautionsOf,
  DOUBTS,
  type Doubt,
  doubtsOf,
  isStale,
  isWide,
  middleOf,
  type TradeCaution,
  tradeCautions,
} from "./cautions.ts";
export {
  EXAMPLE_UNDERLYINGS,
  type ExampleUnderlying,
  exampleMarketOn,
  exampleOf,
  hasExamplePrices,
  knownUnderlyingId,
  monthlyExpiries,
} from "./example-boards.ts";
export {
  type AdjustedDay,
  adjustedDays,
  type History,
  type HistoryDay,
  historicalVolatility,
  queueOn,
  showsAdjustment,
  volatilityWindows,
} from "./history.ts";
export {
  builtInBoardOf,
  chainPrices,
  hasQuoteSizes,
  isExpiryModelled,
  listingOn,
  optionChain,
} from "./listed-contracts.ts";
export {
  type Chain,
  type ImeTerms,
  imeRulebook,
  type MarketContract,
  type Queue,
  type SkippedRow,
  type UnderlyingDay,
} from "./market-file.ts";
export {
  expiryAfter,
  laterExpiries,
  type Mark,
  type MarketState,
  MONTH_DAYS,
  markOf,
  practiceMarket,
  USUAL_RATE,
  USUAL_VOLATILITY,
  withMark,
} from "./market-state.ts";
export { type ListedContract, type OptionChain, quoteSize } from "./option-chain.ts";
export { type PriceSource, type Quote, tradablePrice } from "./quote.ts";
export { type SampleUnderlying, sampleUnderlyings } from "./sample-underlyings.ts";
export { searchBoards } from "./search.ts";
export {
  busiestExpiry,
  dayChange,
  guessDate,
  hasPrice,
  hasQuote,
  type UnderlyingBoard,
  underlyingBoards,
} from "./underlying-board.ts";
