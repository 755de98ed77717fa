import { expect, test } from "vitest";
import { readMarket } from "../read.ts";
import { delimited } from "../testing/files.ts";

const CALL = "اختیارخ اهرم-16000-1403/09/28";
const PUT = "اختيارف اهرم-16000-03/09/28";
const TERMS = { underlying: "اهرم", strike: "16000", expiry: "1403/09/28" };
const read = (rows: unknown[][], options?) => readMarket(Buffer.from(delimited(rows, "\t")), options);

test("a name alone gives type, strike and expiry, and the usual size is marked as assumed", async () => {
  const { contracts } = await read([[CALL], [PUT]]);
  const unpriced = { ...TERMS, close: null, underlyingPrice: null, size: 1000, sizeAssumed: true };
  expect(contracts).toMatchObject([
    { ...unpriced, type: "call" },
    { ...unpriced, type: "put" },
  ]);
});

test.each([
  [
    ["نماد", "قيمت پاياني (ريال)", "قیمت‌اعمال", "تاريخ سررسيد", "دارایی پایه"],
    ["ضهرم9001", "۱٬۸۵۰", 16000, "۲۸ آذر ۱۴۰۳", "اهرم"],
  ],
  [
    ["Underlying", "TYPE", "Strike Price", "Expiration", "Last", "Close"],
    ["اهرم", "Call", "16,000", "2024-12-18", 9, 1850],
  ],
  [
    ["شرح", "قیمت پایانی (تومان)", "قیمت اعمال (تومان)"],
    [CALL, 185, "1,600"],
  ],
  [
    ["عنوان نماد", "پایانی"],
    [CALL, 1850],
  ],
])("the header %j is understood", async (header, row) => {
  expect((await read([header, row])).contracts).toMatchObject([{ ...TERMS, type: "call", close: "1850" }]);
});

test("a board with calls on one side and puts on the other gives both", async () => {
  const header = ["نماد", "قیمت پایانی", "قیمت اعمال", "سررسید", "قیمت پایانی", "نماد"];
  const { contracts } = await read([header, ["ضهرم9001", 1850, 16000, "1403/09/28", 760, "طهرم9001"]]);
  expect(contracts).toMatchObject([
    { type: "call", close: "1850" },
    { type: "put", close: "760" },
  ]);
});

test("the whole market's spreadsheet gives its date, and shares price their options", async () => {
  const chain = await read([
    ["دیده بان بازار : 1403/08/22 - زمان آخرین معامله : 12:30:00"],
    ["نماد", "نام", "تعداد", "قیمت پایانی - مقدار", "خرید - قیمت", "فروش - قیمت"],
    ["فولاد", "فولاد مبارکه", 900, 4100, 4090, 4110],
    ["ضهرم9001", CALL, 140, 1850, 1800, 1900],
    ["اهرم", "صندوق اهرمی", 800, 16570, 16560, 16580],
  ]);
  expect(chain).toMatchObject({
    date: "1403/08/22",
    contracts: [{ underlyingPrice: "16570", bid: "1800", ask: "1900", tradedToday: true }],
    skipped: [{ row: 3, text: "فولاد", reason: "not-an-option" }],
    otherRows: 1,
  });
});

test("each bad row is listed by its line, with its reason", async () => {
  const header = ["نام", "قیمت اعمال", "سررسید", "قیمت پایانی", "اندازه"];
  const bad = [
    ["unreadable-cell", [CALL, 16000, "1403/09/28", "بسته", 1000]],
    ["unreadable-cell", [CALL, 16000, "1403/09/31", 5, 1000]],
    ["unreadable-cell", [CALL, 16000, "1403/09/28", 5, 10.5]],
    ["negative-cell", [CALL, 16000, "1403/09/28", -5, 1000]],
    ["zero-cell", [CALL, 16000, "1403/09/28", 5, 0]],
    ["huge-cell", [CALL, 16000, "1403/09/28", "1e20", 1000]],
    ["name-disagrees", [CALL, 1600, "1403/09/28", 5, 1000]],
    ["name-disagrees", [CALL, 16000, "1403/10/28", 5, 1000]],
    ["empty-cell", ["", 16000, "1403/09/28", 5, 1000]],
    ["embedded-put", ["اختيارف ت كوير-8194-04/09/20", "", "", 5, 1]],
    ["too-few-cells", [CALL, 16000]],
    ["too-many-cells", [CALL, 16000, "1403/09/28", 1, 850, 1000]],
    ["repeated-header", header],
    ["too-few-cells", [`"${CALL}`, 16000, "1403/09/28", 5, 1000]],
  ] as const;
  const { contracts, skipped } = await read([
    header,
    [],
    ...bad.map(([, row]) => row),
    [PUT, "", "", 760, ""],
  ]);
  expect(contracts).toMatchObject([{ type: "put", close: "760" }]);
  expect(skipped.map(({ row, reason }) => [row, reason])).toEqual(
    bad.map(([reason], index) => [index + 3, reason]),
  );
});

test.each([
  ["no header", [], null],
  ["a header that is not known", [["قرارداد", "الف", "ب"]], ["قرارداد", "الف", "ب"]],
  ["one header twice", [["نام", "قیمت پایانی", "قیمت پایانی"]], ["نام", "قیمت پایانی", "قیمت پایانی"]],
])("with %s the reader asks, and takes the answer", async (_, top, header) => {
  const rows = [...top, [CALL, 16570, 1850], [PUT, 16570, 760]];
  const question = await read(rows);
  expect(question).toMatchObject({
    kind: "question",
    header,
    preview: { length: 2, 0: [CALL, "16570", "1850"] },
  });
  expect(question.columns[0]).toBe("name");
  const { contracts } = await read(rows, { columns: ["name", "underlyingPrice", "close"] });
  expect(contracts).toMatchObject([{ close: "1850", underlyingPrice: "16570" }, { close: "760" }]);
  await expect(read(rows, { columns: [null, null, "close"] })).rejects.toMatchObject({
    code: "market-columns-lacking",
  });
});

test("progress is reported as the rows go by", async () => {
  const reports: number[] = [];
  await read(Array(2000).fill([CALL]), { onProgress: (done) => reports.push(done) });
  expect(reports.map((done) => done.toFixed(2))).toEqual(["0.00", "0.25", "0.50", "0.75", "1.00"]);
});
