import { given, product, sum, type Term } from "../explanation.ts";
import { amount, total } from "../money.ts";
import type { Expiry } from "./expiry.ts";
import { accountOf, type Payment, type Purpose, type Step, signedAmount, type Transfer } from "./steps.ts";
import { priceOn, tariffOf } from "./tariff.ts";

const PAYMENTS: readonly Purpose[] = [
  "cash-settlement",
  "delivery",
  "strike",
  "futures",
  "marking",
  "default",
  "penalty",
  "fee",
  "tax",
] satisfies Payment[];

function isPayment(why: Purpose): why is Payment {
  return PAYMENTS.includes(why);
}

/** The working of a transfer's amount, where expiry's tariff set it. */
export function explainTransfer(expiry: Expiry, { why, series, units }: Transfer): Term | undefined {
  const terms = expiry.series.find(({ id }) => id === series);
  return terms && isPayment(why) ? tariffOf(expiry, terms).explain(why, units) : undefined;
}

export function transfersOf(steps: readonly Step[], account: string): Transfer[] {
  return steps.flatMap(({ transfers }) => transfers.filter((transfer) => accountOf(transfer) === account));
}

/** What expiry did to one account. */
export interface Statement {
  /** One signed sum for each reason that money moved. */
  lines: Term[];
  shares: number;
  futures: number;
  /** The money, and the shares at the final price. New futures are already marked, and worth nothing more. */
  value: Term;
}

/** One signed term for each of these reasons that moved any money, in the order given. */
export function cashByPurpose(transfers: readonly Transfer[], purposes: readonly Purpose[]): Term[] {
  return purposes.flatMap((purpose) => {
    const paid = transfers.filter(({ what, why }) => what === "cash" && why === purpose);
    return paid.length > 0 ? [given(`expiry.${purpose}`, total(paid.map(signedAmount)))] : [];
  });
}

export function statementOf(expiry: Expiry, steps: readonly Step[], account: string): Statement {
  const transfers = transfersOf(steps, account).filter(({ why }) => isPayment(why));
  const net = (asset: Transfer["what"]): number =>
    Number(amount(total(transfers.filter(({ what }) => what === asset).map(signedAmount))));
  const lines = cashByPurpose(transfers, PAYMENTS);
  const shares = net("shares");
  const worth = product("expiry.sharesWorth", [
    given({ key: "expiry.sharesChange", unit: "shares" }, shares),
    given("expiry.price", priceOn(expiry, 0)),
  ]);
  const value = shares === 0 ? sum("expiry.cashValue", lines) : sum("expiry.value", [...lines, worth]);
  return { lines, shares, futures: net("futures"), value };
}
