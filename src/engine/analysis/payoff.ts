import {
  type Calculation,
  daysBetween,
  dec,
  difference,
  given,
  larger,
  modelled,
  type Numeric,
  product,
  sum,
} from "../core/index.ts";
import { openingFees } from "../fees/index.ts";
import { quantityTerms, subjectOf, tradeValue } from "../portfolio/index.ts";
import { europeanValue } from "../pricing/index.ts";
import { CONVENTION, rulesOf } from "../rules/index.ts";
import {
  firstExpiry,
  isOption,
  type Leg,
  type OptionLeg,
  pricingInputs,
  type Strategy,
} from "../strategies/index.ts";

/** A result read as a gain or as a loss. The working of a loss then needs no negative total. */
export type GainOrLoss = "gain" | "loss";

/** Per share or gram, on the day of the first expiry. */
export function optionWorth(strategy: Strategy, leg: OptionLeg, price: Calculation): Calculation {
  const strike = given("strategy.strike", leg.strike);
  const day = firstExpiry(strategy);
  if (leg.expiry === day) {
    const inside =
      leg.type === "call"
        ? difference("strategy.aboveStrike", price, strike)
        : difference("strategy.belowStrike", strike, price);
    return larger("strategy.intrinsic", [inside, given("strategy.unexercised", 0)]);
  }
  const inputs = { ...pricingInputs(strategy, leg, day), spot: Number(price.value) };
  return modelled(
    { key: "strategy.modelValue", provenance: CONVENTION },
    dec(europeanValue(inputs)).toDecimalPlaces(14),
    [
      price,
      strike,
      given({ key: "strategy.daysLeft", unit: "days" }, daysBetween(day, leg.expiry)),
      given({ key: "strategy.volatility", unit: "ratio" }, inputs.vol),
      given({ key: "strategy.rate", unit: "ratio" }, inputs.rate),
    ],
  );
}

function legResult(strategy: Strategy, leg: Leg, price: Calculation, reading: GainOrLoss): Calculation {
  const rules = rulesOf(strategy);
  const long = leg.side === "long";
  const worth = product(long ? "strategy.worth" : "strategy.owed", [
    isOption(leg) ? optionWorth(strategy, leg, price) : price,
    ...quantityTerms(rules, leg),
  ]);
  const traded = tradeValue(rules, leg);
  const label = {
    key: reading === "gain" ? "strategy.legGain" : "strategy.legLoss",
    subject: subjectOf(leg),
  };
  return long === (reading === "gain") ? difference(label, worth, traded) : difference(label, traded, worth);
}

/** The result at the first expiry under the name `key`. Later legs take their model value. */
export function resultAt(strategy: Strategy, price: Numeric, reading: GainOrLoss, key: string): Calculation {
  const final = given("strategy.finalPrice", price);
  const legs = strategy.legs.map((leg) => legResult(strategy, leg, final, reading));
  const fees = openingFees(strategy);
  if (reading === "loss" || fees.length === 0) return sum(key, [...legs, ...fees]);
  return difference(key, sum("strategy.beforeFees", legs), ...fees);
}

/** Exact to the rial where all legs expire together. A loss is negative. */
export function profitAt(strategy: Strategy, price: Numeric): Calculation {
  return resultAt(strategy, price, "gain", "strategy.result");
}

/** Cash paid to open the position, with fees; negative when it pays. Futures cost nothing to open. */
export function openingCost(strategy: Strategy): Calculation {
  const rules = rulesOf(strategy);
  const paidFor = strategy.legs.filter((leg) => isOption(leg) || rules.underlying === "shares");
  const values = (side: Leg["side"]): Calculation[] =>
    paidFor.filter((leg) => leg.side === side).map((leg) => tradeValue(rules, leg));
  const paid = [...values("long"), ...openingFees(strategy)];
  const received = values("short");
  if (received.length === 0) return sum("strategy.cost", paid);
  return difference("strategy.cost", sum("strategy.paid", paid), ...received);
}
