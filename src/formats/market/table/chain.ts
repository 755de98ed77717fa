import { attempt } from "../../../engine/core/index.ts";
import type { Chain, MarketContract } from "../../../engine/market/index.ts";
import { dateOf, remembering, textOf } from "../cells.ts";
import { contractReader, isOptionName, isOptionSymbol } from "../contract-row.ts";
import { dayByDaysLeft } from "../records.ts";
import { type OnProgress, RowLog } from "../row-log.ts";
import { type Instrument, priceUnderlyings } from "../underlyings.ts";
import { type Cells, readBody } from "./body.ts";
import type { Layout } from "./layout.ts";
import type { Table } from "./table.ts";

interface Listed {
  contract: MarketContract;
  /** Empty where the row has no date. */
  day: string;
  daysLeft?: string;
  place: number;
}

const MARKET_WATCH_TITLE = /دیده.?بان\D*(\d{4}\/\d{1,2}\/\d{1,2})/;

function isOtherInstrument(cells: Cells): boolean {
  if (cells.strike?.trim() || cells.expiry?.trim()) return false;
  const labels = [textOf(cells.symbol), textOf(cells.name)];
  return labels.some(Boolean) && !labels.some((label) => isOptionName(label) || isOptionSymbol(label));
}

/** A table of several days is the board of each contract's last. */
function lastOfEach(rows: readonly Listed[], log: RowLog): Listed[] {
  const keyOf = ({ contract: { symbol, underlying, type, strike, expiry } }: Listed): string =>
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

export function readChainTable(table: Table, layout: Layout, onProgress?: OnProgress): Chain {
  const readContract = contractReader();
  const dayOf = remembering((text?: string) => attempt(() => dateOf(text, "date")).value ?? "");
  const log = new RowLog(onProgress);
  const rows: Listed[] = [];
  const others: (Instrument & { place: number })[] = [];
  readBody(table, layout, log, (cells, place) => {
    if (isOtherInstrument(cells))
      return void others.push({ symbol: cells.symbol || cells.name, close: cells.close, place });
    rows.push({ contract: readContract(cells), day: dayOf(cells.date), daysLeft: cells.daysLeft, place });
  });

  const current = lastOfEach(rows, log);
  const contracts = current.map(({ contract }) => contract);
  const daysLeft = current.map(({ contract, daysLeft }) => [contract.expiry, daysLeft] as const);
  const latest = current
    .map(({ day }) => day)
    .sort()
    .pop();
  const used = priceUnderlyings(contracts, others);
  for (const other of others) {
    if (!used.has(other)) log.skip(other.place, textOf(other.symbol), { code: "not-an-option" });
  }
  // TSETMC heads its spreadsheet with the day of the prices. Another title's date may be anything.
  const titled = dayOf(MARKET_WATCH_TITLE.exec(layout.header.title)?.[1]);
  const date = dayByDaysLeft(daysLeft) ?? (latest || titled || null);
  return { kind: "chain", date, contracts, skipped: log.inOrder(), otherRows: used.size };
}
