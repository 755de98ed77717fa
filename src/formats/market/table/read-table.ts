import { InputError, type JalaliDate } from "../../../engine/core/index.ts";
import type { Chain, History } from "../../../engine/market/index.ts";
import type { OnProgress } from "../row-log.ts";
import { isAccountList } from "./account-lists.ts";
import { readChainTable, titleDate } from "./chain.ts";
import { readHistoryTable } from "./history.ts";
import {
  type ColumnQuestion,
  guessLayout,
  hasOnlyLastPrices,
  isClear,
  kindOf,
  questionAbout,
  statesExpiries,
} from "./layout.ts";
import { readAsRecords } from "./records.ts";
import type { Columns } from "./roles.ts";
import type { TextTable } from "./table.ts";
import { unreadColumns } from "./unread-columns.ts";

export interface Answers {
  /** The user's answer to a `ColumnQuestion`. */
  columns?: Columns;
  /** The user's answer to a `DateQuestion`. */
  date?: JalaliDate;
}

export interface ReadOptions extends Answers {
  onProgress?: OnProgress;
}

/** The board counts days to expiry, and does not say from which day. */
interface DateQuestion {
  kind: "date-question";
}

export type MarketReadResult = Chain | History | ColumnQuestion | DateQuestion;

export function isQuestion(reading: MarketReadResult): reading is ColumnQuestion | DateQuestion {
  return reading.kind === "question" || reading.kind === "date-question";
}

export function readTable(table: TextTable, { columns, date, onProgress }: ReadOptions): MarketReadResult {
  const records = readAsRecords(table, onProgress);
  if (records) return records;
  const guess = guessLayout(table);
  const layout = { ...guess, columns: columns ?? guess.columns };
  if (isAccountList(table, layout)) throw new InputError("market-account-list");
  if (!columns && !isClear(table, guess)) return questionAbout(table, guess);
  if (!columns && hasOnlyLastPrices(guess)) return { ...questionAbout(table, guess), optional: true };
  const kind = kindOf(table, layout);
  if (!kind) throw new InputError("market-columns-lacking");
  const dated = date ?? titleDate(layout) ?? layout.columns.includes("date");
  if (kind === "chain" && !dated && !statesExpiries(table, layout)) return { kind: "date-question" };
  const reading =
    kind === "chain"
      ? readChainTable(table, layout, date, onProgress)
      : readHistoryTable(table, layout, onProgress);
  // A user who was asked about the columns has seen every one.
  const unread = columns ? [] : unreadColumns(table, layout);
  return unread.length > 0 ? { ...reading, unreadColumns: unread } : reading;
}
