import { isGoldFund } from "../instruments/index.ts";
import { FEE_NAMES, type FeeRules, type FeeSettings, type Rulebook } from "../rules/index.ts";

/** The rates in force: a rulebook's for this underlying, with the user's or the broker's in their place. */
export interface FeeSchedule extends FeeRules {
  charged: boolean;
}

/** As much of a market or an expiry as decides its fees. */
interface FeeVenue {
  rules: Rulebook;
  underlying: { name?: string; fund?: boolean };
}

function fundRates({ rules: { fees }, underlying: { name = "", fund } }: FeeVenue): Partial<FeeRules> {
  const rule = fees.fundUnits;
  if (!fund || !rule) return {};
  const { buy, sell } = rule.value[isGoldFund(name) ? "gold" : "equity"];
  return { underlyingBuy: { ...rule, value: buy }, underlyingSell: { ...rule, value: sell } };
}

export function feeSchedule(venue: FeeVenue, { charged, rates }: FeeSettings): FeeSchedule {
  const { rules } = venue;
  const schedule = { ...rules.fees, ...fundRates(venue), charged };
  for (const name of FEE_NAMES) {
    const value = rates?.[name];
    if (value !== undefined) schedule[name] = { value, confidence: "C", source: "user" };
  }
  // A stored or a broker's rate must not tax the opening of futures.
  return rules.underlying.hasIssuer ? schedule : { ...schedule, deliveryTax: rules.fees.deliveryTax };
}
