import { InputError } from "../../../engine/core/index.ts";
import type { Chain, History } from "../../../engine/market/index.ts";
import type { OnProgress } from "../row-log.ts";
import { readChainTable } from "./chain.ts";
import { readHistoryTable } from "./history.ts";
import { type ColumnQuestion, guessLayout, isClear, kindOf, questionAbout } from "./layout.ts";
import { readAsRecords } from "./records.ts";
import type { Columns } from "./roles.ts";
import type { TextTable } from "./table.ts";

export interface ReadOptions {
  /** The user's answer to a `ColumnQuestion`. */
  columns?: Columns;
  onProgress?: OnProgress;
}

export type MarketReadResult = Chain | History | ColumnQuestion;

export function readTable(table: TextTable, { columns, onProgress }: ReadOptions): MarketReadResult {
  const records = readAsRecords(table, onProgress);
  if (records) return records;
  const guess = guessLayout(table);
  if (!columns && !isClear(table, guess)) return questionAbout(table, guess);
  const layout = { ...guess, columns: columns ?? guess.columns };
  const kind = kindOf(table, layout);
  if (!kind) throw new InputError("market-columns-lacking");
  return (kind === "chain" ? readChainTable : readHistoryTable)(table, layout, onProgress);
}
