import {
  amount,
  type Calculation,
  CONVENTION,
  type Decimal,
  dec,
  difference,
  type Side,
  sum,
  sumOf,
  total,
} from "../../core/index.ts";
import { feesPaid } from "../../fees/index.ts";
import type { Asset } from "../../ledger/index.ts";
import { isOption, signedCount, type Trade, tradeValue } from "../../portfolio/index.ts";
import type { Rulebook } from "../../rules/index.ts";
import type { Strategy } from "../../strategies/index.ts";
import type { ClearingReason, ClearingStep, ClearingTransfer } from "../steps.ts";
import { COUNTERPARTY, MARKET, YOU } from "./position-expiry.ts";

/** What the user received for these trades less what they paid. */
export function netProceeds(rules: Rulebook, trades: readonly Trade[], key: string): Calculation {
  const values = (side: Side): Calculation[] =>
    trades.filter((trade) => trade.side === side).map((trade) => tradeValue(rules, trade));
  return difference(key, sum("expiry.received", values("short")), ...values("long"));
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

function premiumStep({ book, market }: Strategy): ClearingStep {
  const net = netProceeds(market.rules, book.trades.filter(isOption), "expiry.premium");
  const fees = feesPaid(book, market);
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
  const { confidence, source } = market.rules.contract.premiumPer;
  const event = { kind: "premium", net: net.value, fees: charged } as const;
  return {
    ...event,
    day: "opening",
    provenance: { confidence, source },
    transfers,
    explanation: [net, ...fees],
  };
}

function purchaseStep(rules: Rulebook, trades: readonly Trade[]): ClearingStep {
  const count = sumOf(trades.map(signedCount));
  // Futures cost nothing to open.
  const paid = rules.underlying.paidInFull ? trades : [];
  const cost = dec(netProceeds(rules, paid, "expiry.purchase").value).neg();
  const transfers = [
    ...exchange(MARKET, "cash", cost, "purchase"),
    ...exchange(MARKET, rules.underlying.asset, dec(-count), "purchase"),
  ];
  const explanation = paid.map((trade) => tradeValue(rules, trade));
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
  const underlying = strategy.book.trades.filter((trade) => !isOption(trade));
  return [
    premiumStep(strategy),
    ...(underlying.length > 0 ? [purchaseStep(strategy.market.rules, underlying)] : []),
  ];
}
