import { attempt, InputError } from "../../engine/core/index.ts";
import { isRecord, parseJson } from "../documents/document.ts";
import { exchangeReader } from "./exchange-records.ts";
import { fieldNames } from "./records.ts";
import { signalRRecords } from "./signalr.ts";
import { dataFrameRecords, recordsTable } from "./table/json-table.ts";
import { type MarketReadResult, type ReadOptions, readTable } from "./table/read-table.ts";
import { rolesOf } from "./table/roles.ts";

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

/** One object on each line, as a log of frames or a data frame's export has them. */
const asList = (lines: string): string => `[${lines.trim().replace(/(?<=\})\s*\n\s*(?=\{)/g, ",")}]`;

function parse(text: string): unknown {
  const parsed = (json: string): unknown => attempt(() => parseJson(json)).value;
  const read = parsed(text) ?? parsed(repairJson(text)) ?? parsed(asList(repairJson(text)));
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
  const framed = signalRRecords(value) ?? dataFrameRecords(value);
  const lists = (framed ? [framed] : listsIn(value)).map((list) => list.map(unwrapped));
  const known = lists.filter((list) => exchangeReader(fieldNames(list)));
  const reader = exchangeReader(fieldNames(known[0] ?? []));
  if (reader) {
    const records = known.filter((list) => exchangeReader(fieldNames(list)) === reader).flat();
    return reader(records, options.onProgress);
  }

  const [longest] = lists.sort((a, b) => b.length - a.length);
  if (!longest) throw new InputError("market-unknown-format");
  if (longest.length === 0) throw new InputError("market-no-rows");
  // A board may keep its calls and its puts in two lists.
  const header = fieldNames(longest);
  const alike = (list: unknown[]): boolean => fieldNames(list).join() === header.join();
  const records = rolesOf(header).includes("strike") ? lists.filter(alike).flat() : longest;
  return readTable(recordsTable(records), options);
}
