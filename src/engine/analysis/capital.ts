import { type Calculation, difference, given, product, sum, total } from "../core/index.ts";
import { openingFees } from "../fees/index.ts";
import { positionMargin } from "../margin/index.ts";
import { signedUnits, tradeValue } from "../portfolio/index.ts";
import { CONVENTION, rulesOf } from "../rules/index.ts";
import { isOption, optionLegs, type Strategy } from "../strategies/index.ts";

/** Shares at their cost, a short sale at its value, and futures at the margin of the net position. */
function underlyingCapital(strategy: Strategy): Calculation[] {
  const rules = rulesOf(strategy);
  const legs = strategy.legs.filter((leg) => !isOption(leg));
  const provenance = rules.margin.futures;
  if (!provenance) {
    return legs.map((leg) => {
      const traded = tradeValue(rules, leg);
      return leg.side === "long"
        ? traded
        : { ...traded, key: "strategy.shortSaleCollateral", provenance: CONVENTION };
    });
  }
  const net = total(legs.map((leg) => signedUnits(rules, leg))).abs();
  if (net.isZero()) return [];
  return [
    product("strategy.futuresMargin", [
      given({ key: "strategy.futuresMarginRate", unit: "ratio", provenance }, provenance.value),
      given("strategy.todaysPrice", strategy.underlying.price),
      given({ key: "strategy.netUnits", unit: "units" }, net),
    ]),
  ];
}

/** The money that a position keeps from other uses: all that is paid and posted, less the premiums received. */
export function capitalOf(strategy: Strategy): Calculation {
  const rules = rulesOf(strategy);
  const premiums = (side: string): Calculation[] =>
    optionLegs(strategy)
      .filter((leg) => leg.side === side)
      .map((leg) => tradeValue(rules, leg));
  const received = premiums("short");
  const label = { key: "strategy.capital", provenance: CONVENTION };
  const paid = [...premiums("long"), ...underlyingCapital(strategy), ...openingFees(strategy)];
  if (received.length === 0) return sum(label, paid);
  return difference(
    label,
    sum("strategy.paidAndPosted", [...paid, positionMargin(strategy).required]),
    ...received,
  );
}
