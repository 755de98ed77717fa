export {
  type ContractMarginFigures,
  contractMargin,
  floorIsOnStrike,
  type Margin,
  minimumMargin,
} from "./contract-margin.ts";
export { coverOf, MOST_WORK } from "./groups.ts";
export { lotMargin } from "./lot-margin.ts";
export { type MarginCallPrice, marginCallPrices } from "./margin-calls.ts";
export { leastMarginCurve, marginCurve, marginCurves, uncoveredFigures } from "./margin-curve.ts";
export {
  bookMargin,
  type ExplainedGroup,
  futuresMargin,
  type PositionMargin,
  positionMargin,
  postedMargin,
  ungroupedMargin,
} from "./position-margin.ts";
