import { attempt, type JalaliDate } from "../../../engine/core/index.ts";
import { spellingKey } from "../../../engine/instruments/index.ts";
import { parseContract } from "../../typed/contract.ts";
import { priceDayOf } from "../cells.ts";
import { type DaysLeftRow, datesByExpiry, daysIn } from "../days-left.ts";
import type { ColumnRole, Columns } from "./roles.ts";
import { mostly } from "./sample.ts";
import type { TableRow } from "./table.ts";

const DAY = /(?<!دی|ام)روز|day|dte|dtm/;
const LEFT =
  /مانده|باقی|سررسید|اعمال|انقضا|پایان(?!ی)|تقویمی|remain|left|matur|expir|exercise|calendar|^dtm$|^days$/;
const TRADING = /معاملاتی|کاری|trading|business|working/;
const MAX_DAYS = 1500;

const isDayCount = (cell: string): boolean => (daysIn(cell) ?? Infinity) <= MAX_DAYS;

function roleByWords(label: string): ColumnRole | undefined {
  const key = spellingKey(label);
  // «قیمت روز اعمال» and "days remaining value" are no counts of days.
  if (/قیمت|حجم|ارزش|price|vol|value/.test(key)) return undefined;
  if (!(DAY.test(key) && LEFT.test(key)) && !/^(?:زمان|مدت|time)(?:باقی|مانده|تا|to)/.test(key))
    return undefined;
  return TRADING.test(key) ? "tradingDaysLeft" : "daysLeft";
}

function expiryIn(row: TableRow, columns: Columns): JalaliDate | undefined {
  const name = row[columns.indexOf("name")];
  return priceDayOf(row[columns.indexOf("expiry")]) ?? attempt(() => parseContract(name ?? "")).value?.expiry;
}

/** Days left under any header give themselves away: taken from different expiries, they give one date. */
function countsDown(sample: readonly TableRow[], columns: Columns, column: number): boolean {
  const rows = sample.flatMap((row): DaysLeftRow[] => {
    const expiry = expiryIn(row, columns);
    return expiry ? [[expiry, row[column]]] : [];
  });
  const dates = datesByExpiry(rows, "calendar");
  const pairs = new Set(rows.map(([expiry, cell]) => `${expiry} ${daysIn(cell)}`));
  return dates.length > 1 && new Set(dates).size === 1 && pairs.size <= dates.length + 1;
}

/** Finds the columns of days to expiry that no listed header names. */
export function withDaysLeft(labels: TableRow, sample: readonly TableRow[], guess: Columns): Columns {
  const columns = [...guess];
  const counts = columns.flatMap((_, column) => (mostly(sample, column, isDayCount) ? [column] : []));
  for (const column of counts) {
    const own = columns[column];
    const role = own === "expiry" ? "daysLeft" : own ? undefined : roleByWords(labels[column] ?? "");
    if (role && (own || !columns.includes(role))) columns[column] = guess.includes(role) ? null : role;
  }
  if (!columns.includes("daysLeft") && (columns.includes("expiry") || columns.includes("name"))) {
    const found = counts.find((column) => !columns[column] && countsDown(sample, columns, column));
    if (found !== undefined) columns[found] = "daysLeft";
  }
  return columns;
}
