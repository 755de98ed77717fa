export type TableRow = readonly string[];

/** Cells as text, from any source. Empty rows are kept, so that row indexes match line numbers. */
export interface TextTable {
  rows: readonly TableRow[];
  /** The text has no final newline, which may mean that the file is truncated. */
  openEnded?: boolean;
  /** Cells are split by a separator, so a row with too many or too few has shifted. */
  delimited?: boolean;
  /** The separator is a comma, which may also have split a number. */
  commas?: boolean;
}

export function isBlank(row: TableRow): boolean {
  return row.every((cell) => cell.trim() === "");
}
