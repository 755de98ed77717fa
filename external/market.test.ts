import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { expiriesOf } from "../src/engine/instruments/index.ts";
import { adjustedDays, guessDate, underlyingBoards } from "../src/engine/market/index.ts";
import { NO_FEES } from "../src/engine/rules/index.ts";
import { boardMarket, emptyStrategy, withOpening } from "../src/engine/strategies/index.ts";
import { writeStrategy } from "../src/formats/documents/strategy.ts";
import { readMarket } from "../src/formats/market/read.ts";
import { windows1256 } from "../src/formats/market/testing/files.ts";
import { analyzeStrategy, parseContract, readMarketFile } from "../src/index.ts";

const bytesOf = (name: string) => readFileSync(join(process.env.EKHTIAR_SHARED, "market", name));
const read = (name: string) => readMarketFile(bytesOf(name));

const BOARDS = [
  ["GetInstrumentOptionMarketWatch_excerpt.json", 10],
  ["GetInstrumentOptionMarketWatch_2024-11-12_rebuilt.json", 1982],
  ["options_2024-03-18.csv", 1996],
  ["options_2024-11-12.csv", 1982],
  ["MarketWatchInit_1400-11-25.txt", 253],
  ["MarketWatchPlus_23cols_2024-02.txt", 523],
  ["GetMarketWatch_2025-04.json", 1221],
] as const;

test.each(BOARDS)("%s holds %i contracts, each with its underlying's price", async (name, count) => {
  const chain = await read(name);
  expect(chain.contracts).toHaveLength(count);
  expect(chain.skipped.filter(({ reason }) => reason !== "embedded-put")).toEqual([]);
  expect(chain.contracts.filter(({ underlyingPrice }) => underlyingPrice === null)).toEqual([]);
  expect(await readMarketFile(windows1256(bytesOf(name).toString()))).toEqual(chain);
});

test.each(BOARDS)("every month of every underlying in %s opens as a sound strategy", async (name) => {
  const { contracts, date } = await read(name);
  const boards = underlyingBoards(contracts, date ?? guessDate(contracts, "1499/01/01"));
  expect(boards.flatMap((board) => board.contracts)).toHaveLength(contracts.length);
  for (const board of boards) {
    for (const expiry of expiriesOf(board.contracts)) {
      const empty = emptyStrategy(boardMarket(board, board.price, expiry, 0.3), NO_FEES);
      const analysis = analyzeStrategy(writeStrategy(withOpening(empty, expiry)));
      expect(JSON.stringify(analysis)).not.toMatch(/NaN|Infinity/);
    }
  }
});

test.each(["options_2024-03-18.csv", "options_2024-11-12.csv"])(
  "names and columns agree in %s",
  async (name) => {
    const { contracts } = await read(name);
    const rows = Papa.parse(bytesOf(name).toString(), { header: true, skipEmptyLines: true }).data;
    const fromNames = await readMarketFile(rows.map((row) => `${row.name}\n`).join(""));
    rows.forEach((row, index) => {
      const { type, strike, expiry, underlying, close } = contracts[index];
      expect([type, strike]).toEqual([row.option_type, row.strike_price]);
      expect(parseContract(row.name)).toMatchObject({ type, strike, expiry });
      expect(fromNames.contracts[index].underlying).toBe(underlying);
      const neverTraded = row.close_price === "1" && row.trades_num === "0" && row.open_positions === "0";
      expect(close).toBe(neverTraded ? null : row.close_price);
    });
  },
);

test("the two files of one day give equal boards", async () => {
  const flat = await read("options_2024-11-12.csv");
  expect(flat.date).toBe("1403/08/22");
  expect(await read("GetInstrumentOptionMarketWatch_2024-11-12_rebuilt.json")).toEqual(flat);
});

/** Each file's options, taken apart here by the field lists of the formats and not by the readers. */
function rawRows(name: string) {
  const text = bytesOf(name).toString();
  if (name.endsWith(".csv")) {
    return Papa.parse(text, { header: true, skipEmptyLines: true }).data.map((row) => ({
      ...{
        symbol: row.ticker,
        isin: null,
        close: row.close_price,
        last: row.last_price,
        before: row.yesterday_price,
      },
      ...{ bid: row.bid_price, bidSize: row.bid_volume, ask: row.ask_price, askSize: row.ask_volume },
      ...{ volume: row.trades_volume, held: row.open_positions },
    }));
  }
  if (name.endsWith(".txt")) {
    const [prices, book] = text
      .split("@")
      .slice(2, 4)
      .map((part) => part.split(";").map((row) => row.split(",")));
    return prices.map((row) => {
      const [, , , , bid = 0, ask = 0, bidSize, askSize] =
        book.find(([code, level]) => code === row[0] && level === "1") ?? [];
      const prices = { close: row[6], last: row[7], before: row[13], top: row[19], bottom: row[20] };
      return { symbol: row[2], isin: row[1], ...prices, volume: row[9], bid, ask, bidSize, askSize };
    });
  }
  const { marketwatch, instrumentOptMarketWatch } = JSON.parse(text);
  return (
    marketwatch?.map((row) => ({
      ...{
        symbol: row.lva,
        isin: row.insID,
        close: row.pcl,
        last: row.pdv,
        before: row.py,
        volume: row.qtj,
        top: row.pMax,
        bottom: row.pMin,
      },
      ...{ bid: row.blDs[0].pmd, bidSize: row.blDs[0].qmd, ask: row.blDs[0].pmo, askSize: row.blDs[0].qmo },
    })) ??
    instrumentOptMarketWatch.flatMap((row) =>
      ["C", "P"].map((side) => {
        const names = {
          symbol: "lVal18AFC",
          close: "pClosing",
          last: "pDrCotVal",
          before: "priceYesterday",
          volume: "qTotTran5J",
          held: "oP",
          bid: "pMeDem",
          bidSize: "qTitMeDem",
          ask: "pMeOf",
          askSize: "qTitMeOf",
        };
        return {
          isin: null,
          ...Object.fromEntries(Object.entries(names).map(([key, field]) => [key, row[`${field}_${side}`]])),
        };
      }),
    )
  );
}

const rawBySymbol = (name: string) =>
  new Map(
    rawRows(name)
      .reverse()
      .map((row) => [row.symbol.trim().replace(/ي/g, "ی").replace(/ك/g, "ک"), row]),
  );

test.each(BOARDS)("%s gives each contract's last price, sizes, volume and ISIN", async (name) => {
  const raw = rawBySymbol(name);
  const chain = await readMarket(bytesOf(name));
  expect(chain.unreadColumns).toBeUndefined();
  for (const contract of chain.contracts) {
    const row = raw.get(contract.symbol);
    const neverTraded = +row.close === 1 && +row.last === 1 && !+row.volume && !+row.held;
    expect(contract).toMatchObject({
      isin: row.isin,
      last: neverTraded || !+row.last ? null : String(+row.last),
      bidSize: +row.bid ? +row.bidSize : null,
      askSize: +row.ask ? +row.askSize : null,
      volume: +row.volume,
      tradedToday: +row.volume > 0,
    });
    if (+row.before > 1) expect(contract.previousClose).toBe(String(+row.before));
    else if (neverTraded) expect(contract.previousClose).toBeUndefined();
  }
});

test.each(BOARDS.slice(4))("%s gives each underlying's day and queue", async (name) => {
  const raw = rawBySymbol(name);
  for (const { underlying, underlyingDay } of (await readMarket(bytesOf(name))).contracts) {
    const { last, before, bid, ask, top, bottom } = raw.get(underlying);
    // Orders outside the band stay in the book, and cannot trade.
    const [bids, asks] = [+bid >= +bottom, +ask > 0 && +ask <= +top];
    const queue = +bid === +top && !asks ? "buy" : +ask === +bottom && !bids ? "sell" : "none";
    expect(underlyingDay).toEqual({ last: String(+last), previousClose: String(+before), queue });
  }
});

test.each(BOARDS)("a symbol of %s alone gives its underlying, or is marked as a stem", async (name) => {
  const { contracts } = await read(name);
  const rows = contracts.map(({ symbol, strike, expiry }) => `${symbol},${strike},${expiry}\n`);
  const bare = await readMarketFile(`symbol,strike,expiry\n${rows.join("")}`);
  const wrong = bare.contracts.filter(({ underlying }, at) => underlying !== contracts[at].underlying);
  // Each treasury bill is an underlying of its own, under one stem.
  expect(
    wrong.filter(({ underlying, underlyingIsStem }) => underlying !== "اخزا" || !underlyingIsStem),
  ).toEqual([]);
});

test.each([
  ["export_khodro.csv", 4238],
  ["export_shasta.csv", 252],
  ["pytse_ahrom.csv", 428],
])("%s holds %i days, oldest first", async (name, count) => {
  const { days, skipped } = await read(name);
  const dates = days.map(({ date }) => date);
  expect(dates).toEqual([...new Set(dates)].sort());
  expect([days.length, skipped]).toEqual([count, []]);
});

test("Khodro's capital increase of 1399 is a gain", async () => {
  const { days } = await read("export_khodro.csv");
  const at = days.findIndex(({ date }) => date === "1399/02/27");
  expect(days.slice(at - 1, at + 1)).toMatchObject([
    { close: "11575" },
    { close: "1174", previousClose: "587" },
  ]);
  const [before, after] = adjustedDays(days).slice(at - 1);
  expect(after.adjustedClose / before.adjustedClose).toBeCloseTo(2, 9);
});

test("IME's records give their options, and the futures their price", async () => {
  const { contracts } = await read("ime_board_records.json");
  expect(contracts).toHaveLength(6);
  expect(contracts[4]).toMatchObject({
    symbol: "FEDY03C30",
    strike: "300000",
    size: 1000,
    underlyingPrice: "356710",
  });
  expect((await read("ime_options_excerpt.json")).contracts).toMatchObject([
    { type: "call", strike: "31000", size: 10, expiry: "1406/01/21", last: "20800", volume: 850200 },
    { type: "put", strike: "39000000", expiry: "1405/10/29", last: null, volume: 0, tradedToday: false },
  ]);
});

test.each([
  ["ime_saffron_futures_excerpt.json", "market-futures-only"],
  ["GetInstrumentOption_sample.json", "market-unknown-format"],
])("%s holds no board: %s", async (name, code) => {
  await expect(read(name)).rejects.toMatchObject({ code });
});
