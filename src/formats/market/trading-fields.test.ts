import { expect, test } from "vitest";
import { readMarketFile } from "../../index.ts";
import { readMarket } from "./read.ts";
import { delimited, optionBoard, optionBoardRecords } from "./testing/files.ts";

// Last prices, sizes, volumes and the underlying's day.

const NAME = "اختیارخ اهرم-16000-1403/09/28";
const first = async (text: string) => (await readMarket(Buffer.from(text))).contracts[0];
const board = (fields: object) => optionBoard([{ ...optionBoardRecords()[1], ...fields }]);
const FULL = {
  priceYesterday_C: 1700,
  qTitMeDem_C: 30,
  qTitMeOf_C: 45,
  qTotTran5J_C: 4200,
  pDrCotVal_UA: 16600,
  priceYesterday_UA: 16120,
};
const READ = { last: "1857", previousClose: "1700", bidSize: 30, askSize: 45, volume: 4200 };

test("the option board has them all but the ISIN, and the library keeps the day's context to itself", async () => {
  const contract = await first(board(FULL));
  expect(contract).toMatchObject({ ...READ, isin: null });
  expect(contract.underlyingDay).toEqual({ last: "16600", previousClose: "16120" });
  const { previousClose: _, underlyingDay: __, ...published } = contract;
  expect((await readMarketFile(board(FULL))).contracts[0]).toEqual(published);
});

test.each([
  ["a size without its quote", { pMeDem_C: 0 }, { bid: null, bidSize: null, askSize: 45 }],
  [
    "bad values",
    { qTitMeDem_C: -3, qTitMeOf_C: 2.5, pDrCotVal_C: "?", qTotTran5J_C: {} },
    { close: "1850", bidSize: null, askSize: null, last: null, volume: null },
  ],
  ["volume without a count of trades", { zTotTran_C: undefined }, { tradedToday: true }],
  ["no volume and no count", { zTotTran_C: undefined, qTotTran5J_C: 0 }, { tradedToday: false, volume: 0 }],
  ["a real trade at 1", { pClosing_C: 1, pDrCotVal_C: 1 }, { close: "1", last: "1" }],
])("%s", async (_, fields, expected) => {
  expect(await first(board({ ...FULL, ...fields }))).toMatchObject(expected);
});

test("the placeholder of 1 is no last price, and no previous close on the first day of trading", async () => {
  const untraded = await first(
    board({ pClosing_C: 1, pDrCotVal_C: 1, priceYesterday_C: 1, oP_C: 0, zTotTran_C: 0 }),
  );
  expect([untraded.last, untraded.previousClose]).toEqual([null, undefined]);
  expect((await first(board({ priceYesterday_C: 1 }))).previousClose).toBeUndefined();
});

const WHOLE_MARKETS = {
  text: (bid: number, ask: number) =>
    `@@1,IRT1AHRM0001,اهرم,صندوق,1,0,16570,16600,5,9,0,0,0,16120,,1,5,3,68,16920.00,15320.00,9,305;2,IRO9AHRM9001,ضهرم9001,${NAME},1,0,1850,1857,5,4200,0,0,0,1700,,1,5,3,68,9999,1,1000,311@1,1,1,1,${bid},${ask},7,7;2,2,1,1,5,9999,1,1;2,1,2,3,1800,1900,30,45@1`,
  JSON: (pmd: number, pmo: number) =>
    JSON.stringify([
      {
        lva: "اهرم",
        lvc: "صندوق",
        insID: "IRT1AHRM0001",
        pcl: 16570,
        pdv: 16600,
        py: 16120,
        pMax: 16920,
        pMin: 15320,
        pmd,
        pmo,
      },
      {
        lva: "ضهرم9001",
        lvc: NAME,
        insID: "IRO9AHRM9001",
        pcl: 1850,
        pdv: 1857,
        py: 1700,
        qtj: 4200,
        pmd: 1800,
        pmo: 1900,
        blDs: [
          { qmd: 30, qmo: 45 },
          { qmd: 1, qmo: 1 },
        ],
      },
    ]),
};

test.each(Object.entries(WHOLE_MARKETS))(
  "the whole market as %s shows the underlying's queue",
  async (_, write) => {
    const books = [
      [16920, 0, "buy"],
      [0, 15320, "sell"],
      [16910, 0, "none"],
      [16910, 16920, "none"],
      [0, 0, "none"],
    ] as const;
    for (const [bid, ask, queue] of books) {
      expect(await first(write(bid, ask))).toMatchObject({
        ...READ,
        isin: "IRO9AHRM9001",
        underlyingDay: { last: "16600", previousClose: "16120", queue },
      });
    }
  },
);

test.each([
  ["حجم", "قیمت خرید", "قیمت فروش", "حجم"],
  ["خرید - حجم", "خرید - قیمت", "فروش - قیمت", "فروش - حجم"],
  ["BidVolume1", "BidPrice1", "AskPrice1", "AskVolume1"],
  ["best_demand_vol", "best_demand_price", "best_supply_price", "best_supply_vol"],
  ["حجم بهترین سفارش خرید", "قیمت بهترین سفارش خرید", "قیمت بهترین سفارش فروش", "حجم بهترین سفارش فروش"],
])("%s, %s, %s and %s are the best quotes", async (...header) => {
  const contract = await first(
    delimited([
      ["نام", ...header],
      [NAME, 30, 1800, 1900, 45],
    ]),
  );
  expect(contract).toMatchObject({ bid: "1800", bidSize: 30, ask: "1900", askSize: 45, volume: null });
});

test("with last prices alone the screen asks, and the library gives them as they are", async () => {
  const table = delimited([
    ["نام", "آخرین قیمت"],
    [NAME, 1857],
  ]);
  expect(await readMarket(Buffer.from(table))).toMatchObject({ kind: "question", columns: ["name", "last"] });
  expect((await readMarketFile(table)).contracts).toMatchObject([{ last: "1857", close: null }]);
});
