export { americanValue } from "./american.ts";
export { americanGreeks } from "./american-greeks.ts";
export { solveAmericanVolatility } from "./american-volatility.ts";
export { europeanGreeks, europeanValue, type Greeks, type PricingInputs } from "./black-scholes.ts";
export {
  aged,
  type Calibration,
  calibrate,
  calibrateAt,
  calibrateToTick,
  valueCurve,
} from "./calibration.ts";
export {
  CREDIBLE_VOLATILITY,
  type Curve,
  isCredibleVolatility,
  modelPremium,
  pricingInputs,
  quotedPremium,
  volatilityAt,
  yieldOf,
} from "./contract-value.ts";
export { type NoVolatility, solveVolatility, volatilityOrReason } from "./implied-volatility.ts";
export { normalCdf, normalPdf } from "./normal.ts";
export { sampleMarket } from "./sample-market.ts";
