import { FEE_NAMES, type FeeRules, type FeeSettings, type Rulebook } from "../rules/index.ts";

/** The rates in force: a rulebook's, with the user's or the broker's in their place. */
export interface FeeSchedule extends FeeRules {
  charged: boolean;
}

export function feeSchedule(rules: Rulebook, { charged, rates }: FeeSettings): FeeSchedule {
  const schedule = { ...rules.fees, charged };
  for (const name of FEE_NAMES) {
    const value = rates?.[name];
    if (value !== undefined) schedule[name] = { value, confidence: "C", source: "user" };
  }
  // A stored or a broker's rate must not tax the opening of futures.
  return rules.underlying.hasIssuer ? schedule : { ...schedule, deliveryTax: rules.fees.deliveryTax };
}
