import { attempt, InputError } from "../../engine/core/index.ts";
import { isRecord, parseJson } from "../documents/document.ts";
import { exchangeReader } from "./exchange-records.ts";
import { fieldNames } from "./records.ts";
import { type MarketReadResult, type ReadOptions, readTable } from "./table/read-table.ts";

const MAX_DEPTH = 4;

const OPENING = /^[ \t]*(?:\{\s*(?:["}]|$)|\[\s*(?:[{[\]"]|null|$))/m;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** Finds JSON in a text, skipping a short line that a browser or messaging app may have put above it. */
export function jsonIn(text: string): string | undefined {
  const at = text.slice(0, 200).search(OPENING);
  return at < 0 ? undefined : text.slice(at);
}

/** Replaces Python's NaN with null, and strips a closing Markdown code fence. */
function repairJson(text: string): string {
  return text.replace(/(?<=[:,[]\s?)NaN(?=\s*[,}\]])/g, "null").replace(/```\s*$/, "");
}

function parse(text: string): unknown {
  const read = attempt(() => parseJson(text)).value ?? attempt(() => parseJson(repairJson(text))).value;
  if (read) return read;
  const bare = text.replace(STRING, "");
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  throw new InputError(count(/[{[]/g) > count(/[}\]]/g) ? "market-cut-off" : "market-damaged-json");
}

/** Finds the arrays in a value, through up to `MAX_DEPTH` wrapper objects. */
function listsIn(value: unknown, depth = 0): unknown[][] {
  if (Array.isArray(value)) return [value];
  return isRecord(value) && depth < MAX_DEPTH
    ? Object.values(value).flatMap((inner) => listsIn(inner, depth + 1))
    : [];
}

/** Archives of IME's board keep each of the exchange's records under `record`. */
const unwrapped = (item: unknown): unknown => (isRecord(item) && isRecord(item.record) ? item.record : item);

export function readJson(text: string, options: ReadOptions): MarketReadResult {
  const value = parse(text);
  if (isRecord(value) && typeof value.kind === "string" && "version" in value)
    throw new InputError("market-is-document");
  const lists = listsIn(value).map((list) => list.map(unwrapped));
  const known = lists.filter((list) => exchangeReader(fieldNames(list)));
  const reader = exchangeReader(fieldNames(known[0] ?? []));
  if (reader) {
    const records = known.filter((list) => exchangeReader(fieldNames(list)) === reader).flat();
    return reader(records, options.onProgress);
  }

  const [records] = lists.sort((a, b) => b.length - a.length);
  if (!records) throw new InputError("market-unknown-format");
  if (records.length === 0) throw new InputError("market-no-rows");
  const header = fieldNames(records);
  const cellsOf = (record: unknown): unknown[] =>
    isRecord(record) ? header.map((name) => record[name]) : Array.isArray(record) ? record : ["?"];
  const rows = records.map((record) =>
    cellsOf(record).map((cell) => (typeof cell === "object" ? "" : String(cell ?? ""))),
  );
  return readTable({ rows: [header, ...rows] }, options);
}
