export type Row = readonly string[];

/** Cells as text, from any source. Empty rows are kept, so that a row's place is its line number. */
export interface Table {
  rows: readonly Row[];
  /** The text stopped within a line, as a file that was cut off does. */
  openEnded?: boolean;
  /** Cells are split by a separator, so a row with too many or too few has shifted. */
  delimited?: boolean;
}

export function isBlank(row: Row): boolean {
  return row.every((cell) => cell.trim() === "");
}
