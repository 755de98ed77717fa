import { amount, type Calculation, type Decimal, dec, difference, sum, total } from "../../core/index.ts";
import { openingFees } from "../../fees/index.ts";
import { signOf } from "../../instruments/index.ts";
import { signedCost, tradeValue } from "../../portfolio/index.ts";
import { CONVENTION, rulesOf } from "../../rules/index.ts";
import { isOption, type Leg, optionLegs, type Strategy } from "../../strategies/index.ts";
import type { Asset, ClearingReason, ClearingStep, ClearingTransfer } from "../steps.ts";
import { COUNTERPARTY, MARKET, underlyingHeld, YOU } from "./position-expiry.ts";

/** What the user received for these legs less what they paid. */
export function netProceeds(strategy: Strategy, legs: readonly Leg[], key: string): Calculation {
  const values = (sign: number): Calculation[] =>
    legs.filter(({ side }) => signOf(side) === sign).map((leg) => tradeValue(rulesOf(strategy), leg));
  return difference(key, sum("expiry.received", values(-1)), ...values(1));
}

/** Moves a signed amount from the user to another party, through the clearing house. */
function exchange(other: string, asset: Asset, paid: Decimal, reason: ClearingReason): ClearingTransfer[] {
  if (paid.isZero()) return [];
  const [giver, taker] = paid.gt(0) ? [YOU, other] : [other, YOU];
  const moved = { asset, amount: amount(paid.abs()), reason, series: "", units: 0 };
  return [
    { from: giver, to: null, ...moved },
    { from: null, to: taker, ...moved },
  ];
}

function premiumStep(strategy: Strategy): ClearingStep {
  const net = netProceeds(strategy, optionLegs(strategy), "expiry.premium");
  const fees = openingFees(strategy);
  const charged = amount(total(fees.map(({ value }) => value)));
  const transfers = exchange(COUNTERPARTY, "cash", dec(net.value).neg(), "premium");
  if (charged !== "0") {
    transfers.push({
      from: YOU,
      to: null,
      asset: "cash",
      amount: charged,
      reason: "trade-fee",
      series: "",
      units: 0,
    });
  }
  const { confidence, source } = rulesOf(strategy).contract.premiumPer;
  const event = { kind: "premium", net: net.value, fees: charged } as const;
  return {
    ...event,
    day: "opening",
    provenance: { confidence, source },
    transfers,
    explanation: [net, ...fees],
  };
}

function purchaseStep(strategy: Strategy, legs: readonly Leg[]): ClearingStep {
  const rules = rulesOf(strategy);
  const count = underlyingHeld(strategy);
  // Futures cost nothing to open.
  const paid = rules.underlying === "shares" ? legs : [];
  const cost = total(paid.map((leg) => signedCost(rules, leg)));
  const transfers = [
    ...exchange(MARKET, "cash", cost, "purchase"),
    ...exchange(MARKET, rules.underlying, dec(-count), "purchase"),
  ];
  const explanation = paid.map((leg) => tradeValue(rules, leg));
  return {
    kind: "purchase",
    count,
    cost: amount(cost),
    day: "opening",
    provenance: CONVENTION,
    transfers,
    explanation,
  };
}

/** The day on which the position was opened: the premiums, and any shares or futures beside the options. */
export function openingSteps(strategy: Strategy): ClearingStep[] {
  const underlying = strategy.legs.filter((leg) => !isOption(leg));
  return [premiumStep(strategy), ...(underlying.length > 0 ? [purchaseStep(strategy, underlying)] : [])];
}
