import { InputError } from "../../../engine/errors.ts";
import { textOf } from "../cells.ts";
import { commonest } from "../records.ts";
import type { RowLog } from "../row-log.ts";
import { isTwoSided, type Layout } from "./layout.ts";
import { inTomans, type Role } from "./roles.ts";
import { dateSpelling, numberSpelling } from "./spelling.ts";
import { isBlank, type Row, type Table } from "./table.ts";

export type Cells = Partial<Record<Role, string>>;

const MONEY: readonly Role[] = ["strike", "close", "bid", "ask", "underlyingPrice", "previousClose"];
const NUMBERS: readonly Role[] = [...MONEY, "size", "openInterest", "trades"];

export const labelOf = (row: Row): string => textOf(row.filter(Boolean).slice(0, 8).join(" | "));

/** For each column, what turns its cells into the one spelling that the cell readers expect. */
function spellings(body: readonly Row[], header: Row, { columns }: Layout): ((cell: string) => string)[] {
  const cellsOf = (column: number): string[] => body.map((row) => row[column] ?? "");
  const number = numberSpelling(
    columns.flatMap((role, column) => (role && NUMBERS.includes(role) ? cellsOf(column) : [])),
  );
  return columns.map((role, column) => {
    if (role === "date" || role === "expiry") return dateSpelling(cellsOf(column), role);
    if (!role || !NUMBERS.includes(role)) return (cell) => cell;
    if (!MONEY.includes(role) || !inTomans(header[column] ?? "")) return number;
    return (cell) => (/\p{Nd}\s*$/u.test(cell) ? `${number(cell)} تومان` : cell);
  });
}

/** A last line that stops short, in a file whose other lines are whole, is where the file was cut. */
function checkEnding({ openEnded }: Table, body: readonly Row[], width: number): void {
  const last = body[body.length - 1];
  const before = body[body.length - 2];
  if (!openEnded || !last || !before || last.length >= width) return;
  const shape = (row: Row): string => textOf(row[0]).replace(/\d/g, "0").replace(/[ضط]/, "ض").slice(0, 1);
  const othersWhole = body.slice(0, -1).every((row) => row.length >= width && row[width - 1] !== "");
  if (othersWhole && shape(last) === shape(before)) throw new InputError("market-cut-off");
}

/** Hands each row under the header to `read`, once or, on a two-sided board, once for each side. */
export function readBody(
  table: Table,
  layout: Layout,
  log: RowLog,
  read: (cells: Cells, place: number) => void,
): void {
  const { columns, headerAt } = layout;
  const header = table.rows[headerAt] ?? [];
  const body = table.rows.slice(headerAt + 1).filter((row) => !isBlank(row));
  const usual = commonest(body.map((row) => row.length)) ?? 0;
  const width = headerAt < 0 ? usual : Math.min(usual, header.length);
  const widest = headerAt < 0 ? usual : header.length;
  checkEnding(table, body, body.length > 2 ? width : widest);
  const respell = spellings(body, header, layout);
  const roles = [...new Set(columns)].filter((role) => role !== null);
  const sides = [roles.map((role) => [role, columns.indexOf(role)] as const)];
  if (isTwoSided(columns)) sides.push(roles.map((role) => [role, columns.lastIndexOf(role)] as const));

  for (const [side, places] of sides.entries()) {
    log.each(table.rows, labelOf, (row, place) => {
      if (place <= headerAt + 1 || isBlank(row)) return;
      const fault =
        (row.every((cell, column) => cell === header[column]) && "repeated-header") ||
        (table.delimited && row.length < width && "too-few-cells") ||
        (table.delimited &&
          (!isBlank(row.slice(widest)) || row.length > Math.max(usual, widest) + 1) &&
          "too-many-cells");
      if (fault && side === 0) throw new InputError(fault);
      if (fault) return;
      const cells: Cells = {};
      for (const [role, column] of places) cells[role] = respell[column]?.(row[column] ?? "");
      if (sides.length === 1 || cells.symbol || cells.name) read(cells, place);
    });
  }
}
