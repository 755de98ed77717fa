import { strFromU8, type Unzipped, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../../../engine/core/index.ts";
import { checkSize } from "../limits.ts";
import type { TextTable } from "./table.ts";

const BYTES_PER_CELL = 4;

export function isWorkbook(files: Unzipped): boolean {
  return Object.keys(files).some((name) => name.startsWith("xl/"));
}

/**
 * Limits a sheet's extent. The library allocates the whole rectangle, so one distant cell could exhaust
 * memory.
 */
function checkExtent(sheet: Uint8Array): void {
  let rows = 0;
  let columns = 0;
  for (const [, letters = "", row] of strFromU8(sheet).matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkSize(rows * Math.max(columns, 1) * BYTES_PER_CELL);
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? (cell.toJSON() ?? "").slice(0, 10) : String(cell ?? "");
}

/** One table for each sheet. */
export async function workbookTables(files: Unzipped): Promise<TextTable[]> {
  for (const [name, content] of Object.entries(files)) {
    if (name.startsWith("xl/worksheets/")) checkExtent(content);
  }
  // Re-zip without compression, or the library would start its own workers to inflate it.
  const stored = zipSync(files, { level: 0 });
  const sheets = await readXlsxFile(stored.buffer as ArrayBuffer).catch(() => {
    throw new InputError("market-damaged-archive");
  });
  return sheets.map(({ data }) => ({ rows: data.map((row) => row.map(cellText)) }));
}
