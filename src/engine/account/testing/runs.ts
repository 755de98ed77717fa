import { readAccount } from "../../../formats/documents/account.ts";
import { closeOf, isOption } from "../../portfolio/index.ts";
import { type Simulation, simulateAccount } from "../simulation.ts";
import { type AccountSnapshot, underlyingHeld } from "../state.ts";

/** Ten working days of ذوب's month, Saturday to Wednesday twice. */
export const DAYS = [15, 16, 17, 18, 19, 22, 23, 24, 25, 26].map((day) => `1403/10/${day}`);
export const [FIRST] = DAYS;
export const EXPIRY = DAYS[9];

/** A document whose closes after the first day are these, the last one repeated. */
export function account(closes: number[], more: object = {}) {
  const later = DAYS.slice(1).map((date, day) => ({ date, close: closes[day + 1] ?? closes.at(-1) }));
  return {
    kind: "account",
    version: 1,
    rulebook: "tse-1403",
    date: FIRST,
    expiry: EXPIRY,
    underlying: { name: "ذوب", price: closes[0] },
    cash: 10_000_000,
    path: { kind: "closes", closes: later },
    ...more,
  };
}

export function simulated(document: object) {
  const run = readAccount(document);
  return { run, simulation: simulateAccount(run) };
}

export const simulate = (closes: number[], more: object = {}): Simulation =>
  simulated(account(closes, more)).simulation;

const order =
  (side: string) =>
  (day: number, count: number, type: string, strike?: number, more: object = {}) => ({
    ...{ kind: "order", date: DAYS[day], side, count, type, strike },
    ...more,
  });
export const buy = order("buy");
export const sell = order("sell");
export const answer = (day: number, choice: string, count?: number) => ({
  kind: "answer",
  date: DAYS[day],
  choice,
  count,
});
export const settle = (choice: object = {}) => ({ kind: "settle", date: EXPIRY, ...choice });

/** A snapshot, with its options (terms, count and close) and its count of the underlying listed apart. */
export function summary(after: AccountSnapshot) {
  const options = after.positions.filter(isOption).map((position) => ({
    ...position.instrument,
    count: position.count,
    close: closeOf(position, after.market),
  }));
  return { ...after, options, underlying: underlyingHeld(after) };
}

export const last = ({ steps }: Simulation) => summary(steps.at(-1).after);
/** The account at the end of a day. */
export const on = ({ steps }: Simulation, day: number) =>
  summary(steps.findLast((step) => step.day === day).after);

/** With no volatility and no interest an option closes at its intrinsic value, or at one rial. */
export const PLAIN = { volatility: 0, rate: 0 };

export function refusal(work: () => unknown): object {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("It was not refused");
}
