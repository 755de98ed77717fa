import { attempt } from "../../../engine/core/index.ts";
import { dateOf, isPlaceholder, textOf } from "../cells.ts";
import { type Header, MAX_COLUMNS, SEARCHED_ROWS } from "./header.ts";
import { isBlank, type TableRow, type TextTable } from "./table.ts";

export const isDate = (cell: string): boolean =>
  /\d{8}|\d\D+\d+\D+\d|\d \p{L}+ \d/u.test(cell) && !attempt(() => dateOf(cell, "")).error;

const cleaned = (row: TableRow): TableRow => row.slice(0, MAX_COLUMNS).map(textOf);

/** The first rows under the header. */
export function sampleOf({ rows }: TextTable, { at }: Header): TableRow[] {
  const body = rows.slice(at + 1, at + 1 + 10 * SEARCHED_ROWS).filter((row) => !isBlank(row));
  return body.slice(0, SEARCHED_ROWS).map(cleaned);
}

/** Rows from the whole length of a table, whose first ones may all be of one expiry or have no quotes. */
export function spreadSampleOf({ rows }: TextTable, { at }: Header): TableRow[] {
  const body = rows.slice(at + 1).filter((row) => !isBlank(row));
  const step = Math.ceil(body.length / (2 * SEARCHED_ROWS));
  return body.filter((_, index) => index % step === 0).map(cleaned);
}

export function mostly(
  sample: readonly TableRow[],
  column: number,
  test: (cell: string) => boolean,
): boolean {
  const cells = sample.map((row) => row[column] ?? "").filter((cell) => !isPlaceholder(cell));
  return cells.filter(test).length > cells.length / 2;
}
