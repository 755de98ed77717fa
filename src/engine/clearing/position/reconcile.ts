import { optionWorth, profitAt } from "../../analysis/index.ts";
import { type Amount, type Calculation, Decimal, difference, given, product, sum } from "../../core/index.ts";
import { intrinsicValue, signedIntrinsic, signOf } from "../../instruments/index.ts";
import { quantityTerms, subjectOf } from "../../portfolio/index.ts";
import { rulesOf } from "../../rules/index.ts";
import { firstExpiry, isOption, type Leg, optionLegs, type Strategy } from "../../strategies/index.ts";
import { standingsAfter } from "../balances.ts";
import type { ExpiryScenario } from "../scenario.ts";
import type { SettledExpiry } from "../settle.ts";
import { cashDay, priceOn } from "../settlement-amounts.ts";
import { cashByPurpose, transfersOf } from "../statement.ts";
import type { ClearingStep } from "../steps.ts";
import { netProceeds } from "./opening.ts";
import { finalPrice, heldSeries, type PositionExpiry, YOU } from "./position-expiry.ts";

/** The ledger beside the payoff chart. `chart` and the `gaps` add up to `ledger`, to the rial. */
export interface Reconciliation {
  /** Its terms are the premium, any purchase, the settlement, the fees and what is now held. */
  ledger: Calculation;
  chart: Calculation;
  /** What the chart does not know of: only those that are not zero. */
  gaps: Calculation[];
}

/** Futures bought at the opening, and options that expire later, at what they are worth now. */
function openLegWorth(strategy: Strategy, leg: Leg, price: Calculation): Calculation {
  const each = isOption(leg)
    ? optionWorth(strategy, leg, price)
    : difference("expiry.gap", price, given("strategy.tradePrice", leg.price));
  const sign = leg.side === "short" ? [given({ key: "expiry.shortSign", unit: "number" }, -1)] : [];
  const key = isOption(leg) ? "expiry.laterLeg" : "expiry.futuresGain";
  return product({ key, subject: subjectOf(leg) }, [each, ...quantityTerms(rulesOf(strategy), leg), ...sign]);
}

function holdings(strategy: Strategy, shares: number, final: Amount): Calculation {
  const price = given("expiry.price", final);
  const inFutures = rulesOf(strategy).underlying === "futures";
  const open = strategy.legs.filter((leg) =>
    isOption(leg) ? leg.expiry !== firstExpiry(strategy) : inFutures,
  );
  const worth = product("expiry.sharesWorth", [
    given({ key: "expiry.sharesHeld", unit: "shares" }, shares),
    price,
  ]);
  return sum("expiry.holdings", [
    ...(shares === 0 ? [] : [worth]),
    ...open.map((leg) => openLegWorth(strategy, leg, price)),
  ]);
}

/** The chart takes each option to be worth its in-the-money amount. These are the ways in which it was not. */
function exerciseGaps(run: PositionExpiry, expiry: ExpiryScenario, result: SettledExpiry): Calculation[] {
  const price = finalPrice(run);
  const rows = heldSeries(run).map(({ series, side }) => {
    const { cash = 0, physical = 0, lapsed = 0 } = result.series[series.id] ?? {};
    const worth = intrinsicValue(series, price);
    const gap = (key: string, each: Decimal, contracts: number): Calculation =>
      product({ key, subject: { type: series.type, strike: series.strike, side } }, [
        given("expiry.gapPerUnit", each.times(signOf(side))),
        given({ key: "expiry.size", unit: "units" }, series.size),
        given({ key: "expiry.contracts", unit: "contracts" }, contracts),
      ]);
    return [
      gap(side === "long" ? "expiry.gapForgone" : "expiry.gapSpared", worth.neg(), lapsed),
      gap("expiry.gapOutOfMoney", Decimal.min(signedIntrinsic(series, price), 0), physical),
      gap("expiry.gapCashDay", intrinsicValue(series, priceOn(expiry, cashDay(expiry))).minus(worth), cash),
    ];
  });
  return rows.flat();
}

export function reconcile(
  run: PositionExpiry,
  expiry: ExpiryScenario,
  result: SettledExpiry,
  steps: readonly ClearingStep[],
): Reconciliation {
  const { strategy } = run;
  const price = finalPrice(run);
  const transfers = transfersOf(steps, YOU);
  const shares =
    rulesOf(strategy).underlying === "shares" ? strategy.legs.filter((leg) => !isOption(leg)) : [];
  const ledger = sum("expiry.ledgerResult", [
    netProceeds(strategy, optionLegs(strategy), "expiry.premium"),
    ...(shares.length > 0 ? [netProceeds(strategy, shares, "expiry.purchase")] : []),
    sum(
      "expiry.settlement",
      cashByPurpose(transfers, ["cash-settlement", "strike", "marking", "default", "penalty"]),
    ),
    sum("expiry.charges", cashByPurpose(transfers, ["trade-fee", "fee", "tax"])),
    holdings(strategy, standingsAfter(steps, steps.length).of(YOU).shares, price),
  ]);
  const gaps = [...exerciseGaps(run, expiry, result), ...cashByPurpose(transfers, ["penalty", "fee", "tax"])];
  return { ledger, chart: profitAt(strategy, price), gaps: gaps.filter(({ value }) => value !== "0") };
}
