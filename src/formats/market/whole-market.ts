import { InputError, type JalaliDate } from "../../engine/core/index.ts";
import type { Chain, MarketContract } from "../../engine/market/index.ts";
import { priceDayOf, textOf } from "./cells.ts";
import { type ContractRow, contractReader } from "./contract-row.ts";
import { checkRecord, fieldReader } from "./records.ts";
import { type OnProgress, RowLog } from "./row-log.ts";
import { type NonOptionRow, priceUnderlyings } from "./underlyings.ts";

// Readers for TSETMC's two whole-market files. Options are mixed with shares and bonds, and their terms are
// in their names.

const OPTION_ISIN = /^IRO[9FAB]/;
const EMBEDDED_PUT_ISIN = /^IRS[4A]/;
const OPTION_KINDS = ["311", "312", "320", "321"];
const EMBEDDED_PUT_KINDS = ["600", "602"];
const SECTIONS = 5;
const PRICE_FIELDS = 23;

interface WholeMarketRow extends ContractRow, NonOptionRow {
  symbol: unknown;
  close: unknown;
  isin: string;
  sort: "option" | "embedded-put" | "other";
}

function readMarketRows<T>(
  rows: readonly T[],
  source: { date: JalaliDate | null; labelOf(row: T): string; marketRowOf(row: T): WholeMarketRow },
  onProgress?: OnProgress,
): Chain {
  const readContract = contractReader();
  const log = new RowLog(onProgress);
  const contracts: MarketContract[] = [];
  const others: NonOptionRow[] = [];
  log.each(rows, source.labelOf, (row) => {
    const listing = source.marketRowOf(row);
    if (listing.sort === "embedded-put") throw new InputError("embedded-put");
    if (listing.sort === "other") others.push(listing);
    else contracts.push(readContract(listing));
  });
  priceUnderlyings(contracts, others);
  return { kind: "chain", date: source.date, contracts, skipped: log.skipped, otherRows: others.length };
}

/** The newer file, as JSON. It carries no date. */
export function readMarketWatch(records: readonly unknown[], onProgress?: OnProgress): Chain {
  const field = fieldReader(records);
  const marketRowOf = (record: unknown): WholeMarketRow => {
    checkRecord(record);
    const isin = String(field(record, "insID") ?? "")
      .trim()
      .toUpperCase();
    const name = field(record, "lvc");
    const option = OPTION_ISIN.test(isin) || /^\s*اخت[يی]ار/.test(String(name));
    const book = field(record, "blDs");
    const best: unknown = Array.isArray(book) ? book[0] : undefined;
    return {
      sort: EMBEDDED_PUT_ISIN.test(isin) ? "embedded-put" : option ? "option" : "other",
      isin,
      name,
      symbol: field(record, "lva"),
      size: field(record, "ztd"),
      close: field(record, "pcl"),
      last: field(record, "pdv"),
      previousClose: field(record, "py"),
      bid: field(record, "pmd"),
      bidSize: field(best, "qmd"),
      ask: field(record, "pmo"),
      askSize: field(best, "qmo"),
      trades: field(record, "ztt"),
      volume: field(record, "qtj"),
      bandTop: field(record, "pMax"),
      bandBottom: field(record, "pMin"),
    };
  };
  const labelOf = (record: unknown): string => textOf(field(record, "lva"));
  return readMarketRows(records, { date: null, labelOf, marketRowOf }, onProgress);
}

export function isMarketText(text: string): boolean {
  return /^[^@]*@[^@]*@\s*\p{Nd}+,IR[\w\p{Nd}]{10},/iu.test(text.slice(0, 5000));
}

const rowsOf = (section: string): string[][] =>
  section
    .split(";")
    .filter((row) => row.trim() !== "")
    .map((row) => row.split(","));

/** The older file: sections split by `@`, of which the third has prices and the fourth the order book. */
export function readMarketText(text: string, onProgress?: OnProgress): Chain {
  const sections = text.split("@");
  if (sections.length < SECTIONS) throw new InputError("market-cut-off");
  const [, overview = "", prices = "", book = ""] = sections;
  const best = new Map<string, string[]>();
  for (const order of rowsOf(book)) if (textOf(order[1]) === "1") best.set(textOf(order[0]), order);

  const marketRowOf = (fields: string[]): WholeMarketRow => {
    if (fields.length < PRICE_FIELDS) throw new InputError("too-few-cells");
    const [code, isin = "", symbol, name, , , close, last, trades, volume] = fields;
    const kind = textOf(fields[22]);
    const [, , , , bid, ask, bidSize, askSize] = best.get(textOf(code)) ?? [];
    const option = OPTION_KINDS.includes(kind) || OPTION_ISIN.test(isin);
    const sort = EMBEDDED_PUT_KINDS.includes(kind) ? "embedded-put" : option ? "option" : "other";
    return {
      sort,
      isin: textOf(isin).toUpperCase(),
      symbol,
      name,
      size: fields[21],
      close,
      last,
      previousClose: fields[13],
      bid,
      bidSize,
      ask,
      askSize,
      trades,
      volume,
      bandTop: fields[19],
      bandBottom: fields[20],
    };
  };
  const date = priceDayOf(overview.split(",", 1)[0]);
  const labelOf = (fields: string[]): string => textOf(fields[2] ?? fields[0]);
  return readMarketRows(rowsOf(prices), { date, labelOf, marketRowOf }, onProgress);
}
