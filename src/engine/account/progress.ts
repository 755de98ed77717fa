import { type Amount, amount, type Calculation, dec, difference, given, sum, total } from "../core/index.ts";
import { type MarginCallPrice, marginCallPrices } from "../margin/index.ts";
import { isHeld } from "../strategies/index.ts";
import type { MarketDay } from "./market-days.ts";
import type { AccountRun } from "./run.ts";
import { marginBeyondOptions, strategyOf } from "./scenarios.ts";
import type { AccountSnapshot } from "./state.ts";
import type { AccountReason, AccountStep } from "./step.ts";

// A run as it is seen from one of its days, with nothing of the days after.

/** What one day's steps made, after their fees. What a held position had made before the run is not the first day's. */
export function dayResult(run: AccountRun, all: readonly AccountStep[]): Calculation {
  const steps = run.fromCloses && isHeld(run) ? all.filter(({ kind }) => kind !== "open") : all;
  const gains = steps.flatMap((step) => step.explanation);
  const fees = steps.flatMap(({ transfers }) => transfers.filter(({ to }) => to === "broker"));
  const parts = gains.length > 0 ? gains : [given("account.nothing", 0)];
  if (fees.length === 0) return sum("account.dayResult", parts);
  return difference(
    "account.dayResult",
    sum("account.dayGains", parts),
    sum(
      "account.dayFees",
      fees.map((fee) => fee.working),
    ),
  );
}

/** The money that a step moved for these reasons. */
export function movedFor({ transfers }: AccountStep, ...reasons: AccountReason[]): Amount {
  return amount(total(transfers.filter(({ reason }) => reasons.includes(reason)).map((one) => one.amount)));
}

/** The money that the learner brought in from outside, between two steps. */
export function depositedBetween(from: AccountStep, to: AccountStep): Amount {
  return amount(dec(to.after.deposited).minus(from.after.deposited));
}

/** The closes that issued a margin call. */
export function marginCallsIn(steps: readonly AccountStep[]): AccountStep[] {
  return steps.filter((step) => step.kind === "close" && step.called);
}

/** The most margin that was ever posted. */
export function peakMargin(steps: readonly AccountStep[]): Amount {
  return steps.reduce<Amount>((most, { after }) => (dec(after.posted).gt(most) ? after.posted : most), "0");
}

/** A day's return, over its own adjusted previous close. */
export function dayReturn({ price, reference }: MarketDay): number {
  return Number(price) / Number(reference) - 1;
}

/** Closes in terms of the last day's share, so that no adjustment shows as a fall. */
export function adjustedCloses(days: readonly MarketDay[]): number[] {
  let factor = 1;
  const closes: number[] = [];
  for (let day = days.length - 1; day >= 0; day--) {
    const { price, reference } = days[day] as MarketDay;
    closes.push(Number(price) * factor);
    factor *= Number(reference) / Number(days[day - 1]?.price ?? reference);
  }
  return closes.reverse();
}

/** Where the posted margin stands, and how far it is from the minimum, or after a call from the required margin. */
export function marginState({ posted, required, minimum, marginCall }: AccountSnapshot): {
  zone: "none" | "full" | "thin" | "under" | "called";
  room: Amount;
} {
  const room = amount(dec(posted).minus(minimum).abs());
  if (required === "0") return { zone: "none", room };
  if (marginCall) return { zone: "called", room: amount(dec(required).minus(posted)) };
  return { zone: dec(posted).gte(required) ? "full" : dec(posted).gte(minimum) ? "thin" : "under", room };
}

/** The builder's margin-call prices for the account's position. Its curve knows no futures and no extra margin. */
export function marginCallPricesAfter(run: AccountRun, { date, after }: AccountStep): MarginCallPrice[] {
  if (date === run.expiry || after.marginCall || marginBeyondOptions(after) !== "0") return [];
  const { book, market } = strategyOf(run, after);
  return marginCallPrices(book, market);
}
