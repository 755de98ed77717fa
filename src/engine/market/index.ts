export { BUILT_IN_BOARDS, type BuiltInBoard } from "./built-in-boards.ts";
export {
  bidAskSpread,
  type Caution,
  cautionsOf,
  isStale,
  isWide,
  legCautions,
  middleOf,
} from "./cautions.ts";
export {
  type AdjustedDay,
  adjustedDays,
  type History,
  type HistoryDay,
  historicalVolatility,
  volatilityWindows,
} from "./history.ts";
export { boardOf, builtInBoardOf, expiriesOf, strikesOf } from "./listed-contracts.ts";
export type { Chain, ImeTerms, MarketContract, SkippedRow } from "./market-file.ts";
export type { BoardChoice, ListedContract } from "./option-chain.ts";
export { searchBoards } from "./search.ts";
export {
  busiestExpiry,
  groupedBy,
  guessDate,
  hasPrice,
  type UnderlyingBoard,
  underlyingBoards,
} from "./underlying-board.ts";
