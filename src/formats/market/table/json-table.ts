import { isRecord } from "../../documents/document.ts";
import { fieldNames } from "../records.ts";
import type { TextTable } from "./table.ts";

const textOfCell = (cell: unknown): string => (typeof cell === "object" ? "" : String(cell ?? ""));

/** Lifts a record's inner objects into columns, and the best level of its order book. */
function flattened(record: unknown): unknown {
  if (!isRecord(record) || !Object.values(record).some((value) => value && typeof value === "object"))
    return record;
  const inner = Object.entries(record).flatMap(([name, value]): [string, unknown][] => {
    if (isRecord(value)) return Object.entries(value).map(([key, cell]) => [`${name}.${key}`, cell]);
    return /book/i.test(name) && Array.isArray(value) && isRecord(value[0]) ? Object.entries(value[0]) : [];
  });
  const own = Object.entries(record).filter(([, value]) => !isRecord(value));
  return Object.fromEntries([...own, ...inner.filter(([name]) => !(name in record))]);
}

/** A list of objects, or of lists whose first is the header, as a table. */
export function recordsTable(list: readonly unknown[]): TextTable {
  const records = list.map(flattened);
  const header = fieldNames(records);
  const cellsOf = (record: unknown): unknown[] =>
    isRecord(record) ? header.map((name) => record[name]) : Array.isArray(record) ? record : ["?"];
  return { rows: [header, ...records.map((record) => cellsOf(record).map(textOfCell))] };
}

/** The rows of a pandas data frame that was saved by columns, as is its default, or split. */
export function dataFrameRecords(value: unknown): unknown[] | undefined {
  if (!isRecord(value)) return undefined;
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  const series = Object.entries(value).flatMap(([name, cells]) => (isRecord(cells) ? [{ name, cells }] : []));
  const index = Object.keys(series[0]?.cells ?? {});
  const isFrame =
    series.length > 1 &&
    series.length === Object.keys(value).length &&
    series.every(({ cells }) => Object.keys(cells).length === index.length) &&
    series.every(({ cells }) => index.every((key) => key in cells && !Array.isArray(cells[key])));
  if (!isFrame) return undefined;
  return index.map((key) =>
    Object.fromEntries([["index", key], ...series.map(({ name, cells }) => [name, cells[key]])]),
  );
}
