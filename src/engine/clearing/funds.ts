import { Decimal, dec, type Side, ZERO } from "../core/index.ts";
import { takesUnderlying } from "../fees/index.ts";
import type { ClearingAccount, Series } from "./scenario.ts";
import type { SettlementAmounts } from "./settlement-amounts.ts";
import type { CoverLine, Payment } from "./steps.ts";

/** What an account has left to meet its duties. It only shrinks: receipts of this expiry fund nothing in it. */
export interface Funds {
  /** Absent where there is enough. */
  cash?: Decimal;
  shares?: number;
  near: number;
  far: number;
  /** The shares of each series that cash has been set aside for, by payment. */
  paidFor?: Map<SettlementAmounts, Partial<Record<Payment, number>>>;
}

/** What one side must bring to settle a contract on TSE. */
export interface Duty {
  payments: readonly Payment[];
  shares: boolean;
}

export const FEE_ONLY: Duty = { payments: ["fee"], shares: false };

export function deliveryDuty(series: Series, side: Side): Duty {
  return takesUnderlying(series, side)
    ? { payments: ["strike", "fee"], shares: false }
    : { payments: ["tax", "fee"], shares: true };
}

/** Whether a party's funds are given. A party without them has enough of everything. */
export function isLimited({ cash, shares, futures }: ClearingAccount): boolean {
  return (cash ?? shares ?? futures) !== undefined;
}

export function fundsOf({ cash, shares, futures }: ClearingAccount): Funds {
  return {
    cash: cash === undefined ? undefined : dec(cash),
    shares,
    near: futures?.near ?? 0,
    far: futures?.far ?? 0,
  };
}

/** What `units` more would add. A charge is rounded once for a series, in however many parts it is set aside. */
function costOf(
  funds: Funds,
  amounts: SettlementAmounts,
  payments: readonly Payment[],
  units: number,
): Decimal {
  const paid = funds.paidFor?.get(amounts);
  return payments.reduce((cost, payment) => {
    const before = paid?.[payment] ?? 0;
    const all = cost.plus(amounts.amount(payment, before + units));
    return before === 0 ? all : all.minus(amounts.amount(payment, before));
  }, ZERO);
}

/** Takes what is owed in any case out of the funds, as far as they go. Negative `units` give it back. */
export function spend(
  funds: Funds,
  amounts: SettlementAmounts,
  payments: readonly Payment[],
  units: number,
): void {
  if (!funds.cash || units === 0) return;
  funds.cash = Decimal.max(funds.cash.minus(costOf(funds, amounts, payments, units)), 0);
  funds.paidFor ??= new Map();
  const paid = funds.paidFor.get(amounts) ?? {};
  for (const payment of payments) paid[payment] = (paid[payment] ?? 0) + units;
  funds.paidFor.set(amounts, paid);
}

/** Sets funds aside for as many of `wanted` whole contracts as they allow, and says how many. */
export function setAside(
  funds: Funds,
  amounts: SettlementAmounts,
  duty: Duty,
  size: number,
  wanted: number,
): number {
  const { cash, shares } = funds;
  let count = duty.shares && shares !== undefined ? Math.min(wanted, Math.floor(shares / size)) : wanted;
  const affords = (contracts: number): boolean =>
    !cash || costOf(funds, amounts, duty.payments, contracts * size).lte(cash);
  if (cash && !affords(count)) {
    // Rounding the charges moves the cost by two rials at most, which leaves little to search.
    const each = duty.payments.reduce((sum, payment) => sum.plus(amounts.rate(payment)), ZERO).times(size);
    let low = Math.max(0, cash.minus(2).div(each).floor().toNumber());
    let high = Math.min(count, cash.plus(2).div(each).floor().toNumber());
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (affords(middle)) low = middle;
      else high = middle - 1;
    }
    count = low;
  }
  spend(funds, amounts, duty.payments, count * size);
  if (duty.shares && shares !== undefined) funds.shares = shares - count * size;
  return count;
}

/** Meets the margin of up to `wanted` new futures, from opposite futures first, since those cover nothing else. */
export function coverFutures(
  funds: Funds,
  margin: Decimal,
  goesLong: boolean,
  wanted: number,
): Pick<CoverLine, "near" | "far" | "cash"> {
  const direction = goesLong ? 1 : -1;
  const use = (month: "near" | "far", count: number): number => {
    const used = Math.min(count, Math.max(0, -direction * funds[month]));
    funds[month] += direction * used;
    return used;
  };
  const near = use("near", wanted);
  const far = use("far", wanted - near);
  let cash = wanted - near - far;
  if (funds.cash && !margin.isZero()) {
    cash = Math.min(cash, funds.cash.div(margin).floor().toNumber());
    funds.cash = funds.cash.minus(margin.times(cash));
  }
  return { near, far, cash };
}
