import { type Amount, addDays, amount, Decimal, dec, type JalaliDate } from "../core/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { emptyStrategy } from "../strategies/index.ts";
import type { AccountAction, AccountRun, PricePath, RunEvent } from "./run.ts";
import { runHolidays } from "./sessions.ts";

// Edits to a run. Each drops the later actions that it makes invalid.

/** Adds actions on their day. Actions on later days are dropped. */
export function withActions(run: AccountRun, date: string, actions: readonly AccountAction[]): AccountRun {
  return { ...run, actions: [...run.actions.filter((action) => action.date <= date), ...actions] };
}

/** Back to just after the close of `date`, before anything was done about it. */
export function rewound(run: AccountRun, date: string): AccountRun {
  return { ...run, actions: run.actions.filter((action) => action.date < date) };
}

/** Back to the first day with other assumptions. What was opened on that day is opened again. */
export function restarted(run: AccountRun, change: Partial<AccountRun> = {}): AccountRun {
  const opening = run.actions.filter(
    ({ date, kind }) => date === run.market.date && (kind === "order" || kind === "deposit"),
  );
  return { ...run, actions: opening, day: 0, ...change };
}

/** Whether a restart would lose the day on show or a decision. Going back to the first day keeps later decisions. */
export function hasProgress(run: AccountRun): boolean {
  return run.day > 0 || restarted(run).actions.length < run.actions.length;
}

/** An event of each kind with plausible figures, for the learner to change. */
export function exampleEvent(kind: RunEvent["kind"], date: JalaliDate, price: Amount): RunEvent {
  switch (kind) {
    case "capital-increase":
      return { kind, date, increase: "1", confirmed: true };
    case "dividend":
      return { kind, date, amount: amount(Decimal.max(dec(price).div(20).round(), 1)), confirmed: true };
    case "halt":
      return { kind, date, until: addDays(date, 4) };
    case "extra-margin":
      return { kind, date, rate: "0.5" };
    case "limits":
      return { kind, date, clientCap: 15 };
  }
}

/** Takes one event out, puts one in, or both. */
export function withEvent(run: AccountRun, old: RunEvent | undefined, added?: RunEvent): AccountRun {
  const [from = run.expiry] = [old, added].flatMap((event) => (event ? [event.date] : [])).sort();
  const events = [...run.events.filter((event) => event !== old), ...(added ? [added] : [])];
  return { ...rewound(run, from), events: events.sort((a, b) => a.date.localeCompare(b.date)) };
}

/** The same opening on another path. A history's halts and adjustments leave with its prices. */
export function withPath(run: AccountRun, path: PricePath): AccountRun {
  return restarted(run, { path, events: run.path.kind === "closes" && path !== run.path ? [] : run.events });
}

/** Another month or rulebook lists other contracts, so the account starts empty. */
export function relisted(
  run: AccountRun,
  { expiry = run.expiry, rules = run.market.rules }: { expiry?: JalaliDate; rules?: Rulebook },
  holidays: readonly JalaliDate[] = [],
): AccountRun {
  const hasOwnBand = run.band !== run.market.rules.trading.dailyBand.value;
  return restarted(run, {
    ...emptyStrategy({ ...run.market, rules }, run.book.fees),
    expiry,
    band: hasOwnBand ? run.band : rules.trading.dailyBand.value,
    holidays: runHolidays(run.market.date, expiry, [...run.holidays, ...holidays]),
    actions: [],
    events: run.events.filter(({ date }) => date <= expiry),
  });
}
