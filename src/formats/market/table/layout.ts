import { attempt, InputError } from "../../../engine/core/index.ts";
import { parseContract } from "../../typed/contract.ts";
import { numberOf, textOf } from "../cells.ts";
import { isOptionName, isOptionSymbol } from "../contract-row.ts";
import { withDaysLeft } from "./days-left-columns.ts";
import { findHeader, type Header, holdsData, isFullName, isNumber } from "./header.ts";
import {
  type ColumnRole,
  type Columns,
  isBareType,
  keyWithoutType,
  rolesOf,
  SECONDARY,
  surelyMeansType,
} from "./roles.ts";
import { isDate, mostly, sampleOf, spreadSampleOf } from "./sample.ts";
import { type ColumnSides, contractsInRow, placesOf, sidesOf } from "./sides.ts";
import type { TableRow, TextTable } from "./table.ts";

export interface TableLayout {
  header: Header;
  columns: Columns;
  sides: ColumnSides;
}

/** What to show a user who is asked which column is which. */
export interface ColumnQuestion {
  kind: "question";
  header: TableRow | null;
  preview: TableRow[];
  /** The reader's best guess. */
  columns: Columns;
  /** A role may be given once on each side. */
  sides: ColumnSides;
  /** The guess is sound, and a caller with nobody to ask may take it. */
  optional?: true;
}

const PREVIEW_ROWS = 4;

const BARE_SIZE = /^(?:حجم|volume|vol|size|qty|quantity)$/;
const QUOTE_SIZES = [
  ["bid", "bidSize"],
  ["ask", "askSize"],
] as const;

/** Where a bare «حجم» stands beside each of the two quotes, in only one way, they are the quotes' sizes. */
function withQuoteSizes(labels: TableRow, guess: Columns): Columns {
  const columns = [...guess];
  if (QUOTE_SIZES.some(([, size]) => guess.includes(size))) return columns;
  const beside = (column: number): number[] =>
    [column - 1, column + 1].filter((at) => BARE_SIZE.test(keyWithoutType(labels[at] ?? "")));
  const [bids = [], asks = []] = QUOTE_SIZES.map(([quote]) => placesOf(guess, quote));
  for (const [index, bid] of bids.entries()) {
    const pairs = beside(bid).flatMap((bidSize) =>
      beside(asks[index] ?? Number.NaN).flatMap((askSize) =>
        bidSize === askSize ? [] : [{ bidSize, askSize }],
      ),
    );
    const [pair] = pairs;
    if (!pair || pairs.length > 1) continue;
    columns[pair.bidSize] = "bidSize";
    columns[pair.askSize] = "askSize";
  }
  return columns;
}

/** Takes back the roles that a loose label gave and the cells do not bear out. */
function checkedByCells(labels: TableRow, sample: readonly TableRow[], guess: Columns): Columns {
  return guess.map((role, column) => {
    if (role === "underlying" && mostly(sample, column, isNumber))
      return guess.includes("underlyingPrice") ? null : "underlyingPrice";
    const isStamp = role === "date" && /stamp|as.?of/i.test(labels[column] ?? "");
    return isStamp && !mostly(sample, column, isDate) ? null : role;
  });
}

/** Guesses column roles from the header, and from the cells where the header is missing or ambiguous. */
export function guessLayout(table: TextTable): TableLayout {
  const header = findHeader(table.rows);
  const sample = sampleOf(table, header);
  const byHeader = checkedByCells(
    header.labels,
    sample,
    withQuoteSizes(header.labels, rolesOf(header.labels)),
  );
  const width = Math.max(byHeader.length, ...sample.map((row) => row.length));
  let columns = Array.from({ length: width }, (_, column) => byHeader[column] ?? null);
  const byContent = (role: ColumnRole, test: (cell: string) => boolean): void => {
    if (columns.includes(role)) return;
    columns = columns.map((own, column) => own ?? (mostly(sample, column, test) ? role : null));
  };
  byContent("name", isFullName);
  byContent("symbol", isOptionSymbol);
  columns = [...withDaysLeft(header.labels, spreadSampleOf(table, header), columns)];
  if (!columns.includes("name") && !columns.includes("strike")) byContent("date", isDate);

  const named = mostly(sample, columns.indexOf("name"), isFullName);
  const priced = columns.includes("close");
  const isHistory =
    columns.includes("date") && columns.includes("close") && !columns.includes("strike") && !named;
  for (const [column, label] of header.labels.entries()) {
    // Only a history uses a day's range. In any other table these columns must not count as explained.
    if (!isHistory && (columns[column] === "high" || columns[column] === "low")) columns[column] = null;
    // Names already give the type, and a plain «نوع» column may hold the side or exercise style instead.
    if (named && columns[column] === "type" && !surelyMeansType(label)) columns[column] = null;
    if (!priced && isBareType(label) && mostly(sample, column, isNumber)) columns[column] = "close";
  }
  const sides = sidesOf(header.labels, columns);
  for (const { candidates } of contractsInRow(columns, sides)) {
    for (const places of SECONDARY.map((role) => candidates.get(role) ?? [])) {
      if (places.length > 1) for (const column of places) columns[column] = null;
    }
  }
  return { header, columns, sides };
}

/** Whether some row's name or symbol gives its contract's terms. */
function namesTerms({ rows }: TextTable, { header, columns }: TableLayout): boolean {
  const labels = columns.flatMap((role, column) => (role === "name" || role === "symbol" ? [column] : []));
  const isRecognisable = (text: string): boolean =>
    isOptionName(text) || (columns.includes("expiry") && !attempt(() => parseContract(text)).error);
  return rows.some(
    (row, at) => at > header.at && labels.some((column) => isRecognisable(textOf(row[column]))),
  );
}

/** The kind of data that these columns are sufficient for, if any. */
export function kindOf(table: TextTable, layout: TableLayout): "chain" | "history" | undefined {
  const has = (role: ColumnRole): boolean => layout.columns.includes(role);
  const typed =
    has("type") ||
    has("symbol") ||
    has("name") ||
    contractsInRow(layout.columns, layout.sides).every(({ type }) => type);
  const dated = has("expiry") || has("daysLeft") || has("tradingDaysLeft");
  if ((has("strike") && dated && typed) || namesTerms(table, layout)) return "chain";
  return has("date") && has("close") && !has("strike") ? "history" : undefined;
}

/** Whether a board has its expiries as dates, and not only as days left. */
export function statesExpiries(table: TextTable, layout: TableLayout): boolean {
  return layout.columns.includes("expiry") || namesTerms(table, layout);
}

/** Whether the bid and ask columns may be something else: «قیمت خرید» can also mean a purchase price. */
function quotesAmbiguous(sample: readonly TableRow[], columns: Columns): boolean {
  const [bid, ask] = [columns.indexOf("bid"), columns.indexOf("ask")];
  if (bid < 0 || ask < 0) return bid !== ask && !columns.includes("close");
  const quote = (cell?: string): number => Number(attempt(() => numberOf(cell, "")).value ?? 0);
  const quoted = sample.filter((row) => quote(row[bid]) > 0 && quote(row[ask]) > 0);
  return quoted.filter((row) => quote(row[bid]) > quote(row[ask])).length > quoted.length / 2;
}

/** Whether the guess can be trusted: no role twice, and no unnamed column of numbers that may be the price. */
export function isClear(table: TextTable, layout: TableLayout): boolean {
  const { header, columns, sides } = layout;
  const twice = contractsInRow(columns, sides).some(({ candidates }) =>
    [...candidates.values()].some(({ length }) => length > 1),
  );
  const sample = sampleOf(table, header);
  if (!kindOf(table, layout) || twice || quotesAmbiguous(sample, columns)) return false;
  if (columns.includes("close") || columns.includes("bid")) return true;
  return !columns.some((role, column) => role === null && mostly(sample, column, isNumber));
}

/** A board's figures need closes or quotes, so a user may want its last prices to stand for closes. */
export function hasOnlyLastPrices({ columns }: TableLayout): boolean {
  return columns.includes("last") && !columns.includes("close") && !columns.includes("bid");
}

/**
 * Builds the column question. Throws if no answer could help: the table does not look like market data, or
 * all its columns are identified and still insufficient.
 */
export function questionAbout(table: TextTable, layout: TableLayout): ColumnQuestion {
  const { header, columns, sides } = layout;
  const sample = sampleOf(table, header).filter(holdsData);
  const isRecognisable =
    columns.some((role) => role && role !== "name" && role !== "type") ||
    sample.some((row) => row.some(isOptionName));
  if (!isRecognisable) throw new InputError("market-unknown-format");
  if (sample.length === 0) throw new InputError("market-no-rows");
  if (columns.every(Boolean) && !kindOf(table, layout)) throw new InputError("market-columns-lacking");
  const labels = header.at < 0 ? null : header.labels;
  return { kind: "question", header: labels, preview: sample.slice(0, PREVIEW_ROWS), columns, sides };
}
