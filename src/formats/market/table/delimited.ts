import Papa from "papaparse";
import { InputError } from "../../../engine/core/index.ts";
import type { TextTable } from "./table.ts";

const SEPARATORS = ["\t", ";", "؛", "|", ",", "،"];
const SAMPLE_LINES = 60;
/** Excel's `sep=` first line, which declares the separator. */
const DECLARED = /^"?sep=(.)"?(?=\n)/i;
/** A Markdown code fence, which messaging apps put around a table. */
const FENCE = /^```\w*$/gm;
/** A name and its figures with only spaces between them, as in a message. */
const SPACED_LINE = /^( *اخت[يی]ار[^\t,;|\n]{1,80}?- ?[\p{Nd}/]{6,10})((?: +\p{Nd}[\p{Nd},٬.٫]*)+) *$/gmu;
const withTabs = (_: string, name: string, figures: string): string => name + figures.replace(/ +/g, "\t");

/** The separator that splits the most lines into the same number of cells; the rarer mark wins a tie. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const lines = new Map<number, number>();
    for (const { length } of Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_LINES }).data) {
      if (length > 1) lines.set(length, (lines.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...lines.values());
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** CSV, TSV, or cells pasted from a spreadsheet or a web page. */
export function delimitedTable(source: string): TextTable {
  const lines = source.replace(/\r+\n?/g, "\n");
  const text = lines.replace(DECLARED, "").replace(FENCE, "").replace(SPACED_LINE, withTabs);
  const delimiter = DECLARED.exec(lines)?.[1] ?? separatorOf(text.slice(0, 50_000));
  // A space before an opening quote would make the quote part of the cell.
  const tidy = text.includes(' "') ? text.split(`${delimiter} "`).join(`${delimiter}"`) : text;
  const openEnded = !/\n\s*$/.test(text.slice(-200));
  const shape = { openEnded, delimited: true, commas: /[,،]/.test(delimiter) };
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: "\n" });
  if (errors.length === 0) return { rows: data, ...shape };

  // A stray quote would swallow the following lines, so parse each line separately.
  const alone = tidy.split("\n").map((line) => Papa.parse<string[]>(line, { delimiter }));
  if (openEnded && alone.findIndex((line) => line.errors.length > 0) === alone.length - 1) {
    throw new InputError("market-cut-off");
  }
  return { rows: alone.map((line) => line.data[0] ?? []), ...shape };
}
