import { type Amount, sumOf } from "../core/index.ts";
import type { ExpiryProcedure } from "../rules/index.ts";
import { type CalendarDay, calendarOf } from "./calendar.ts";
import { Clearing, contractTransfer } from "./clearing.ts";
import { settledUnits } from "./payments.ts";
import { settleHalted } from "./procedures/halted.ts";
import { settleIntoFutures } from "./procedures/into-futures.ts";
import { settleInOneDay } from "./procedures/one-day.ts";
import { settleInTwoDays } from "./procedures/two-days.ts";
import type { ExpiryScenario } from "./scenario.ts";
import type { SeriesBook } from "./series-book.ts";
import { cashDay } from "./settlement-amounts.ts";
import type { ClearingStep, SeriesResult } from "./steps.ts";

/** The changes that expiry made to an account, premiums and margin aside. */
export interface AccountResult {
  cash: Amount;
  shares: number;
  futures: number;
  /** For each series that the account took part in, the contracts that it was assigned in any form. */
  assigned: Record<string, number>;
}

export interface SettledExpiry {
  steps: ClearingStep[];
  /** The days that the steps fall on, in order. */
  days: CalendarDay[];
  series: Record<string, SeriesResult>;
  accounts: Record<string, AccountResult>;
}

const PROCEDURES: Record<ExpiryProcedure, (clearing: Clearing) => void> = {
  "one-day": settleInOneDay,
  "two-days": settleInTwoDays,
  "into-futures": settleIntoFutures,
};

function showPositions(clearing: Clearing): void {
  const transfers = clearing.books.flatMap(({ series, buyers, writers }) =>
    [...writers, ...buyers].map(({ account, net, open }) =>
      contractTransfer(series, account, net < 0, open * series.size, "opening"),
    ),
  );
  const contracts = sumOf(clearing.books.map(({ openInterest }) => openInterest));
  clearing.day = cashDay(clearing.expiry);
  clearing.record(null, { kind: "positions", contracts }, { transfers });
}

function seriesResult({ series, writers }: SeriesBook): SeriesResult {
  return {
    cash: sumOf(writers.map(({ cashUnits }) => cashUnits)) / series.size,
    physical: sumOf(writers.map(({ delivered }) => delivered)),
    defaulted: sumOf(writers.map(({ defaulted }) => defaulted)),
    lapsed: sumOf(writers.map(({ open }) => open)),
  };
}

/** Ids are users' text, and plain assignment would take "__proto__" for the prototype. */
function setOwn(record: Record<string, number>, key: string, value: number): void {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

function accountResults({ expiry, books }: Clearing): Record<string, AccountResult> {
  const results = new Map<string, AccountResult>();
  for (const { id } of expiry.accounts) results.set(id, { cash: "0", shares: 0, futures: 0, assigned: {} });
  for (const { series, positions } of books) {
    for (const position of positions.values()) {
      const result = results.get(position.account) as AccountResult;
      const { cash, shares, futures } = position.balance;
      result.cash = (result.cash === "0" ? cash : cash.plus(result.cash)).toString() as Amount;
      result.shares += shares;
      result.futures += futures;
      setOwn(result.assigned, series.id, position.net < 0 ? settledUnits(position, series) / series.size : 0);
    }
  }
  return Object.fromEntries(results);
}

/** Takes every series through expiry by its rulebook's procedure. Time and memory follow accounts and trades. */
export function settle(expiry: ExpiryScenario): SettledExpiry {
  const clearing = new Clearing(expiry);
  showPositions(clearing);
  (expiry.underlying.halted ? settleHalted : PROCEDURES[clearing.rules.expiry.procedure.value])(clearing);
  const series = clearing.books.map((book) => [book.series.id, seriesResult(book)] as const);
  const all = (outcome: keyof SeriesResult): number => sumOf(series.map(([, result]) => result[outcome]));
  clearing.record(null, {
    kind: "end",
    cash: all("cash"),
    physical: all("physical"),
    defaulted: all("defaulted"),
    lapsed: all("lapsed"),
  });
  return {
    steps: clearing.steps,
    days: calendarOf(expiry, clearing.day === "futures"),
    series: Object.fromEntries(series),
    accounts: accountResults(clearing),
  };
}
