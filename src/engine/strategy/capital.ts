import { difference, given, product, sum, type Term } from "../explanation.ts";
import { positionMargin } from "../margin/position-margin.ts";
import { total } from "../money.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import { CONVENTION } from "../rulebooks/rule.ts";
import { openingFees } from "./fees.ts";
import { signedUnits, tradeValue } from "./legs.ts";
import { isOption, optionLegs, type Strategy } from "./strategy.ts";

/** Shares at their cost, a short sale at its value, and futures at the margin of the net position. */
function underlyingCapital(strategy: Strategy): Term[] {
  const rules = rulesOf(strategy);
  const legs = strategy.legs.filter((leg) => !isOption(leg));
  const basis = rules.margin.futures;
  if (!basis) {
    return legs.map((leg) => {
      const traded = tradeValue(rules, leg);
      return leg.side === "long"
        ? traded
        : { ...traded, key: "strategy.shortSaleCollateral", basis: CONVENTION };
    });
  }
  const net = total(legs.map((leg) => signedUnits(rules, leg))).abs();
  if (net.isZero()) return [];
  return [
    product("strategy.futuresMargin", [
      given({ key: "strategy.futuresMarginRate", unit: "ratio", basis }, basis.value),
      given("strategy.todaysPrice", strategy.underlying.price),
      given({ key: "strategy.netUnits", unit: "units" }, net),
    ]),
  ];
}

/** The money that a position keeps from other uses: all that is paid and posted, less the premiums received. */
export function capitalOf(strategy: Strategy): Term {
  const rules = rulesOf(strategy);
  const premiums = (side: string): Term[] =>
    optionLegs(strategy)
      .filter((leg) => leg.side === side)
      .map((leg) => tradeValue(rules, leg));
  const received = premiums("short");
  const label = { key: "strategy.capital", basis: CONVENTION };
  const paid = [...premiums("long"), ...underlyingCapital(strategy), ...openingFees(strategy)];
  if (received.length === 0) return sum(label, paid);
  return difference(
    label,
    sum("strategy.paidAndPosted", [...paid, positionMargin(strategy).required]),
    ...received,
  );
}
