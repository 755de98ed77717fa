import { attempt, InputError } from "../../engine/core/index.ts";
import { decodeText } from "./decode.ts";
import { jsonIn, readJson } from "./json.ts";
import { checkSize } from "./limits.ts";
import { delimitedTable } from "./table/delimited.ts";
import { isMarkup, markupTable, preformatted } from "./table/markup.ts";
import { isQuestion, type MarketReadResult, type ReadOptions, readTable } from "./table/read-table.ts";
import type { TextTable } from "./table/table.ts";
import { isWorkbook, workbookTables } from "./table/workbook.ts";
import { gunzip, isGzip, isOldExcel, isZip, unzip } from "./unpack.ts";
import { isMarketText, readMarketText } from "./whole-market.ts";

const MAX_ARCHIVE_DEPTH = 2;

/** Throws if no row was read, reporting the first bad row's error as the likely cause. */
function requireRows(reading: MarketReadResult): MarketReadResult {
  if (isQuestion(reading)) return reading;
  if ((reading.kind === "chain" ? reading.contracts : reading.days).length > 0) return reading;
  const fault = reading.skipped.find(({ reason }) => reason !== "not-an-option" && reason !== "embedded-put");
  if (fault) throw new InputError("market-all-rows-bad", "", { ...fault });
  const hasRows = reading.skipped.length > 0 || (reading.kind === "chain" && reading.otherRows > 0);
  throw new InputError(hasRows ? "market-no-options" : "market-no-rows");
}

function readMarkup(markup: string, options: ReadOptions): MarketReadResult {
  const shown = preformatted(markup)?.trim() ?? "";
  if (jsonIn(shown) || isMarketText(shown)) return readText(shown, options);
  const table = markupTable(markup);
  const { value, error } = attempt(() => readTable(table, options));
  if (value) return value;
  throw ["market-unknown-format", "market-no-rows"].includes(error.code)
    ? new InputError("market-web-page")
    : error;
}

function readText(source: string, options: ReadOptions): MarketReadResult {
  const text = source.trimStart();
  if (text === "") throw new InputError("market-empty");
  if (isMarkup(text)) return readMarkup(text, options);
  const json = jsonIn(text);
  if (json) return readJson(json, options);
  if (text.startsWith("%PDF")) throw new InputError("market-not-text");
  if (isMarketText(text)) return readMarketText(text, options.onProgress);
  return readTable(delimitedTable(source), options);
}

/** Returns the first readable sheet, or else the first question, or throws the first sheet's error. */
function readSheets(sheets: readonly TextTable[], options: ReadOptions): MarketReadResult {
  const tries = [];
  for (const sheet of sheets) {
    const tried = attempt(() => requireRows(readTable(sheet, { onProgress: options.onProgress })));
    if (tried.value && !isQuestion(tried.value)) return tried.value;
    tries.push({ sheet, ...tried });
  }
  const asked = tries.find(({ value }) => value);
  if (asked) return readTable(asked.sheet, options);
  throw tries[0]?.error ?? new InputError("market-empty");
}

async function readBytes(
  bytes: Uint8Array,
  options: ReadOptions,
  archiveDepth: number,
): Promise<MarketReadResult> {
  checkSize(bytes.length);
  if (isOldExcel(bytes)) throw new InputError("market-old-excel");
  if (archiveDepth > MAX_ARCHIVE_DEPTH) throw new InputError("market-unknown-format");
  if (isGzip(bytes)) return readBytes(gunzip(bytes), options, archiveDepth + 1);
  if (!isZip(bytes)) return readText(decodeText(bytes), options);
  const files = unzip(bytes);
  if (isWorkbook(files)) return readSheets(await workbookTables(files), options);
  const [only, ...more] = Object.values(files);
  if (!only || more.length > 0) throw new InputError("market-several-files");
  return readBytes(only, options, archiveDepth + 1);
}

/** Detects the format from the content. Returns a chain, a history, or a question for the user. */
export async function readMarket(bytes: Uint8Array, options: ReadOptions = {}): Promise<MarketReadResult> {
  return requireRows(await readBytes(bytes, options, 0));
}
