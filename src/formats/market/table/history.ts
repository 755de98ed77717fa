import { attempt, InputError } from "../../../engine/core/index.ts";
import type { History, HistoryDay } from "../../../engine/market/index.ts";
import { dateOf, positiveOf, priceInCell, required, textOf } from "../cells.ts";
import { mostCommon } from "../records.ts";
import { type OnProgress, RowLog } from "../row-log.ts";
import { type Cells, readBody } from "./body.ts";
import type { TableLayout } from "./layout.ts";
import type { TextTable } from "./table.ts";

/** A bad high or low is no reason to skip a day's close. */
function rangeOf(cells: Cells): Pick<HistoryDay, "range"> {
  const [high, low] = (["high", "low"] as const).map(
    (role) => attempt(() => priceInCell(cells[role], role)).value,
  );
  return high && low ? { range: { high, low } } : {};
}

export function readHistoryTable(table: TextTable, layout: TableLayout, onProgress?: OnProgress): History {
  const log = new RowLog(onProgress);
  const rows: { day: HistoryDay; ticker: string; place: number }[] = [];
  readBody(table, layout, log, (cells, place) => {
    const day = {
      date: required(dateOf(cells.date, "date"), "date"),
      close: required(positiveOf(cells.close, "close"), "close"),
      previousClose: priceInCell(cells.previousClose, "previousClose"),
      ...rangeOf(cells),
    };
    rows.push({ day, ticker: textOf(cells.symbol), place });
  });

  const name = mostCommon(rows.map(({ ticker }) => ticker)) ?? "";
  const isOwn = (ticker: string): boolean => !ticker || ticker.toLowerCase() === name.toLowerCase();
  if (rows.filter(({ ticker }) => isOwn(ticker)).length < rows.length * 0.75) {
    throw new InputError("market-several-tickers");
  }
  const byDate = new Map<string, HistoryDay>();
  for (const { day, ticker, place } of rows) {
    if (!isOwn(ticker)) log.skip(place, ticker, { code: "other-ticker" });
    else if (byDate.has(day.date)) log.skip(place, day.date, { code: "repeated-day" });
    else byDate.set(day.date, day);
  }
  const stated = [...byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
  const days = stated.map((day, index) => ({
    ...day,
    previousClose: day.previousClose ?? stated[index - 1]?.close ?? null,
  }));
  const adjusted = stated.some(({ previousClose }) => previousClose !== null);
  return { kind: "history", name, days, adjusted, skipped: log.inOrder() };
}
