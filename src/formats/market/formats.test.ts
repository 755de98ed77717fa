import { describe, expect, test } from "vitest";
import { readMarketFile } from "../public/market.ts";
import * as files from "./testing/files.ts";

const { CONTRACTS, LISTINGS } = files;

describe("TSETMC's boards", () => {
  test.each([
    ["the option board", files.optionBoard(), "1403/08/22", []],
    ["the flattened board", files.delimited(files.FLAT_ROWS), "1403/08/22", []],
    ["the whole market as text", files.marketText(), "1403/08/22", ["embedded-put"]],
    ["the whole market as JSON", files.marketWatch(), null, ["embedded-put"]],
  ])("%s gives the same contracts", async (_, text, date, reasons) => {
    const skipped = reasons.map((reason) => ({ reason, row: 2, text: "همبین102" }));
    expect(await readMarketFile(text)).toMatchObject({ kind: "chain", date, contracts: CONTRACTS, skipped });
  });

  test("a close of 1 is a price where someone holds the contract, though nobody traded that day", async () => {
    const [record] = files.optionBoardRecords();
    const { contracts } = await readMarketFile(
      files.optionBoard([{ ...record, pClosing_C: 1, zTotTran_C: 0 }]),
    );
    expect(contracts[0]).toMatchObject({ close: "1", tradedToday: false, openInterest: 900 });
  });

  test("a strike may list one side, and a bad record spoils only itself", async () => {
    const [first, second, third] = files.optionBoardRecords();
    const records = [
      { ...first, lVal18AFC_C: null, lVal30_C: null },
      null,
      { ...second, pClosing_P: -5 },
      third,
    ];
    const { contracts, skipped } = await readMarketFile(files.optionBoard(records));
    expect(contracts.map(({ symbol }) => symbol)).toEqual(["ضهرم9001", "ضهرم9002", "طهرم9000", "طهرم9002"]);
    expect(skipped).toMatchObject([
      { row: 2, reason: "not-a-row" },
      { row: 3, text: "طهرم9001", reason: "negative-cell", field: "close", value: "-5" },
    ]);
  });

  test.each([
    ["a known short name", "ص.دارا", "دارا يكم", "IRT1DARA0001", "دارا یکم"],
    ["the ISIN", "هرمك", "اهرم", "IRT1AHRM0001", "اهرم"],
    ["another spelling", "هايوب", "هاي وب", "IRO1HWEB0001", "های وب"],
  ])("an option finds its underlying by %s", async (_, written, symbol, isin, underlying) => {
    const option = { ...LISTINGS[2], name: `اختيارخ ${written}-14000-14030928` };
    for (const write of [files.marketText, files.marketWatch]) {
      const { contracts } = await readMarketFile(write([option, { ...LISTINGS[0], symbol, isin }]));
      expect(contracts).toMatchObject([{ underlying, underlyingPrice: "16570" }]);
    }
  });

  test("an underlying that the file lacks has no price", async () => {
    const { contracts } = await readMarketFile(files.marketText([LISTINGS[2]]));
    expect(contracts).toMatchObject([{ underlying: "اهرم", underlyingPrice: null }]);
  });

  test("fields added at the end of a row change nothing", async () => {
    const longer = files.marketText().replace(/,(31[12])(?=[;@])/g, ",$1,7,8");
    expect((await readMarketFile(longer)).contracts).toMatchObject(CONTRACTS);
  });
});

describe("IME's records", () => {
  const goods = "مبتنی بر قرارداد آتی صندوق طلای لوتوس سررسید دی ماه 1403 با قیمت اعمال 320،000 ریال";
  const side = (prefix, letter, word, price) => ({
    [`${prefix}ContractCode`]: `FEDY03${letter}32`,
    [`${prefix}ContractDescription`]: `قرارداد اختیار معامله ${word} ${goods}`,
    [`${prefix}LastTradingPersianDate`]: "1403/10/16",
    [`${prefix}ContractSize`]: 1,
    [`${prefix}LastSettlementPrice`]: price,
    [`${prefix}BidPrice1`]: null,
    [`${prefix}RequiredMargin`]: 99_000_000,
  });
  const LastUpdate = "2024-12-02T17:00:03.41";
  const futures = {
    ContractCode: "ETCDY03",
    ContractDescription: "قرارداد آتی صندوق طلای لوتوس تحویل دی ماه 1403",
    ContractSize: 1000,
    LastSettlementPrice: 350_000,
    LastUpdate,
  };
  const strike = {
    StrikePrice: 320_000,
    CommodityGroup: "ETCDY03",
    LastUpdate,
    ...side("Call", "C", "خرید", 41_000_000),
    ...side("Put", "P", "فروش", 900_000),
  };

  test.each([
    ["bare", [futures, strike]],
    ["archived", [{ record: strike }, { record: futures }]],
  ])("the live board, %s, takes its price and size from the futures", async (_, records) => {
    const terms = {
      strike: "320000",
      size: 1000,
      expiry: "1403/10/16",
      underlyingPrice: "350000",
      bid: null,
    };
    expect(await readMarketFile(JSON.stringify(records))).toMatchObject({
      date: "1403/09/12",
      contracts: [
        { ...terms, type: "call", close: "41000000", ime: { onFutures: true, margin: "99000000" } },
        { ...terms, type: "put", close: "900000" },
      ],
      otherRows: 1,
    });
  });

  test("the daily report's strike is its description's, whatever the symbol's multiplier", async () => {
    const row = {
      ContractCode: "CUDY05P420",
      ContractDescription:
        "قرارداد اختیار معامله فروش مس کاتد سررسید دی ماه 1405 با قیمت اعمال 42,000,000 ریال",
      LastSettlementPrice: 4_000_000,
      TodaySettlementPrice: 4_100_000,
      DT: "1405/08/09",
      DeliveryDate: "1405/11/02",
    };
    const expected = {
      underlying: "مس کاتد",
      strike: "42000000",
      expiry: "1405/11/02",
      close: "4100000",
      sizeAssumed: true,
      ime: { onFutures: false },
    };
    for (const text of [
      JSON.stringify({ rows: [row] }),
      files.delimited([Object.keys(row), Object.values(row)]),
    ]) {
      expect((await readMarketFile(text)).contracts).toMatchObject([expected]);
    }
  });

  test("a saffron symbol in a table is a contract of 100 grams", async () => {
    const { contracts } = await readMarketFile(
      "نماد,قیمت اعمال,سررسید,قیمت تسویه\nFSDY01C38000,380000,1401/10/20,3500000\n",
    );
    expect(contracts).toMatchObject([{ type: "call", size: 100, ime: { goods: "saffron" } }]);
  });

  test("futures alone are no board", async () => {
    await expect(readMarketFile(JSON.stringify([futures]))).rejects.toMatchObject({
      code: "market-futures-only",
    });
  });
});

describe("histories", () => {
  const DATES = "12 13 14 15 26 27 28".split(" ").map((day) => `1403/08/${day}`);
  const DAYS = files.PAST.map(([, close, before], index) => ({
    date: DATES[index],
    close: String(close),
    previousClose: String(before),
  }));
  const table = (header, row) => files.delimited([header.split(","), ...files.PAST.map(row)]);
  const reordered = (order) =>
    table("Date,Close,Yesterday", ([date, ...rest]) => [date.replace(/(....)-(..)-(..)/, order), ...rest]);

  test.each([
    ["TSETMC's export, whose OPEN is yesterday's close", files.historyExport()],
    [
      "a library's, whose adjClose is the close",
      table("date,open,adjClose,yesterday,close", ([date, close, before]) => [date, 5, close, before, 3]),
    ],
    [
      "a Persian table",
      table("تاریخ,قیمت پایانی,قیمت دیروز", ([, ...rest], index) => [DATES[index], ...rest]),
    ],
    [
      "TSETMC's JSON",
      JSON.stringify({
        closingPriceDaily: files.PAST.map(([date, pClosing, priceYesterday]) => ({
          dEven: Number(date.replace(/-/g, "")),
          pClosing,
          priceYesterday,
        })),
      }),
    ],
    ["dates with the day first", reordered("$3/$2/$1")],
    ["dates with the month first", reordered("$2/$3/$1")],
    [
      "Excel's day numbers",
      table("Date,Close,Yesterday", ([date, ...rest]) => [Date.parse(date) / 864e5 + 25569, ...rest]),
    ],
  ])("%s", async (_, text) => {
    expect(await readMarketFile(text)).toMatchObject({
      kind: "history",
      days: DAYS,
      adjusted: true,
      skipped: [],
    });
  });

  test("without previous closes, each day follows the one before, and the history says so", async () => {
    const { days, adjusted } = await readMarketFile(
      table("Date,Open,Close", ([date, close]) => [date, 5, close]),
    );
    expect(days.map(({ previousClose }) => previousClose)).toEqual([
      null,
      ...DAYS.slice(0, -1).map(({ close }) => close),
    ]);
    expect(adjusted).toBe(false);
  });

  test("a repeated day, a close of zero and a day that does not exist are listed", async () => {
    const { days, skipped } = await readMarketFile(
      "date,close\n1403/08/12,5\n1403/08/12,6\n1403/08/13,0\n1403/08/31,7\n",
    );
    expect(days).toHaveLength(1);
    expect(skipped.map(({ row, reason }) => [row, reason])).toEqual([
      [3, "repeated-day"],
      [4, "zero-cell"],
      [5, "unreadable-cell"],
    ]);
  });

  test("dates that read two ways are refused, not guessed", async () => {
    await expect(readMarketFile("date,close\n03/04/2024,5\n04/04/2024,6\n")).rejects.toMatchObject({
      details: { reason: "day-or-month" },
    });
  });
});
