import { rulesOf } from "../../engine/rules/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { useSite } from "./site.ts";

/** A position that starts on a broker's site counts that broker's fees, unless it has rates of its own. */
export function withHouseFees(strategy: Strategy): Strategy {
  const feeRates = useSite.getState().fees?.[rulesOf(strategy).exchange];
  return feeRates && !strategy.feeRates ? { ...strategy, fees: true, feeRates } : strategy;
}
