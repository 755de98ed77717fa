import type { JalaliDate } from "../../../engine/calendar/jalali.ts";
import { attempt } from "../../../engine/errors.ts";
import type { Chain, MarketContract } from "../../../engine/market/chain.ts";
import { dateOf, remembering, textOf } from "../cells.ts";
import { contractReader, isOptionName, isOptionSymbol } from "../contract-row.ts";
import { dayByDaysLeft } from "../records.ts";
import { type OnProgress, RowLog } from "../row-log.ts";
import { type Instrument, priceUnderlyings } from "../underlyings.ts";
import { type Cells, readBody } from "./body.ts";
import type { Layout } from "./layout.ts";
import type { Table } from "./table.ts";

const MARKET_WATCH_TITLE = /دیده.?بان\D*(\d{4}\/\d{1,2}\/\d{1,2})/;

function isOtherInstrument(cells: Cells): boolean {
  if (cells.strike?.trim() || cells.expiry?.trim()) return false;
  const labels = [textOf(cells.symbol), textOf(cells.name)];
  return labels.some(Boolean) && !labels.some((label) => isOptionName(label) || isOptionSymbol(label));
}

export function readChainTable(table: Table, layout: Layout, onProgress?: OnProgress): Chain {
  const readContract = contractReader();
  const dayOf = remembering((text?: string) => attempt(() => dateOf(text, "date")).value ?? "");
  const log = new RowLog(onProgress);
  const contracts: MarketContract[] = [];
  const others: (Instrument & { place: number })[] = [];
  const daysLeft: [JalaliDate, unknown][] = [];
  let latest = "";
  readBody(table, layout, log, (cells, place) => {
    if (isOtherInstrument(cells))
      return void others.push({ symbol: cells.symbol || cells.name, close: cells.close, place });
    const contract = readContract(cells);
    contracts.push(contract);
    daysLeft.push([contract.expiry, cells.daysLeft]);
    if (dayOf(cells.date) > latest) latest = dayOf(cells.date);
  });

  const used = priceUnderlyings(contracts, others);
  for (const other of others) {
    if (!used.has(other)) log.skip(other.place, textOf(other.symbol), { code: "not-an-option" });
  }
  const title = table.rows.slice(0, Math.max(layout.headerAt, 0)).flat().map(textOf).join(" ");
  // TSETMC heads its spreadsheet with the day of the prices. Another title's date may be anything.
  const titled = dayOf(MARKET_WATCH_TITLE.exec(title)?.[1]);
  const date = dayByDaysLeft(daysLeft) ?? (latest || titled || null);
  return { kind: "chain", date, contracts, skipped: log.inOrder(), otherRows: used.size };
}
