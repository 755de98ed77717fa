export {
  type Book,
  type Carried,
  firstExpiry,
  netOf,
  openContracts,
  openOptions,
  positionsOf,
} from "./book.ts";
export {
  applyTrade,
  closingCount,
  entryTrade,
  entryValue,
  entryValues,
  heldIn,
  netTrades,
  type Position,
  positionIn,
  type Quantity,
  signedUnits,
} from "./position.ts";
export {
  carriedResult,
  closedResult,
  closeOf,
  openResult,
  realisedResult,
  type TradeResult,
  tradeResults,
  unrealisedResult,
} from "./results.ts";
export {
  isOption,
  signedCount,
  subjectOf,
  type Trade,
  tradeOf,
  tradeValue,
  withFixedPrice,
} from "./trade.ts";
