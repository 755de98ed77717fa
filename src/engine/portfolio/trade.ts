import { type Calculation, type Decimal, dec, given, product, type Subject } from "../core/index.ts";
import { quoteMultiplier, signOf, underlyingLot } from "../instruments/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { isOption, type Leg } from "../strategies/index.ts";

export function subjectOf(leg: Leg): Subject {
  return { type: leg.type, side: leg.side, ...(isOption(leg) && { strike: leg.strike }) };
}

/** Units of the underlying behind one count of a leg. */
export function sizeOf(rules: Rulebook, leg: Leg): number {
  return isOption(leg) ? leg.size : underlyingLot(rules);
}

/** Shares or grams behind a leg; negative for a short one. */
export function signedUnits(rules: Rulebook, leg: Leg): Decimal {
  return dec(leg.count).times(signOf(leg.side) * sizeOf(rules, leg));
}

/** What a leg's opening trade came to, before fees; negative for a sale. */
export function signedCost(rules: Rulebook, leg: Leg): Decimal {
  const each = isOption(leg)
    ? dec(leg.premium).times(quoteMultiplier(rules, leg.size))
    : dec(leg.price).times(underlyingLot(rules));
  return each.times(signOf(leg.side) * leg.count);
}

/** The factors that turn a figure per share or gram into the leg's: its size, where it has one, and its count. */
export function quantityTerms(rules: Rulebook, leg: Leg): Calculation[] {
  if (!isOption(leg) && rules.underlying === "shares")
    return [given({ key: "strategy.shares", unit: "shares" }, leg.count)];
  return [
    given(
      { key: "strategy.size", unit: rules.underlying === "shares" ? "shares" : "units" },
      sizeOf(rules, leg),
    ),
    given({ key: "strategy.count", unit: "contracts" }, leg.count),
  ];
}

/** What was paid or received for a leg, as a positive amount. */
export function tradeValue(rules: Rulebook, leg: Leg): Calculation {
  const subject = subjectOf(leg);
  const long = leg.side === "long";
  const quantity = quantityTerms(rules, leg);
  if (!isOption(leg)) {
    const key = long ? "strategy.bought" : "strategy.sold";
    return product({ key, subject }, [given("strategy.tradePrice", leg.price), ...quantity]);
  }
  const provenance = rules.contract.premiumPer;
  const perUnit = provenance.value === "unit";
  return product({ key: long ? "strategy.premiumPaid" : "strategy.premiumReceived", subject }, [
    given(
      { key: perUnit ? "strategy.premiumPerUnit" : "strategy.premiumPerContract", provenance },
      leg.premium,
    ),
    ...quantity.slice(perUnit ? 0 : 1),
  ]);
}
