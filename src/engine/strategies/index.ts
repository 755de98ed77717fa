export { movedToBoard, opened, underOtherRulebooks } from "./board-changes.ts";
export { boardMarket, historyMarket, listed, type Picks, withOpening, withPicks } from "./board-strategy.ts";
export { applyPreset, placePreset } from "./catalogue/apply.ts";
export {
  CATALOGUE,
  type CatalogueEntry,
  DIFFICULTIES,
  type Difficulty,
  OUTLOOKS,
  type Outlook,
} from "./catalogue/catalogue.ts";
export { examplePosition, onPracticeBoard } from "./catalogue/example-position.ts";
export { payoffIcon } from "./catalogue/payoff-icon.ts";
export { type Preset, sellsUnderlying, spansExpiries } from "./catalogue/preset.ts";
export { PRESETS, type PresetId } from "./catalogue/presets.ts";
export { recognise } from "./catalogue/recognise.ts";
export { STARTS, type StartId, startNamed } from "./catalogue/starts.ts";
export {
  linkedLegs,
  nearestTarget,
  newLeg,
  requoted,
  reversed,
  withBook,
  withContractMark,
  withCount,
  withMarket,
  withoutLeg,
  withSide,
  withTerms,
  withType,
  withTypedPrice,
} from "./edits.ts";
export { listedExpiries, withExpiry } from "./expiry-moves.ts";
export { distinct } from "./finder/distinct.ts";
export { findStrategies, type Suggestion, type Suggestions } from "./finder/find.ts";
export { checkQuery, type FinderQuery, firstQuery, RETURN_WEIGHTS } from "./finder/query.ts";
export {
  asHeld,
  isHeld,
  isImplausible,
  marketOn,
  replacesHolding,
  usualContract,
  withCorrectedTerms,
  withImpliedVolatilities,
  withMadeTrade,
  withToday,
} from "./holding.ts";
export { type NamedContract, withNamedLeg } from "./named-leg.ts";
export { listedTrade, quoteTrade } from "./quoted-trades.ts";
export {
  bookOfPositions,
  closingTrade,
  openingTrade,
  previewTrades,
  rollTargets,
  type TradePreview,
  usualTarget,
} from "./rolling.ts";
export { isShortTerm, riskPaidFor, rowWarnings } from "./screener/risks.ts";
export { type ScreenRow, symbolsOf } from "./screener/row.ts";
export { type ScreenSettings, screener } from "./screener/screen.ts";
export type { ScreenLeg } from "./screener/screened-leg.ts";
export {
  bestFirst,
  headlineOf,
  NO_FILTERS,
  SCREENED_IDS,
  type ScreenedId,
  startingFilters,
} from "./screener/screens.ts";
export {
  SCREEN_FIGURES,
  SCREEN_SWITCHES,
  type ScreenFigure,
  type ScreenFilter,
  type ScreenFilters,
  type ScreenOrder,
  type ScreenSelection,
  selectRows,
  sortedRows,
} from "./screener/selection.ts";
export { type RowWorking, rowStrategy, rowWorking } from "./screener/working.ts";
export {
  chainOf,
  emptyStrategy,
  isEmpty,
  MAX_LEGS,
  type Strategy,
  withAddedLegs,
  withLegs,
  withTrades,
} from "./strategy.ts";
export {
  betweenStrikes,
  neighbouringStrikes,
  positionsOfGroup,
  type StrikeGroup,
  strikeGroups,
  strikeStops,
  withStrike,
} from "./strike-moves.ts";
