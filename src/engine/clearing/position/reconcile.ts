import { optionWorth, profitAt } from "../../analysis/index.ts";
import {
  type Amount,
  type Calculation,
  Decimal,
  difference,
  given,
  product,
  sideOf,
  signOf,
  sum,
} from "../../core/index.ts";
import { explainValue, intrinsicValue, quantityTerms, signedIntrinsic } from "../../instruments/index.ts";
import {
  carriedResult,
  firstExpiry,
  isOption,
  openOptions,
  signedCount,
  subjectOf,
  type Trade,
} from "../../portfolio/index.ts";
import type { Rulebook } from "../../rules/index.ts";
import type { Strategy } from "../../strategies/index.ts";
import { ledgerAfter } from "../balances.ts";
import { seriesOf } from "../from-positions.ts";
import type { ExpiryScenario } from "../scenario.ts";
import type { SettledExpiry } from "../settle.ts";
import { cashDay, priceOn } from "../settlement-amounts.ts";
import { cashByPurpose, transfersOf } from "../statement.ts";
import type { ClearingStep } from "../steps.ts";
import { netProceeds } from "./opening.ts";
import { finalPrice, heldSeries, type PositionExpiry, YOU } from "./position-expiry.ts";

/** The ledger beside the payoff chart. `chart` and the `gaps` add up to `ledger`, to the rial. */
export interface Reconciliation {
  /** Its terms are any carried result, the premium, any purchase, the settlement, the fees and what is now held. */
  ledger: Calculation;
  chart: Calculation;
  /** What the chart does not know of: only those that are not zero. */
  gaps: Calculation[];
}

/** What a trade in futures has made, at the final price. */
function futuresGain(rules: Rulebook, trade: Trade, final: Calculation): Calculation {
  const label = { key: "expiry.futuresGain", subject: subjectOf(trade.instrument, trade.side) };
  const change = difference("expiry.gap", final, given("strategy.tradePrice", trade.price));
  return explainValue(label, rules, trade.instrument, change, signedCount(trade));
}

/** What is still held after expiry: shares, options of later months, and the gain on futures. */
function holdings({ book, market }: Strategy, shares: number, final: Amount): Calculation {
  const { rules } = market;
  const price = given("expiry.price", final);
  const day = firstExpiry(book, market);
  const worth = product("expiry.sharesWorth", [
    given({ key: "expiry.sharesHeld", unit: "shares" }, shares),
    price,
  ]);
  const later = openOptions(book, market)
    .filter(({ instrument }) => instrument.expiry !== day)
    .map(({ instrument, count }) =>
      product({ key: "expiry.laterLeg", subject: subjectOf(instrument, sideOf(count)) }, [
        optionWorth(instrument, market, day, price),
        ...quantityTerms(rules, instrument, count),
      ]),
    );
  const futures = book.trades.filter((trade) => !isOption(trade) && !rules.underlying.paidInFull);
  return sum("expiry.holdings", [
    ...(shares === 0 ? [] : [worth]),
    ...later,
    ...futures.map((trade) => futuresGain(rules, trade, price)),
  ]);
}

/** The chart takes each option to be worth its in-the-money amount. These are the ways in which it was not. */
function exerciseGaps(run: PositionExpiry, expiry: ExpiryScenario, result: SettledExpiry): Calculation[] {
  const price = finalPrice(run);
  const rows = heldSeries(run).map(({ instrument, count }) => {
    const [series, side] = [seriesOf(instrument), sideOf(count)];
    const { cash = 0, physical = 0, lapsed = 0 } = result.series[series.id] ?? {};
    const worth = intrinsicValue(series, price);
    const gap = (key: string, each: Decimal, contracts: number): Calculation =>
      product({ key, subject: subjectOf(series, side) }, [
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
  const { book, market } = run.strategy;
  const { rules } = market;
  const price = finalPrice(run);
  const transfers = transfersOf(steps, YOU);
  const shares = book.trades.filter((trade) => !isOption(trade) && rules.underlying.paidInFull);
  const ledger = sum("expiry.ledgerResult", [
    ...carriedResult(book),
    netProceeds(rules, book.trades.filter(isOption), "expiry.premium"),
    ...(shares.length > 0 ? [netProceeds(rules, shares, "expiry.purchase")] : []),
    sum(
      "expiry.settlement",
      cashByPurpose(transfers, ["cash-settlement", "strike", "marking", "default", "penalty"]),
    ),
    sum("expiry.charges", cashByPurpose(transfers, ["trade-fee", "fee", "tax"])),
    holdings(run.strategy, ledgerAfter(steps, steps.length).of(YOU).shares, price),
  ]);
  const gaps = [...exerciseGaps(run, expiry, result), ...cashByPurpose(transfers, ["penalty", "fee", "tax"])];
  return { ledger, chart: profitAt(book, market, price), gaps: gaps.filter(({ value }) => value !== "0") };
}
