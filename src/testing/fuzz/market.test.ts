import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect } from "vitest";
import { strikeRows } from "../../engine/analysis/index.ts";
import {
  adjustedDays,
  busiestExpiry,
  guessDate,
  underlyingBoards,
  volatilityWindows,
} from "../../engine/market/index.ts";
import { NO_FEES } from "../../engine/rules/index.ts";
import { boardMarket, emptyStrategy, withOpening } from "../../engine/strategies/index.ts";
import { isCachedHistory, readCachedBoard } from "../../formats/market/cached.ts";
import * as files from "../../formats/market/testing/files.ts";
import { readMarketFile } from "../../index.ts";
import { damagedBytes, damagedText, damagedValue, pick } from "./damage.ts";
import { fuzz } from "./fuzz.ts";

/** What was read can be kept, and shown as a chain or a history. */
function use(file) {
  if (file.kind === "history") {
    expect(isCachedHistory(file)).toBe(true);
    return [adjustedDays(file.days), volatilityWindows(file.days)];
  }
  const date = file.date ?? guessDate(file.contracts, "1403/08/22");
  expect(readCachedBoard({ chain: file, source: { way: "file", name: "" }, date })).toBeDefined();
  return underlyingBoards(file.contracts, date).map((board) => {
    const expiry = busiestExpiry(board);
    const position =
      board.price &&
      withOpening(emptyStrategy(boardMarket(board, board.price, expiry, 0.3), NO_FEES), expiry);
    return [strikeRows(board, expiry, 0.3), position];
  });
}

const imeRecord = {
  ...{
    ContractCode: "FSDY01C38000",
    ContractDescription:
      "قرارداد اختیار معامله خرید مبتنی بر قرارداد آتی زعفران نگین با قیمت اعمال 380000 ریال",
  },
  ...{ StrikePrice: 380000, LastTradingPersianDate: "1401/10/20", ContractSize: 100, DT: "1401/10/01" },
  ...{ TodaySettlementPrice: 3100000, OpenInterest: 12, TradesVolume: 3, RequiredMargin: 11300000 },
};
const imeFutures = {
  ContractCode: "SAFDY01",
  ContractDescription: "قرارداد آتی زعفران نگین",
  DT: "1401/10/01",
  TodaySettlementPrice: 410000,
};

const RECORDS = [JSON.parse(files.optionBoard()), JSON.parse(files.marketWatch()), [imeRecord, imeFutures]];
const table = files.delimited(files.FLAT_ROWS);
const page = `<table>${files.FLAT_ROWS.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table>`;
const TEXTS = [table, page, files.marketText(), files.historyExport(), files.optionBoard()];
const workbook = files.workbook([files.FLAT_ROWS]);
const BYTES = [
  workbook,
  gzipSync(strToU8(table), { mtime: 0 }),
  files.windows1256(table),
  Buffer.from(table, "utf16le"),
];

const MAKERS = {
  records: (random) => JSON.stringify(damagedValue(random, pick(random, RECORDS))),
  cells: (random) =>
    files.delimited(
      files.FLAT_ROWS.map((row) =>
        random() < 0.3
          ? Object.values({ ...damagedValue(random, row) }).map((cell) => JSON.stringify(cell))
          : row,
      ),
    ),
  text: (random) => damagedText(random, pick(random, TEXTS)),
  bytes: (random) => damagedBytes(random, Uint8Array.from(pick(random, BYTES))),
  workbooks(random) {
    const parts = unzipSync(workbook);
    const name = pick(random, Object.keys(parts));
    return zipSync({ ...parts, [name]: strToU8(damagedText(random, strFromU8(parts[name]))) });
  },
};

for (const [name, make] of Object.entries(MAKERS)) {
  fuzz(`a market file's ${name}`, { runs: 100, make, read: readMarketFile, use });
}
