import { attempt, InputError } from "../../../engine/errors.ts";
import { dateOf, numberOf, textOf } from "../cells.ts";
import { isOptionName, isOptionSymbol } from "../contract-row.ts";
import { type Columns, type Role, rolesOf } from "./roles.ts";
import { isBlank, type Row, type Table } from "./table.ts";

export interface Layout {
  /** The header's place among the rows; −1 where there is none. */
  headerAt: number;
  columns: Columns;
}

/** What to show a user who is asked which column is which. */
export interface ColumnQuestion {
  kind: "question";
  header: Row | null;
  preview: Row[];
  /** The reader's best guess. */
  columns: Columns;
}

const SEARCHED_ROWS = 40;
const PREVIEW_ROWS = 4;
const MAX_COLUMNS = 200;
const PRICES: readonly Role[] = ["close", "bid", "ask"];

const countOf = (columns: Columns, role: Role): number => columns.filter((own) => own === role).length;
const isNumber = (cell: string): boolean => /\d/.test(cell) && !attempt(() => numberOf(cell, "")).error;
const isDate = (cell: string): boolean =>
  /\d{8}|\d\D+\d+\D+\d/.test(cell) && !attempt(() => dateOf(cell, "")).error;
const holdsData = (row: Row): boolean =>
  row.map(textOf).some((cell) => isNumber(cell) || (isOptionName(cell) && /\d/.test(cell)));

function sampleOf(rows: readonly Row[], headerAt: number): Row[] {
  const body = rows.slice(headerAt + 1, headerAt + 1 + 10 * SEARCHED_ROWS).filter((row) => !isBlank(row));
  return body.slice(0, SEARCHED_ROWS).map((row) => row.slice(0, MAX_COLUMNS).map(textOf));
}

function mostly(sample: readonly Row[], column: number, test: (cell: string) => boolean): boolean {
  const cells = sample.map((row) => row[column] ?? "").filter(Boolean);
  return cells.filter(test).length > cells.length / 2;
}

/** The row that names the most roles, or else the last row of words above the data. */
function headerPlace(rows: readonly Row[]): number {
  const filled = rows
    .slice(0, 10 * SEARCHED_ROWS)
    .flatMap((row, at) => (isBlank(row) ? [] : [{ row: row.slice(0, MAX_COLUMNS), at }]));
  const top = filled.slice(0, SEARCHED_ROWS);
  const scores = top.map(({ row }) => (holdsData(row) ? 0 : rolesOf(row).filter(Boolean).length));
  const best = Math.max(0, ...scores);
  if (best > 0) return top[scores.indexOf(best)]?.at ?? -1;
  return top[top.findIndex(({ row }) => holdsData(row)) - 1]?.at ?? -1;
}

/** Roles by the header, and for names, symbols and dates by the cells themselves where it is silent. */
export function guessLayout({ rows }: Table): Layout {
  const headerAt = headerPlace(rows);
  const sample = sampleOf(rows, headerAt);
  const byHeader = rolesOf(rows[headerAt]?.slice(0, MAX_COLUMNS) ?? []);
  const width = Math.max(byHeader.length, ...sample.map((row) => row.length));
  const columns = Array.from({ length: width }, (_, column) => byHeader[column] ?? null);
  const byContent = (role: Role, test: (cell: string) => boolean): void => {
    if (columns.includes(role)) return;
    for (const [column, own] of columns.entries()) {
      if (own === null && mostly(sample, column, test)) columns[column] = role;
    }
  };
  byContent("name", (cell) => isOptionName(cell) && /\d/.test(cell));
  byContent("symbol", isOptionSymbol);
  if (!columns.includes("name") && !columns.includes("strike")) byContent("date", isDate);
  return { headerAt, columns };
}

function holdsOptions({ rows }: Table, { headerAt, columns }: Layout): boolean {
  const labels = columns.flatMap((role, column) => (role === "name" || role === "symbol" ? [column] : []));
  const names = (row: Row): string[] => labels.map((column) => textOf(row[column]));
  return rows.some((row, at) => at > headerAt && names(row).some(isOptionName));
}

/** What the columns are enough for, if anything. */
export function kindOf(table: Table, layout: Layout): "chain" | "history" | undefined {
  const has = (role: Role): boolean => layout.columns.includes(role);
  if (has("strike") && has("expiry") && (has("type") || has("symbol") || has("name"))) return "chain";
  if (holdsOptions(table, layout)) return "chain";
  return has("date") && has("close") && !has("strike") ? "history" : undefined;
}

/** A board that has its calls on one side of the strikes and its puts on the other repeats its headers. */
export function isTwoSided(columns: Columns): boolean {
  return countOf(columns, "symbol") === 2 || countOf(columns, "name") === 2;
}

/** Whether the guess can be trusted: no role twice, and no unnamed column of numbers that may be the price. */
export function isClear(table: Table, layout: Layout): boolean {
  const { columns, headerAt } = layout;
  const most = isTwoSided(columns) ? 2 : 1;
  if (!kindOf(table, layout) || columns.some((role) => role && countOf(columns, role) > most)) return false;
  if (PRICES.some((role) => columns.includes(role))) return true;
  const sample = sampleOf(table.rows, headerAt);
  return !columns.some((role, column) => role === null && mostly(sample, column, isNumber));
}

/** Throws where nothing in the table looks like a market's, so that there is nothing to ask. */
export function questionAbout({ rows }: Table, { headerAt, columns }: Layout): ColumnQuestion {
  const sample = sampleOf(rows, headerAt).filter(holdsData);
  const telling =
    columns.some((role) => role && role !== "name" && role !== "type") ||
    sample.some((row) => row.some(isOptionName));
  if (!telling) throw new InputError("market-unknown-format");
  if (sample.length === 0) throw new InputError("market-no-rows");
  const header = rows[headerAt]?.slice(0, MAX_COLUMNS).map(textOf) ?? null;
  return { kind: "question", header, preview: sample.slice(0, PREVIEW_ROWS), columns };
}
