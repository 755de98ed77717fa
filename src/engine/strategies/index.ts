export { movedToBoard, opened, type PracticeTerms, practiceBoard, practiceExpiry } from "./board-changes.ts";
export { emptyOn, listed, type Picks, practiceOn, withOpening, withPicks } from "./board-strategy.ts";
export { applyPreset, emptyStrategy, USUAL_RATE } from "./catalogue/apply.ts";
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
export { type Preset, sellsUnderlying } from "./catalogue/preset.ts";
export { PRESETS, type PresetId } from "./catalogue/presets.ts";
export { recognise } from "./catalogue/recognise.ts";
export { STARTS, type StartId, startNamed } from "./catalogue/starts.ts";
export {
  newLeg,
  repriced,
  requoted,
  reversed,
  withLeg,
  withNewLeg,
  withoutLeg,
  withSide,
  withTerms,
  withType,
  withTypedPrice,
  withVolatility,
} from "./edits.ts";
export { distinct } from "./finder/distinct.ts";
export { findStrategies, type Suggestion, type Suggestions } from "./finder/find.ts";
export { checkQuery, type FinderQuery, firstQuery, RETURN_WEIGHTS } from "./finder/query.ts";
export { type NamedContract, withNamedLeg } from "./named-leg.ts";
export {
  CREDIBLE_VOLATILITY,
  legFor,
  marketQuote,
  modelPremium,
  pricingInputs,
  underlyingLegFor,
} from "./quoted-trades.ts";
export {
  firstExpiry,
  isOption,
  type Leg,
  MAX_LEGS,
  type OptionLeg,
  optionLegs,
  type Strategy,
} from "./strategy.ts";
export {
  betweenStrikes,
  legsOfGroup,
  type StrikeGroup,
  strikeGroups,
  strikeStops,
  withStrike,
} from "./strike-moves.ts";
