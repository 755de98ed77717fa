export {
  type TurnedByCosts,
  turnedByCosts,
  turnedByFees,
  withFeesCharged,
} from "./after-costs.ts";
export { type Analysis, analyze, hasSeveralExpiries } from "./analysis.ts";
export { capitalOf, cashBackedCapital, isCashBackable } from "./capital.ts";
export { chanceOfProfit } from "./chance-of-profit.ts";
export { comparisonFigures } from "./comparison.ts";
export { contractFigures, FIGURE_NAMES, type FigureName } from "./contract-figures.ts";
export { criticalPoints } from "./critical-points.ts";
export { type CurrentResult, currentResult, lossIfUnmoved } from "./current-result.ts";
export {
  curveOf,
  dayCurve,
  expiryCurve,
  hasOwnVolatilities,
  instrumentCurve,
  type PayoffProfile,
  profileOf,
  type Valuation,
} from "./curves.ts";
export {
  type CurvePoint,
  type PriceWindow,
  payoffPoints,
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
export { type Exposure, exposure, GREEKS, type Greek, positionExposure, valuesByStyle } from "./greeks.ts";
export { chanceOfMarginCall } from "./margin-call-chance.ts";
export { type GainOrLoss, openingCost, optionWorth, profitAt } from "./payoff.ts";
export type { Extreme } from "./payoff-summary.ts";
export { isBreakEven, type Region, regionsOf, type SignedPoint } from "./regions.ts";
export {
  type PeriodReturn,
  returnsOf,
  riskFreeReturn,
  type UnchangedReturn,
  unchangedReturn,
  YEARLY_RANGE,
} from "./returns.ts";
export {
  commonSize,
  type QuotedContract,
  quotedContract,
  type SmilePoint,
  type StrikeRow,
  smileOf,
  strikeRows,
  volatilityNear,
  withoutOutliers,
} from "./strike-rows.ts";
export { checkDay, datesToExpiry, resultGrid } from "./what-if.ts";
