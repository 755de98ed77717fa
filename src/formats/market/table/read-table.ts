import { InputError } from "../../../engine/errors.ts";
import type { Chain } from "../../../engine/market/chain.ts";
import type { History } from "../../../engine/market/history.ts";
import { exchangeReader } from "../exchange-records.ts";
import type { OnProgress } from "../row-log.ts";
import { readChainTable } from "./chain.ts";
import { readHistoryTable } from "./history.ts";
import { type ColumnQuestion, guessLayout, isClear, kindOf, questionAbout } from "./layout.ts";
import type { Columns } from "./roles.ts";
import { isBlank, type Table } from "./table.ts";

export interface ReadOptions {
  /** The user's answer to a `ColumnQuestion`. */
  columns?: Columns;
  onProgress?: OnProgress;
}

export type Reading = Chain | History | ColumnQuestion;

/** An exchange's own records keep their meaning when someone has saved them as a table. */
function readAsRecords({ rows }: Table, onProgress?: OnProgress): Chain | undefined {
  const headerAt = rows.slice(0, 20).findIndex(exchangeReader);
  const header = rows[headerAt];
  if (!header) return undefined;
  const records = rows
    .slice(headerAt + 1)
    .filter((row) => !isBlank(row))
    .map((row) => Object.fromEntries(header.map((name, column) => [name, row[column] || null])));
  return exchangeReader(header)?.(records, onProgress);
}

export function readTable(table: Table, { columns, onProgress }: ReadOptions): Reading {
  const records = readAsRecords(table, onProgress);
  if (records) return records;
  const guess = guessLayout(table);
  if (!columns && !isClear(table, guess)) return questionAbout(table, guess);
  const layout = { ...guess, columns: columns ?? guess.columns };
  const kind = kindOf(table, layout);
  if (!kind) throw new InputError("market-columns-lacking");
  return (kind === "chain" ? readChainTable : readHistoryTable)(table, layout, onProgress);
}
