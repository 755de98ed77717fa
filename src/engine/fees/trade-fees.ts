import { type Calculation, given, nearest, product, sum } from "../core/index.ts";
import { subjectOf, tradeValue } from "../portfolio/index.ts";
import { CONVENTION, type FeeName, rulesOf } from "../rules/index.ts";
import { isOption, type Leg, type Strategy } from "../strategies/index.ts";

export function feeNameOf(leg: Pick<Leg, "type" | "side">): FeeName {
  if (leg.type !== "underlying") return "optionTrade";
  return leg.side === "long" ? "underlyingBuy" : "underlyingSell";
}

/** A charge is rounded once for each series, however many legs trade it. */
function byCharge(legs: readonly Leg[]): [Leg, ...Leg[]][] {
  const charges = new Map<string, [Leg, ...Leg[]]>();
  for (const leg of legs) {
    const key = isOption(leg) ? [leg.type, leg.strike, leg.size, leg.expiry].join() : leg.side;
    const earlier = charges.get(key);
    charges.set(key, earlier ? [...earlier, leg] : [leg]);
  }
  return [...charges.values()];
}

/** The fees of the opening trades: one term, or none while fees are off. Exercise costs belong to expiry. */
export function openingFees(strategy: Strategy): Calculation[] {
  if (!strategy.fees) return [];
  const rules = rulesOf(strategy);
  const charges = byCharge(strategy.legs).map((legs) => {
    const [first] = legs;
    const provenance = rules.fees[feeNameOf(first)];
    const traded =
      legs.length > 1
        ? sum(
            "strategy.traded",
            legs.map((leg) => tradeValue(rules, leg)),
          )
        : tradeValue(rules, first);
    const rate = given({ key: "strategy.feeRate", unit: "ratio", provenance }, provenance.value);
    return nearest(
      { key: "strategy.fee", subject: subjectOf(first), provenance: CONVENTION },
      product("strategy.exactFee", [traded, rate]),
    );
  });
  return [sum("strategy.fees", charges)];
}
