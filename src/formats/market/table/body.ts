import { InputError } from "../../../engine/core/index.ts";
import { textOf } from "../cells.ts";
import { mostCommon } from "../records.ts";
import type { RowLog } from "../row-log.ts";
import { isHeaderLike, isNumber, SEARCHED_ROWS } from "./header.ts";
import type { TableLayout } from "./layout.ts";
import { DAYS_LEFT, dateNormalizer, numberNormalizer } from "./normalize.ts";
import { type ColumnRole, inTomans, SECONDARY } from "./roles.ts";
import { contractsInRow } from "./sides.ts";
import { isBlank, type TableRow, type TextTable } from "./table.ts";

export type Cells = Partial<Record<ColumnRole, string>>;

const MONEY: readonly ColumnRole[] = [
  "strike",
  "close",
  "bid",
  "ask",
  "underlyingPrice",
  "previousClose",
  "last",
  "underlyingLast",
  "underlyingPreviousClose",
  "bandTop",
  "bandBottom",
  "high",
  "low",
];
const NUMBERS: readonly ColumnRole[] = [
  ...MONEY,
  "size",
  "openInterest",
  "trades",
  "volume",
  "bidSize",
  "askSize",
];
const MERGEABLE: readonly ColumnRole[] = ["underlying", "expiry", "strike"];

const labelOf = (row: TableRow): string => textOf(row.filter(Boolean).slice(0, 8).join(" | "));

/** For each column, a function that converts its cells to the format that the cell readers expect. */
function normalizers(
  body: readonly TableRow[],
  { header, columns }: TableLayout,
): ((cell: string) => string)[] {
  const cellsOf = (column: number): string[] => body.map((row) => row[column] ?? "");
  // The columns that a row can do without have no say in how the others are read.
  const number = numberNormalizer(
    columns.flatMap((role, column) =>
      role && NUMBERS.includes(role) && (role === "volume" || !SECONDARY.includes(role))
        ? cellsOf(column)
        : [],
    ),
  );
  return columns.map((role, column) => {
    if (role === "date" || role === "expiry") return dateNormalizer(cellsOf(column), role);
    if (!role || !NUMBERS.includes(role)) return (cell) => cell;
    if (!MONEY.includes(role) || !inTomans(header.labels[column] ?? "", header.title)) return number;
    return (cell) => number(cell).replace(/\p{Nd}\s*$/u, "$& تومان");
  });
}

/**
 * Detects a column of merged cells. A merge keeps its value in its first row only, so at least half the
 * cells are empty and no value repeats the one before.
 */
function isMerged(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return (
    !!cells[0] && filled.length <= cells.length / 2 && filled.every((cell, at) => cell !== filled[at - 1])
  );
}

/** Fills merged cells down. Skipped when there is a name column, since a name holds the same terms. */
function unmerged(
  rows: readonly TableRow[],
  body: readonly TableRow[],
  { header, columns }: TableLayout,
): readonly TableRow[] {
  const merged = columns.map(
    (role, column) =>
      !!role && MERGEABLE.includes(role) && isMerged(body.map((row) => row[column]?.trim() ?? "")),
  );
  if (columns.includes("name") || !merged.includes(true)) return rows;
  let above: TableRow = [];
  return rows.map((row, at) => {
    if (at <= header.at || isBlank(row)) return row;
    above = row.map((cell, column) => (merged[column] && !cell.trim() ? (above[column] ?? "") : cell));
    return above;
  });
}

/** Throws if the file is truncated: its last line is short while all the others are complete. */
function checkEnding({ openEnded }: TextTable, body: readonly TableRow[], width: number): void {
  const last = body[body.length - 1];
  const before = body[body.length - 2];
  if (!openEnded || !last || !before || last.length >= width) return;
  const shape = (row: TableRow): string =>
    textOf(row[0]).replace(/\d/g, "0").replace(/[ضط]/, "ض").slice(0, 1);
  const othersWhole = body.slice(0, -1).every((row) => row.length >= width && row[width - 1] !== "");
  if (othersWhole && shape(last) === shape(before)) throw new InputError("market-cut-off");
}

/** Whether two neighbouring cells could be one number, split at a thousands or a decimal comma. */
function maySplitNumber(row: TableRow): boolean {
  return row.some((cell, at) =>
    /^(?:[1-9]\d{0,2},\d{3}(?:\.\d+)?|\d+,\d\d?)$/.test(`${textOf(row[at - 1])},${textOf(cell)}`),
  );
}

/**
 * Whether every row ends in fields that the header does not name. Where commas could have split numbers
 * instead, a word straight after a last column of numbers shows that nothing has shifted.
 */
function hasTrailingFields(table: TextTable, rows: readonly TableRow[], { header }: TableLayout): boolean {
  const named = header.labels.length;
  const endsInNumbers = /^(?:open.?int|vol|close|last|value|count|حجم|قیمت|ارزش|تعداد)/i.test(
    header.labels[named - 1]?.replace(/^</, "") ?? "",
  );
  const isUnshifted = (row: TableRow): boolean =>
    !maySplitNumber(row) ||
    (endsInNumbers && isNumber(textOf(row[named - 1])) && /^\p{L}/u.test(textOf(row[named])));
  return !table.commas || rows.slice(0, SEARCHED_ROWS).every(isUnshifted);
}

/** Returns a stateful check, called on each row in order, that gives the reason to skip the row, if any. */
function rowChecker(
  table: TextTable,
  body: readonly TableRow[],
  layout: TableLayout,
): (row: TableRow) => string | undefined {
  const { header } = layout;
  const usual = mostCommon(body.map((row) => row.length)) ?? 0;
  const headerRows = table.rows.slice(Math.max(header.at - 1, 0), header.at + 1);
  const named = header.at < 0 ? usual : Math.max(...headerRows.map((row) => row.length));
  const full = body.filter((row) => row.length === usual);
  const fitting = body.filter((row) => row.length === named);
  const trails =
    usual > named && fitting.length < 0.1 * full.length + 1 && hasTrailingFields(table, full, layout);
  const widest = trails ? usual : named;
  const width = Math.min(usual, named);
  checkEnding(table, body, body.length > 2 ? width : named);
  let inOtherTable = false;
  return (row) => {
    if (headerRows.some((own) => row.every((cell, column) => cell.trim() === own[column]?.trim()))) {
      inOtherTable = false;
      return "repeated-header";
    }
    inOtherTable ||= header.at >= 0 && isHeaderLike(row);
    if (inOtherTable) return "other-table";
    if (!table.delimited) return undefined;
    if (row.length < width) return "too-few-cells";
    const overflows = !isBlank(row.slice(widest)) || row.length > Math.max(usual, widest) + 1;
    return overflows ? "too-many-cells" : undefined;
  };
}

/** Hands each row under the header to `read`, once or, on a two-sided board, once for each side. */
export function readBody(
  table: TextTable,
  layout: TableLayout,
  log: RowLog,
  read: (cells: Cells, place: number) => void,
): void {
  const { header, columns } = layout;
  const body = table.rows.slice(header.at + 1).filter((row) => !isBlank(row));
  const rowError = rowChecker(table, body, layout);
  const normalize = normalizers(body, layout);
  const sides = contractsInRow(columns, layout.sides);

  log.each(unmerged(table.rows, body, layout), labelOf, (row, place) => {
    if (place <= header.at + 1 || isBlank(row)) return;
    const fault = rowError(row);
    if (fault) throw new InputError(fault);
    // A strike may list one side only.
    const listed = sides.filter((side) => sides.length === 1 || side.own.some((at) => row[at]?.trim()));
    if (listed.length === 0) throw new InputError("not-an-option");
    for (const { type, candidates } of listed) {
      log.attempt(
        place,
        () => labelOf(row),
        () => {
          const cells: Cells = { type };
          for (const [role, [column = 0]] of candidates) cells[role] = normalize[column]?.(row[column] ?? "");
          // A broker's board may put the days left in brackets after the expiry.
          const expiry = row[candidates.get("expiry")?.[0] ?? -1];
          if (expiry?.includes("(")) cells.daysLeft ??= DAYS_LEFT.exec(textOf(expiry))?.[1];
          read(cells, place);
        },
      );
    }
  });
}
