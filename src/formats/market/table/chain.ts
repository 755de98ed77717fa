import { type JalaliDate, memoize } from "../../../engine/core/index.ts";
import type { Chain, MarketContract } from "../../../engine/market/index.ts";
import { priceDayOf, textOf } from "../cells.ts";
import { contractReader, isOptionName, isOptionSymbol } from "../contract-row.ts";
import { dayByDaysLeft, latestDay } from "../records.ts";
import { type OnProgress, RowLog } from "../row-log.ts";
import { type NonOptionRow, priceUnderlyings } from "../underlyings.ts";
import { type Cells, readBody } from "./body.ts";
import type { TableLayout } from "./layout.ts";
import type { TextTable } from "./table.ts";

interface ParsedRow {
  contract: MarketContract;
  day: JalaliDate | null;
  daysLeft?: string;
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

export function readChainTable(table: TextTable, layout: TableLayout, onProgress?: OnProgress): Chain {
  const readContract = contractReader();
  const dayOf = memoize(priceDayOf);
  const log = new RowLog(onProgress);
  const rows: ParsedRow[] = [];
  const others: (NonOptionRow & { place: number })[] = [];
  readBody(table, layout, log, (cells, place) => {
    if (isOtherInstrument(cells))
      return void others.push({ ...cells, symbol: cells.symbol || cells.name, close: cells.close, place });
    rows.push({ contract: readContract(cells), day: dayOf(cells.date), daysLeft: cells.daysLeft, place });
  });

  const current = lastOfEach(rows, log);
  const contracts = current.map(({ contract }) => contract);
  const daysLeft = current.map(({ contract, daysLeft }) => [contract.expiry, daysLeft] as const);
  const latest = latestDay(current.map(({ day }) => day));
  const used = priceUnderlyings(contracts, others);
  for (const other of others) {
    if (!used.has(other)) log.skip(other.place, textOf(other.symbol), { code: "not-an-option" });
  }
  // TSETMC's spreadsheet title holds the date of the prices. Dates in other titles are not trusted.
  const titled = dayOf(MARKET_WATCH_TITLE.exec(layout.header.title)?.[1]);
  const date = dayByDaysLeft(daysLeft) ?? latest ?? titled;
  return { kind: "chain", date, contracts, skipped: log.inOrder(), otherRows: used.size };
}
