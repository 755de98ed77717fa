import { type JalaliDate, memoize } from "../../../engine/core/index.ts";
import type { Chain, MarketContract } from "../../../engine/market/index.ts";
import { badCell, isinOf, priceDayOf, textOf } from "../cells.ts";
import { contractReader, isOptionName, isOptionSymbol } from "../contract-row.ts";
import { type DaysLeftRow, dayByDaysLeft, daysIn, shiftDate } from "../days-left.ts";
import { latestDay } from "../records.ts";
import { type OnProgress, RowLog } from "../row-log.ts";
import { type NonOptionRow, priceUnderlyings } from "../underlyings.ts";
import { type Cells, readBody } from "./body.ts";
import { statesExpiries, type TableLayout } from "./layout.ts";
import type { TextTable } from "./table.ts";

interface ParsedRow {
  contract: MarketContract;
  day: JalaliDate | null;
  cells: Cells;
  place: number;
}

const MARKET_WATCH_TITLE = /دیده.?بان\D*(\d{4}\/\d{1,2}\/\d{1,2})/;

function isOtherInstrument(cells: Cells): boolean {
  if (cells.strike?.trim() || cells.expiry?.trim()) return false;
  const labels = [textOf(cells.symbol), textOf(cells.name)];
  return labels.some(Boolean) && !labels.some((label) => isOptionName(label) || isOptionSymbol(label));
}

/** Keeps only each contract's latest day when a table covers several days. */
function lastOfEach(rows: readonly ParsedRow[], log: RowLog): ParsedRow[] {
  const keyOf = ({ contract: { symbol, underlying, type, strike, expiry } }: ParsedRow): string =>
    [symbol, underlying, type, strike, expiry].join();
  const lastDays = new Map<string, string>();
  for (const row of rows) {
    if (row.day && row.day > (lastDays.get(keyOf(row)) ?? "")) lastDays.set(keyOf(row), row.day);
  }
  return rows.filter((row) => {
    const current = !row.day || row.day === lastDays.get(keyOf(row));
    if (!current) log.skip(row.place, row.contract.symbol, { code: "earlier-day" });
    return current;
  });
}

/** TSETMC's spreadsheet title holds the date of the prices. Dates in other titles are not trusted. */
export function titleDate({ header }: TableLayout): JalaliDate | null {
  return priceDayOf(MARKET_WATCH_TITLE.exec(header.title)?.[1]);
}

/** Returns a reader of expiries from days left. It counts each span once, since trading days are slow to count. */
function expiryCounter(): (cells: Cells, from: JalaliDate | null) => JalaliDate | undefined {
  const counted = new Map<string, JalaliDate>();
  return ({ daysLeft, tradingDaysLeft }, from) => {
    const days = daysIn(daysLeft ?? tradingDaysLeft);
    if (days === undefined) throw badCell("unreadable-cell", "daysLeft", daysLeft ?? tradingDaysLeft);
    if (!from) return undefined;
    const span = `${from} ${days}`;
    if (!counted.has(span))
      counted.set(span, shiftDate(from, days, daysLeft === undefined ? "trading" : "calendar"));
    return counted.get(span);
  };
}

/** `givenDate` is the user's, for a table that has days left in place of expiries. */
export function readChainTable(
  table: TextTable,
  layout: TableLayout,
  givenDate?: JalaliDate,
  onProgress?: OnProgress,
): Chain {
  const fileDate = givenDate ?? titleDate(layout);
  const countsDays = !statesExpiries(table, layout);
  const expiryByDaysLeft = expiryCounter();
  const readContract = contractReader();
  const dayOf = memoize(priceDayOf);
  const log = new RowLog(onProgress);
  const rows: ParsedRow[] = [];
  const others: (NonOptionRow & { place: number })[] = [];
  readBody(table, layout, log, (cells, place) => {
    // Some libraries repeat a contract for each level of its order book. The first has the best quotes.
    if (Number(textOf(cells.bookLevel)) > 1) return;
    if (isOtherInstrument(cells))
      return void others.push({
        ...cells,
        symbol: cells.symbol || cells.name,
        isin: isinOf(cells.isin) ?? undefined,
        close: cells.close,
        place,
      });
    const day = dayOf(cells.date);
    const terms = countsDays ? { ...cells, expiry: expiryByDaysLeft(cells, day ?? fileDate) } : cells;
    rows.push({ contract: readContract(terms), day, cells, place });
  });

  const current = lastOfEach(rows, log);
  const contracts = current.map(({ contract }) => contract);
  const countdown = (role: "daysLeft" | "tradingDaysLeft"): DaysLeftRow[] =>
    current.map(({ contract, cells }) => [contract.expiry, cells[role]]);
  const latest = latestDay(current.map(({ day }) => day));
  const used = priceUnderlyings(contracts, others);
  for (const other of others) {
    if (!used.has(other)) log.skip(other.place, textOf(other.symbol), { code: "not-an-option" });
  }
  // Trading days come last, since the file's holidays may not be the app's.
  const date = countsDays
    ? (latest ?? fileDate)
    : (dayByDaysLeft(countdown("daysLeft")) ??
      latest ??
      fileDate ??
      dayByDaysLeft(countdown("tradingDaysLeft"), "trading"));
  return { kind: "chain", date, contracts, skipped: log.inOrder(), otherRows: used.size };
}
