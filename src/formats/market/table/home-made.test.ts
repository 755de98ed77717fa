import { expect, test } from "vitest";
import { readMarket } from "../read.ts";
import { delimited } from "../testing/files.ts";

// Tables laid out for the eye, as people and brokers make them.

const CALL = "اختیارخ اهرم-16000-1403/09/28";
const PUT = "اختیارف اهرم-16000-1403/09/28";
const EXPIRY = "1403/09/28";
const read = (rows: unknown[][], options?) => readMarket(Buffer.from(delimited(rows, "\t")), options);

const CLOSES = [
  { type: "call", strike: "16000", expiry: EXPIRY, close: "1850" },
  { type: "put", strike: "16000", expiry: EXPIRY, close: "760" },
];
const QUOTES = [
  { type: "call", bid: "1800", ask: "1900" },
  { type: "put", bid: "740", ask: "780" },
];

test.each(
  Object.entries({
    "a price column for each type": [
      ["قیمت اعمال", "سررسید", "قیمت اختیار خرید", "قیمت اختیار فروش"],
      [16000, EXPIRY, 1850, 760],
    ],
    "types alone as headers": [
      ["Call", "Strike", "Put", "Expiry"],
      [1850, 16000, 760, "2024-12-18"],
    ],
    "the day's change in the price's cell": [
      ["نام", "سررسید", "قیمت پایانی"],
      [CALL, `${EXPIRY} (36 روز)`, "1,850 (2.5%)"],
      [PUT, EXPIRY, "۷۶۰ -۱٫۲٪"],
    ],
    "tomans named only in the title": [["ارقام به تومان"], ["نام", "قیمت پایانی"], [CALL, 185], [PUT, 76]],
    "merged cells": [
      ["سررسید", "قیمت اعمال", "نوع", "پایانی"],
      [EXPIRY, 16000, "کال", 1850],
      ["", "", "پوت", 760],
    ],
    "the side written before the type": [
      ["نوع", "اعمال", "سررسید", "پایانی"],
      ["فروش اختیار خرید", 16000, EXPIRY, 1850],
      ["خرید اختیار فروش", 16000, EXPIRY, 760],
    ],
    "the side under «نوع», beside names": [
      ["نام", "نوع", "پایانی"],
      [CALL, "فروش", 1850],
      [PUT, "خرید", 760],
    ],
  }),
)("%s", async (_, rows) => {
  expect(await read(rows)).toMatchObject({ contracts: CLOSES, skipped: [] });
});

test.each(
  Object.entries({
    "groups over their volumes and prices": [
      ["نام", "قیمت پایانی", "", "خرید", "", "فروش", ""],
      ["", "درصد", "مقدار", "حجم", "قیمت", "قیمت", "حجم"],
      [CALL, 1.5, 1850, 30, 1800, 1900, 40],
      [PUT, 1.5, 760, 30, 740, 780, 40],
    ],
    "the types over their sides": [
      ["", "اختیار خرید", "", "", "", "اختیار فروش", "", ""],
      ["سررسید", "پایانی", "خرید", "فروش", "قیمت اعمال", "پایانی", "خرید", "فروش"],
      [EXPIRY, 1850, 1800, 1900, 16000, 760, 740, 780],
    ],
  }),
)("a header of two rows: %s", async (_, rows) => {
  const { contracts, skipped } = await read(rows);
  expect(contracts).toMatchObject(CLOSES);
  expect([contracts, skipped]).toMatchObject([QUOTES, []]);
});

test("one side's price is never given to the other, and its fault spoils only itself", async () => {
  const { contracts, skipped } = await read([
    ["نماد", "قیمت پایانی", "قیمت اعمال", "سررسید", "نماد", "تغییر"],
    ["ضهرم9001", 1850, 16000, EXPIRY, "طهرم9001", 2],
    ["ضهرم9002", "بسته", 18000, EXPIRY, "طهرم9002", 3],
  ]);
  expect(contracts).toMatchObject([
    { symbol: "ضهرم9001", underlying: "اهرم", close: "1850" },
    { symbol: "طهرم9001", close: null },
    { symbol: "طهرم9002", close: null },
  ]);
  expect(skipped).toMatchObject([{ row: 3, field: "close" }]);
});

test("a cell that is merely missing is not taken for a merged one", async () => {
  const rows = [14000, "", 18000].map((strike) => ["call", strike, EXPIRY, 900]);
  const { skipped } = await read([["type", "strike", "expiry", "close"], ...rows]);
  expect(skipped).toMatchObject([{ row: 3, reason: "empty-cell", field: "strike" }]);
});

test("a second table is not read under the first one's header", async () => {
  const chain = await read([
    ["نام", "پایانی", "حجم"],
    [CALL, 1850, 30],
    [],
    ["نام", "حجم", "پایانی"],
    [PUT, 40, 760],
  ]);
  expect(chain.contracts).toMatchObject([CLOSES[0]]);
  expect(chain.skipped.map(({ reason }) => reason)).toEqual(["other-table", "other-table"]);
});

test("of a contract's several days, the last is on the board", async () => {
  const days = [
    ["1403/08/22", CALL, 1850],
    ["1403/08/21", CALL, 1800],
  ];
  expect(await read([["تاریخ", "نام", "قیمت پایانی"], ...days])).toMatchObject({
    date: "1403/08/22",
    contracts: [CLOSES[0]],
    skipped: [{ row: 3, reason: "earlier-day" }],
  });
});

test("days under «سررسید» date the table", async () => {
  const chain = await read([
    ["نام", "سررسید", "پایانی"],
    [CALL, "36 روز", 1850],
  ]);
  expect(chain).toMatchObject({ date: "1403/08/22", contracts: [CLOSES[0]] });
});

test.each(
  Object.entries({
    "a portfolio's purchase prices": [
      ["نام", "تعداد", "قیمت خرید"],
      [CALL, 5, 1850],
    ],
    "«خرید» above «فروش»": [
      ["نام", "خرید", "فروش"],
      [CALL, 1900, 1800],
    ],
  }),
)("%s are not taken for bids unasked", async (_, rows) => {
  expect((await read(rows)).kind).toBe("question");
});

test("lines of a message split after the name", async () => {
  const { contracts } = await read([[`${CALL}  1,850`], [`${PUT} 760`]], { columns: ["name", "close"] });
  expect(contracts).toMatchObject(CLOSES);
});

test("TSE's symbols alone are refused with no question, and saffron's give their strike", async () => {
  await expect(
    read([
      ["نماد", "پایانی"],
      ["ضهرم9001", 1850],
    ]),
  ).rejects.toMatchObject({ code: "market-columns-lacking" });
  const { contracts } = await read([
    ["نماد", "سررسید", "قیمت تسویه"],
    ["FSDY01C38000", "1401/10/20", 4_200_000],
  ]);
  expect(contracts).toMatchObject([{ strike: "380000", size: 100, close: "4200000" }]);
});

test("yesterday's price is set against the plain close, not the adjusted one", async () => {
  const { days } = await read([
    ["Date", "Final", "Yesterday", "Adj Final"],
    ["1403-08-21", 2020, 2000, 1010],
  ]);
  expect(days).toEqual([{ date: "1403/08/21", close: "2020", previousClose: "2000" }]);
});

test("an empty column of yesterday's prices does not make a history adjusted", async () => {
  const rows = [
    ["تاریخ", "قیمت پایانی", "قیمت دیروز"],
    ["1403/09/27", 470, ""],
    [EXPIRY, 480, ""],
  ];
  expect(await read(rows)).toMatchObject({ adjusted: false, days: [{}, { previousClose: "470" }] });
});

test("a rule of dashes under the header spoils none of its labels", async () => {
  const rows = [
    ["<DTYYYYMMDD>", "<FIRST>", "<CLOSE>", "<PER>", "<OPEN>"],
    ["-", "-", "-", "", "-"],
    [20241218, 475, 480, "D", 235],
  ];
  expect(await read(rows)).toMatchObject({ days: [{ close: "480", previousClose: "235" }] });
});

test("a messenger's code fence is no row", async () => {
  const rows = [["```tsv"], ["نام", "پایانی"], [CALL, 1850], [PUT, 760], ["```"]];
  expect(await read(rows)).toMatchObject({ contracts: CLOSES, skipped: [] });
});

test("an exchange's records, saved from a spreadsheet, are read in its spelling", async () => {
  const header = ["lVal18AFC_C", "lVal30_C", "endDate", "strikePrice", "pClosing_C"];
  const row = ["ضهرم9001", CALL, "12/18/2024", "16.000", "1.850"];
  expect(await read([header, row, [...row, "7"]])).toMatchObject({
    contracts: [CLOSES[0]],
    skipped: [{ row: 2, reason: "not-a-row" }],
  });
  const cut = Buffer.from([header, row, row.slice(0, 4)].map((cells) => cells.join(";")).join("\n"));
  await expect(readMarket(cut)).rejects.toMatchObject({ code: "market-cut-off" });
});
