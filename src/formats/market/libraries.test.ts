import { describe, expect, test } from "vitest";
import { readMarket } from "./read.ts";
import { delimited } from "./testing/files.ts";
import { asRows, imeFrame, LIBRARY_BOARDS, PAIR } from "./testing/libraries.ts";

const read = (text: string) => readMarket(Buffer.from(text));
const readJson = (value: unknown) => read(JSON.stringify(value));

const SAVED = {
  CSV: (records) => delimited(asRows(records)),
  "CSV with an index": (records) => delimited(asRows(records).map((row, at) => [at ? at - 1 : "", ...row])),
  JSON: (records) => JSON.stringify(records),
  "JSON lines": (records) => records.map((record) => JSON.stringify(record)).join("\n"),
  "JSON by columns": (records) =>
    JSON.stringify(
      Object.fromEntries(
        Object.keys(records[0]).map((name) => [name, { ...records.map((record) => record[name]) }]),
      ),
    ),
  "split JSON": (records) =>
    JSON.stringify({ columns: asRows(records)[0], index: [0, 1], data: asRows(records).slice(1) }),
};

describe.each(Object.entries(LIBRARY_BOARDS))("%s", (_, { records, lacks }) => {
  test.each(Object.entries(SAVED))("as %s", async (_, save) => {
    const contracts = PAIR.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !lacks.includes(name))),
    );
    const chain = await read(save(records));
    expect(chain).toMatchObject({ date: "1403/08/22", contracts, skipped: [] });
    expect(chain.unreadColumns).toBeUndefined();
  });
});

test.each([
  ["oxtapus options_mw", { last: "16920", previousClose: "16120", queue: "buy" }],
  ["BrsApi", { last: "16920", previousClose: "16120" }],
])("%s gives the underlying's day", async (name, day) => {
  expect((await readJson(LIBRARY_BOARDS[name].records)).contracts[0].underlyingDay).toEqual(day);
});

test("calls and puts in two lists are one board", async () => {
  const [call, put] = LIBRARY_BOARDS["algotik-tse list_options"].records;
  const chain = await readJson({ calls: [call], puts: [put], expiry_dates: ["1403/09/28"] });
  expect(chain.contracts).toMatchObject([{ type: "call" }, { type: "put" }]);
});

test("inner objects and the best level of an order book become columns", async () => {
  const order_book = [
    { ob_level: 1, bid_size: 30, bid_price: 1800 },
    { ob_level: 2, bid_size: 5, bid_price: 3 },
  ];
  const record = {
    name: "اختیارخ اهرم-16000-1403/09/28",
    final: 1850,
    underlying: { price: 16570 },
    order_book,
  };
  expect((await readJson([{ ...record, expiry: Date.UTC(2024, 11, 18) }])).contracts).toMatchObject([
    { close: "1850", bid: "1800", bidSize: 30, underlyingPrice: "16570", expiry: "1403/09/28" },
  ]);
});

test("a bad record of a feed is listed, and the rest are read", async () => {
  const [call, put] = LIBRARY_BOARDS.BrsApi.records;
  const chain = await readJson([call, null, { ...put, pc: "بسته" }, { ...put, qd1: "?" }]);
  expect(chain.contracts).toMatchObject([{ type: "call" }, { type: "put", bid: "740", bidSize: null }]);
  expect(chain.skipped).toMatchObject([{}, { reason: "unreadable-cell", field: "close" }]);
});

test.each([
  [
    "oxtapus hist_price",
    "date,ins_code,open,high,low,close,final,y_final,volume,value,trade_count",
    "2024-11-12,12,1,9,1,2440,2420,1200,5,5,5",
  ],
  [
    "oxtapus daily prices",
    "isin,symbol,trading_date,open_price,close_price,last_price,previous_close_price,price_change,trade_value",
    "IRO1IKCO0001,خودرو,2024-11-12,1,2420,2440,1200,9,5",
  ],
  [
    "BrsApi",
    "date,time,tno,tvol,tval,pmin,pmax,py,pf,pl,plc,plp,pc,pcc,pcp",
    "1403-08-22,12:29:59,5,5,5,1,9,1200,1,2440,1,1,2420,1,1",
  ],
])("the history of %s takes the closing price, not the last trade", async (_, header, row) => {
  const history = await read(`${header}\n${row}\n`);
  expect(history.days).toMatchObject([{ date: "1403/08/22", close: "2420", previousClose: "1200" }]);
  expect(history.unreadColumns).toBeUndefined();
});

test.each([
  [
    "algotik-tse",
    "J-Date,Open,High,Low,Close,Adj Close,Volume,No.,Value,Weekday_fa,Ticker",
    "1403-08-22,1,9,1,2440,2420,5,5,5,سه شنبه,خودرو",
  ],
  [
    "tse-option",
    "Date,Open,High,Low,Close,Volume,Adj Open,Adj High,Adj Low,Adj Close,JDate",
    "2024-11-12,1,9,1,4840,5,1,9,1,2420,1403-08-22",
  ],
])("the history of %s takes the adjusted close", async (_, header, row) => {
  const history = await read(`${header}\n${row}\n`);
  expect(history.days).toMatchObject([{ date: "1403/08/22", close: "2420" }]);
  expect(history.unreadColumns).toBeUndefined();
});

test("tse-option's chain is read whole once it has a date", async () => {
  const header =
    "Symbol,Strike Price,Status,Maturity(day),Size,Open Interest,Bid,Ask,Initial Margin,Delta,IV,Leverage,BSM,%Price/BSM,Stock";
  const row = "ضهرم9001,16000,ITM,36,1300,5200,1800,1900,5200000,0.6,%61.2,5.2,1600,%-18.7,اهرم";
  const chain = await readMarket(Buffer.from(`${header}\n${row}\n`), { date: "1403/08/22" });
  expect(chain.contracts).toMatchObject([{ expiry: "1403/09/28", size: 1300, bid: "1800", ask: "1900" }]);
  expect(chain.unreadColumns).toBeUndefined();
});

describe("IME's live board", () => {
  const call = {
    ...{
      symbol: "FSDY01C38000",
      close: "4200000",
      last: "4300000",
      bid: "4100000",
      bidSize: 6,
      ask: null,
      askSize: null,
    },
    ...{ volume: 9, tradedToday: true, underlyingPrice: "410000", underlyingDay: { last: "415000" } },
  };

  test.each(
    Object.entries({
      "a frame": JSON.stringify(imeFrame(4100000)),
      "a frame's messages": JSON.stringify(imeFrame(4100000).M),
      "a log of frames, of which the last counts": [imeFrame(4000000), {}, imeFrame(4100000)]
        .map((frame) => JSON.stringify(frame))
        .join("\n"),
    }),
  )("in %s", async (_, text) => {
    expect(await read(text)).toMatchObject({
      date: "1401/09/29",
      contracts: [call],
      skipped: [],
      otherRows: 1,
    });
  });

  test("a bad record is listed", async () => {
    expect(await readJson(imeFrame(4100000, 7))).toMatchObject({
      contracts: [call],
      skipped: [{ row: 2, reason: "not-a-row" }],
    });
  });

  test("a frame of other markets has no rows", async () => {
    await expect(readJson({ M: imeFrame(1).M.slice(0, 2) })).rejects.toMatchObject({
      code: "market-no-rows",
    });
  });
});
