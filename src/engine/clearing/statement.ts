import { amount, type Calculation, given, product, sum, total } from "../core/index.ts";
import type { ExpiryScenario } from "./scenario.ts";
import { priceOn, settlementAmounts } from "./settlement-amounts.ts";
import {
  accountOf,
  type ClearingReason,
  type ClearingStep,
  type ClearingTransfer,
  PAYMENTS,
  type Payment,
  signedAmount,
} from "./steps.ts";

function isPayment(reason: ClearingReason): reason is Payment {
  return PAYMENTS.some((payment) => payment === reason);
}

/** The working of a transfer's amount, where expiry's amounts set it. */
export function explainTransfer(
  expiry: ExpiryScenario,
  { reason, series, units }: ClearingTransfer,
): Calculation | undefined {
  const terms = expiry.series.find(({ id }) => id === series);
  return terms && isPayment(reason) ? settlementAmounts(expiry, terms).explain(reason, units) : undefined;
}

export function transfersOf(steps: readonly ClearingStep[], account: string): ClearingTransfer[] {
  return steps.flatMap(({ transfers }) => transfers.filter((transfer) => accountOf(transfer) === account));
}

/** What expiry did to one account. */
export interface ExpiryStatement {
  /** One signed sum for each reason that money moved. */
  lines: Calculation[];
  shares: number;
  futures: number;
  /** The money, and the shares at the final price. New futures are already marked, and worth nothing more. */
  value: Calculation;
}

/** One signed term for each of these reasons that moved any money, in the order given. */
export function cashByPurpose(
  transfers: readonly ClearingTransfer[],
  purposes: readonly ClearingReason[],
): Calculation[] {
  return purposes.flatMap((purpose) => {
    const paid = transfers.filter(({ asset, reason }) => asset === "cash" && reason === purpose);
    return paid.length > 0 ? [given(`expiry.${purpose}`, total(paid.map(signedAmount)))] : [];
  });
}

export function expiryStatement(
  expiry: ExpiryScenario,
  steps: readonly ClearingStep[],
  account: string,
): ExpiryStatement {
  const transfers = transfersOf(steps, account).filter(({ reason }) => isPayment(reason));
  const net = (kind: ClearingTransfer["asset"]): number =>
    Number(amount(total(transfers.filter(({ asset }) => asset === kind).map(signedAmount))));
  const lines = cashByPurpose(transfers, PAYMENTS);
  const shares = net("shares");
  const worth = product("expiry.sharesWorth", [
    given({ key: "expiry.sharesChange", unit: "shares" }, shares),
    given("expiry.price", priceOn(expiry, 0)),
  ]);
  const value = shares === 0 ? sum("expiry.cashValue", lines) : sum("expiry.value", [...lines, worth]);
  return { lines, shares, futures: net("futures"), value };
}
