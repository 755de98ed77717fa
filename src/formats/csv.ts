export const CSV_TYPE = "text/csv;charset=utf-8";

const NUMBER = /^-?\d+(\.\d+)?$/;
const FORMULA = /^[\s\u200e\u200f]*[=+\-@＝＋－＠]|^[\t\r]/;

function cell(value: string | number): string {
  const text = String(value);
  if (NUMBER.test(text)) return text;
  // A leading apostrophe makes a spreadsheet keep the cell as text.
  return `"${FORMULA.test(text) ? "'" : ""}${text.replace(/"/g, '""')}"`;
}

/** A CSV that Excel opens with Persian intact (by the byte-order mark) and runs no formula from. */
export function toCsv(rows: readonly (readonly (string | number)[])[]): string {
  return `\ufeff${rows.map((row) => row.map(cell).join(",")).join("\r\n")}\r\n`;
}
