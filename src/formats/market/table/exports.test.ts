import { describe, expect, test } from "vitest";
import { historyRun } from "../../../engine/account/index.ts";
import { NO_FEES } from "../../../engine/rules/index.ts";
import { emptyStrategy } from "../../../engine/strategies/index.ts";
import { readMarketFile } from "../../../index.ts";
import { readMarket } from "../read.ts";
import { delimited } from "../testing/files.ts";
import { input } from "../testing/inputs.ts";

// Tables as sites and brokers export them.

const CALL = "اختیارخ اهرم-16000-1403/09/28";
const LATER = "اختیارخ اهرم-16000-1403/10/12";
const read = (rows: unknown[][], options?) => readMarket(Buffer.from(delimited(rows)), options);

describe("days left", () => {
  test.each([
    ["days-left-header.csv", "1405/06/05"],
    ["calendar-days-and-stems.xlsx", "1405/07/10"],
  ])("date %s", async (name, date) => {
    expect(await readMarket(input(name))).toMatchObject({ date, skipped: [] });
  });

  test.each([
    "روزهای باقیمانده تا اعمال",
    "مانده (روز)",
    "تعداد روز تا انقضا",
    "زمان تا سررسید",
    "RemainingDays",
    "DTM",
  ])("are found under %s", async (label) => {
    expect(
      (
        await read([
          ["نام", "پایانی", label],
          [CALL, 1850, 36],
        ])
      ).date,
    ).toBe("1403/08/22");
  });

  test("are found in brackets after the expiry", async () => {
    expect(
      (
        await read([
          ["نام", "پایانی", "سررسید"],
          [CALL, 1850, "1403/09/28 (36 روز)"],
        ])
      ).date,
    ).toBe("1403/08/22");
  });

  test("are found under any header where two expiries agree, and only there", async () => {
    const board = (later: number) =>
      read([
        ["نام", "پایانی", "عمر"],
        [CALL, 1850, 36],
        [LATER, 2100, later],
      ]);
    expect((await board(50)).date).toBe("1403/08/22");
    expect(await board(51)).toMatchObject({ date: null, unreadColumns: ["عمر"] });
  });

  // From Wednesday 1403/09/21, each week to 1403/10/12 has five working days.
  test.each(["روزهای معاملاتی", "روز کاری تا سررسید", "روز مانده"])(
    "count trading days under %s",
    async (label) => {
      expect(
        (
          await read([
            ["نام", "پایانی", label],
            [CALL, 1850, 5],
            [LATER, 2100, 15],
          ])
        ).date,
      ).toBe("1403/09/21");
    },
  );

  test("in place of expiries need the file's date", async () => {
    const file = input("days-left-only.csv");
    expect(await readMarket(file)).toEqual({ kind: "date-question" });
    await expect(readMarketFile(file)).rejects.toMatchObject({ code: "market-date-needed" });
    const call = { type: "call", underlying: "خودرو", expiry: "1403/09/20" };
    expect(await readMarket(file, { date: "1403/08/22" })).toMatchObject({
      date: "1403/08/22",
      contracts: [
        { ...call, strike: "3000", bid: "520" },
        { ...call, strike: "3500", ask: "240" },
      ],
    });
  });

  test("count from a column of dates without a question, and a bad count spoils only its row", async () => {
    const rows = [5, "؟"].map((days) => ["1403/09/21", "ضهرم9001", 16000, days, 1850]);
    expect(await read([["تاریخ", "نماد", "اعمال", "trading days", "پایانی"], ...rows])).toMatchObject({
      date: "1403/09/21",
      contracts: [{ expiry: "1403/09/28" }],
      skipped: [{ row: 3, field: "daysLeft" }],
    });
  });
});

describe("a symbol's stem", () => {
  test("becomes its underlying", async () => {
    const { contracts } = await readMarket(input("calendar-days-and-stems.xlsx"));
    expect(contracts.map(({ underlying }) => underlying).join("، ")).toBe(
      "خبهمن، اخابر، تاصیکو، هم تراز، دارونو، جوانه کوچک، تابان، تاپیکو",
    );
  });

  test("is marked where neither the list nor the file's shares know it", async () => {
    const options = ["ضقلم9001", "ضذوب9001", "ضهم وزن901", "ضنمونه901"].map((symbol) => [
      symbol,
      500,
      "1403/09/28",
      30,
    ]);
    const { contracts } = await read([
      ["نماد", "اعمال", "سررسید", "پایانی"],
      ...options,
      ["نمونه", "", "", 520],
    ]);
    expect(contracts.map(({ underlying, underlyingIsStem }) => [underlying, underlyingIsStem])).toEqual([
      ["قلم", true],
      ["ذوب", undefined],
      ["هم وزن", undefined],
      ["نمونه", undefined],
    ]);
  });
});

test("Tadbir's quotes keep their sizes and trades", async () => {
  expect((await readMarket(input("broker-quotes.csv"))).contracts).toMatchObject([
    { bid: "2400", bidSize: 50, ask: "2450", askSize: 3, tradedToday: true },
    { bid: "1000", bidSize: 20, ask: "1050", askSize: 8, tradedToday: false },
  ]);
});

test("a board without sizes says that they are assumed, and names none of its usual columns", async () => {
  const chain = await readMarket(input("no-size.xlsx"));
  expect(chain.contracts).toMatchObject([
    { sizeAssumed: true, last: "410", volume: 211, bidSize: 100, askSize: 5 },
  ]);
  expect(chain.unreadColumns).toBeUndefined();
});

test("a day missing from a history is no dividend", async () => {
  const history = await readMarket(input("missing-day.csv"));
  const run = historyRun(history, "1399/11/25", 60, (market) => emptyStrategy(market, NO_FEES));
  expect(run.events).toEqual([]);
});

describe("fields past the header's end", () => {
  test("are left out where every row has them", async () => {
    const history = await readMarket(input("trailing-fields.txt"));
    expect(history.days).toMatchObject([
      { date: "1403/10/15", close: "1010" },
      { close: "1030" },
      { close: "1020" },
    ]);
    expect([history.skipped, history.unreadColumns]).toEqual([[], undefined]);
  });

  test("are left out among notes, and beside dates saved with an exponent", async () => {
    const rows = [4, 5, 6].map((day) => [`2.025010${day}E+07`, 1010, "type7"]);
    const history = await read([["date", "close"], ["# exported"], ["# source"], ...rows]);
    expect(history).toMatchObject({ days: [{ date: "1403/10/15" }, {}, {}], skipped: { length: 2 } });
  });

  test("may follow prices of three digits", async () => {
    const { days } = await read([
      ["<DTYYYYMMDD>", "<Open>", "<Close>", "<Openint>"],
      [20250104, 950, 960, 955, "type7", 9],
    ]);
    expect(days).toMatchObject([{ close: "960" }]);
  });

  test.each([
    "date,close\n1403/10/15,1,010\n",
    "date,close\n1403/10/15,1010,50\n",
    "date,close,note\n1403/10/15,1,010,ok\n",
  ])("are refused where a comma may have split a number: %j", async (text) => {
    await expect(readMarketFile(text)).rejects.toMatchObject({ details: { reason: "too-many-cells" } });
  });
});

describe("columns that were not understood", () => {
  test("are named on a board, unlike words and figures that are not needed", async () => {
    const chain = await read([
      [
        "ردیف",
        "نام",
        "پایانی",
        "مظنه الف",
        "Qty_B",
        "موعد",
        "",
        "دلتا",
        "ارزش معاملات",
        "InsCode",
        "توضیح",
        "حجم",
      ],
      [1, CALL, 1850, 1800, 30, "1403/09/27", 7, 0.6, 9e9, 4307, "خوب", "زیاد"],
    ]);
    expect(chain.unreadColumns).toEqual(["مظنه الف", "Qty_B", "موعد", "#7", "حجم"]);
  });

  test("are named on a history, and when only later rows fill them", async () => {
    const rows = Array.from({ length: 90 }, (_, at) => [
      `1403/0${1 + (at % 3)}/${1 + Math.floor(at / 3)}`,
      480,
      at > 60 ? 470 : "-",
    ]);
    expect((await read([["تاریخ", "پایانی", "قیمت مرجع"], ...rows])).unreadColumns).toEqual(["قیمت مرجع"]);
  });

  test("include two that fit one minor role, which is no reason to ask", async () => {
    const chain = await read([
      ["حجم", "نام", "پایانی", "حجم"],
      [5, CALL, 1850, 6],
    ]);
    expect(chain).toMatchObject({ contracts: [{ volume: null }], unreadColumns: ["حجم"] });
  });
});

test("a numeric label does not hide a header, and a title of names and values is none", async () => {
  const title = ["نماد", "خودرو", "تاریخ", "1403/08/22", "قیمت پایانی", 2400];
  expect(await read([title, ["تاریخ", "1403", "پایانی"], ["1403/08/21", 5, 2380]])).toMatchObject({
    days: [{ close: "2380" }],
    unreadColumns: ["1403"],
  });
});

describe("a broker's list is refused", () => {
  const refusal = { code: "market-account-list" };

  test("without a header, once its columns are given as a history's", async () => {
    const rows = [["1403/08/12", "خرید", 2400, 500]];
    await expect(read(rows, { columns: ["date", null, "close"] })).rejects.toMatchObject(refusal);
  });

  test("of orders, whatever the answer about its columns", async () => {
    await expect(readMarket(input("order-history.csv"))).rejects.toMatchObject(refusal);
    await expect(
      readMarket(input("order-history.csv"), { columns: ["date", null, null, null, "close"] }),
    ).rejects.toMatchObject(refusal);
  });

  test.each([
    [
      "ردیف,نماد,سمت,تعداد انجام شده,قیمت,کارمزد,ارزش معامله,زمان",
      "1,ضخود9027,فروش فزاینده,10,115,1184,1150000,1403/08/12 09:14",
    ],
    [
      "نماد,تعداد,قیمت میانگین خرید,قیمت نماد,ارزش پرداختی,وجه مسدودی,اندازه قرارداد,تاریخ تسویه فیزیکی,نماد پایه",
      "ضخود9027,6,115,120,690000,0,1000,1403/09/07,خودرو",
    ],
    ["نام نماد,تعداد دارایی,آخرین قیمت,قیمت میانگین کل خرید با لحاظ کارمزد", "خودرو,6000,2420,2409"],
    ["تاریخ,نوع,قیمت", "1403/08/12,خرید,2400"],
    ["date,action,name,qty,price", `1403/08/12,Buy,${CALL},3,1850`],
    ["نام,نوع,تعداد,قیمت", `${CALL},فروش,3,1850`],
    [
      "datetime,price,volume",
      ["09:00", "09:01", "09:02"].map((time) => `2024-11-12 ${time},2400,50`).join("\n"),
    ],
  ])("under %s", async (header, rows) => {
    await expect(readMarketFile(`${header}\n${rows}\n`)).rejects.toMatchObject(refusal);
  });

  test.each([
    {
      instrumentName: "ضهرم9001",
      lVal30: CALL,
      orderSide: "Sell",
      count: 6,
      cSize: 1000,
      strikePrice: 16000,
      executedPrice: 1850,
      blockedAmount: 9e6,
    },
    {
      symbolName: "ضهرم9001",
      side: 1,
      executedQuantity: 6,
      strikePrice: 16000,
      buyAveragePrice: 1850,
      physicalSettlementDate: "2024-12-18",
    },
  ])("as JSON", async (position) => {
    await expect(readMarketFile(JSON.stringify([position]))).rejects.toMatchObject(refusal);
  });

  test.each([
    ["history", "تاریخ,پایانی,میانگین خرید حقیقی", "1403/08/12,2400,2390"],
    ["history", "date,close,signal", "1403/08/12,2400,buy"],
    ["chain", "نوع,اعمال,سررسید,قیمت,تعداد", "خرید,16000,1403/09/28,1850,3"],
    ["chain", "نام,پایانی,خرید,فروش,تعداد دارایی", `${CALL},1850,1800,1900,3`],
  ])("but not a %s under %s", async (kind, header, row) => {
    expect((await readMarketFile(`${header}\n${row}\n`)).kind).toBe(kind);
  });
});
