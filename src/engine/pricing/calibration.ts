import type { Amount } from "../core/index.ts";
import { type Contract, quoteToUnit } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { europeanValue, type PricingInputs } from "./black-scholes.ts";
import { type Curve, modelPremium, pricingInputs } from "./contract-value.ts";
import { solveVolatility } from "./implied-volatility.ts";

/** The model, made to give a contract's close at today's price. */
export interface Calibration {
  inputs: PricingInputs;
  /** Per share or gram: the close less the model's value, where no volatility closes that gap. */
  residual: number;
}

/** At the model's own volatility. */
export function calibrateAt(contract: Contract, close: Amount, market: MarketState): Calibration {
  const inputs = pricingInputs(contract, market);
  return { inputs, residual: quoteToUnit(market.rules, contract, Number(close)) - europeanValue(inputs) };
}

/** At the volatility that the close implies. A close under the option's floor takes none; one over its ceiling, the model's. */
export function calibrate(contract: Contract, close: Amount, market: MarketState): Calibration {
  const price = quoteToUnit(market.rules, contract, Number(close));
  const inputs = pricingInputs(contract, market);
  const belowFloor = price <= europeanValue({ ...inputs, vol: 0 });
  inputs.vol = solveVolatility({ ...inputs, price }) ?? (belowFloor ? 0 : inputs.vol);
  return { inputs, residual: price - europeanValue(inputs) };
}

/** Keeps the model's volatility where the close is its own price: the tick alone would imply a wild one. */
export function calibrateToTick(contract: Contract, close: Amount, market: MarketState): Calibration {
  return (modelPremium(contract, market) === close ? calibrateAt : calibrate)(contract, close, market);
}

/** A calibration so many years on. The residual fades evenly, and is gone after `term` years. */
export function aged({ inputs, residual }: Calibration, years: number, term = inputs.years): Calibration {
  return {
    inputs: { ...inputs, years: Math.max(inputs.years - years, 0) },
    residual: term > 0 ? residual * Math.max(1 - years / term, 0) : residual,
  };
}

/** The value per share or gram, which is never negative. */
export function valueCurve({ inputs, residual }: Calibration): Curve {
  const at = { ...inputs };
  return (spot) => {
    at.spot = spot;
    return Math.max(europeanValue(at) + residual, 0);
  };
}
