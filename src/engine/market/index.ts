export { BUILT_IN_BOARDS, type BuiltInBoard } from "./built-in-boards.ts";
export {
  bidAskSpread,
  type Caution,
  cautionsOf,
  isStale,
  isWide,
  middleOf,
  tradeCautions,
} from "./cautions.ts";
export {
  type AdjustedDay,
  adjustedDays,
  type History,
  type HistoryDay,
  historicalVolatility,
  volatilityWindows,
} from "./history.ts";
export { builtInBoardOf, chainPrices, laterExpiries, listingOn, optionChain } from "./listed-contracts.ts";
export type { Chain, ImeTerms, MarketContract, SkippedRow } from "./market-file.ts";
export {
  expiryAfter,
  type Mark,
  type MarketState,
  MONTH_DAYS,
  markOf,
  practiceMarket,
  USUAL_RATE,
  USUAL_VOLATILITY,
  withMark,
} from "./market-state.ts";
export type { ListedContract, OptionChain } from "./option-chain.ts";
export { type PriceSource, type Quote, tradablePrice } from "./quote.ts";
export { searchBoards } from "./search.ts";
export {
  busiestExpiry,
  guessDate,
  hasPrice,
  type UnderlyingBoard,
  underlyingBoards,
} from "./underlying-board.ts";
