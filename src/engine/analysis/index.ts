export { type Analysis, analyze, hasSeveralExpiries } from "./analysis.ts";
export { capitalOf } from "./capital.ts";
export { chanceOfProfit } from "./chance-of-profit.ts";
export { comparisonFigures, underOtherRulebooks } from "./comparison.ts";
export { FIGURE_NAMES, type FigureName } from "./contract-figures.ts";
export { criticalPoints } from "./critical-points.ts";
export { curveOf, legCurve, type PayoffProfile, profileOf, profitCurve } from "./curves.ts";
export {
  type PriceWindow,
  priceWindow,
  type Readout,
  readingStep,
  readoutOf,
  sample,
  samplePrices,
} from "./diagram.ts";
export {
  chanceWithin,
  type Distribution,
  densityAt,
  distributionOn,
  likelyRange,
  moveTo,
  targetAt,
} from "./distribution.ts";
export { type Exposure, exposure, GREEKS, type Greek, legExposure, valuesByStyle } from "./greeks.ts";
export { chanceOfMarginCall } from "./margin-call-chance.ts";
export { type GainOrLoss, openingCost, optionWorth, profitAt } from "./payoff.ts";
export { payoffPoints, windowAround } from "./payoff-points.ts";
export type { Extreme } from "./payoff-summary.ts";
export { type Region, regionsOf, type SignedPoint } from "./regions.ts";
export { type PeriodReturn, returnsOf } from "./returns.ts";
export {
  commonSize,
  type QuotedContract,
  quotedContract,
  type SmilePoint,
  type StrikeRow,
  smileOf,
  strikeRows,
  volatilityNear,
  withoutStrays,
} from "./strike-rows.ts";
export { checkDay, datesToExpiry, resultGrid, withVolatilityShift } from "./what-if.ts";
