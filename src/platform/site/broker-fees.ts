import { rulesOf } from "../../engine/rules/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { useSite } from "./site.ts";

/** Applies the site's broker fees to a new strategy, unless it has its own rates. */
export function withBrokerFees(strategy: Strategy): Strategy {
  const feeRates = useSite.getState().fees?.[rulesOf(strategy).exchange];
  return feeRates && !strategy.feeRates ? { ...strategy, fees: true, feeRates } : strategy;
}
