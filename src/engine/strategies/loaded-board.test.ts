import { describe, expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { optionBoard } from "../../formats/market/testing/files.ts";
import { readMarketFile } from "../../formats/public/market.ts";
import terms from "../../locales/fa/terms/market.json";
import { contractFigures, smileOf, strikeRows, withoutOutliers } from "../analysis/index.ts";
import { cautionsOf, guessDate, tradeCautions, underlyingBoards } from "../market/index.ts";
import { europeanValue } from "../pricing/index.ts";
import { NO_FEES } from "../rules/index.ts";
import { boardMarket, withOpening, withPicks } from "./board-strategy.ts";
import { emptyStrategy } from "./strategy.ts";

const { contracts } = await readMarketFile(optionBoard());
const [board] = underlyingBoards(contracts, "1403/08/22");
const named = (symbol: string) => contracts.find((contract) => contract.symbol === symbol);
const figuresOf = (symbol: string, change = {}) =>
  contractFigures({ ...board, ...change }, named(symbol), 0.3);
const AZAR = "1403/09/28";

describe("a board", () => {
  test.each([
    ["1402/12/28", "tse-1401"],
    ["1403/08/22", "tse-1403"],
  ])("of %s is under %s", (date, id) => {
    expect(underlyingBoards(contracts, date)[0]).toMatchObject({
      name: "اهرم",
      price: "16570",
      fund: true,
      rules: { id },
    });
  });

  test("leaves out what has expired", () => {
    expect(underlyingBoards(contracts, "1403/09/29")[0].contracts).toHaveLength(2);
  });

  test("with no date takes the day it was saved, or the working day before its first expiry", () => {
    expect(guessDate(contracts, "1403/08/25")).toBe("1403/08/25");
    expect(guessDate(contracts, "1405/01/01")).toBe("1403/09/27");
  });

  test("pairs calls with puts by ascending strike, and marks the nearest", () => {
    const rows = strikeRows(board, AZAR, 0.3);
    expect(
      rows.map(({ strike, nearest, call, put }) => [strike, nearest, call.moneyness, put.moneyness]),
    ).toEqual([
      ["14000", false, "in", "out"],
      ["16000", true, "in", "out"],
      ["18000", false, "out", "in"],
      ["20000", false, "out", "in"],
      ["30000", false, "out", "in"],
    ]);
    expect(smileOf(rows).filter(({ stale }) => stale)).toMatchObject([{ type: "put", strike: 18000 }]);
  });

  test("shows a repeated contract twice, and never hides one", () => {
    const doubled = { ...board, contracts: [...contracts, { ...named("ضهرم9001"), close: "1" }] };
    expect(
      strikeRows(doubled, AZAR, 0.3)
        .filter(({ strike }) => strike === "16000")
        .map(({ call }) => call.contract.close),
    ).toEqual(["1850", "1"]);
  });
});

describe("a contract's figures", () => {
  test("follow from its close", () => {
    const { timeValue, breakEven, margin, volatility, delta, leverage } = figuresOf("ضهرم9001");
    expect([timeValue.value, breakEven.value]).toEqual([String(1850 - 570), "17850"]);
    // 20% of 16,570 × 1,000 goes up to 3,320,000, and the close is added.
    expect(margin.value).toBe("5170000");
    const at = (spot) =>
      europeanValue({
        type: "call",
        spot,
        strike: 16000,
        years: 36 / 365,
        rate: 0.3,
        yield: 0,
        vol: Number(volatility.value),
      });
    expect(at(16570)).toBeCloseTo(1850, 3);
    expect(Number(delta.value)).toBeCloseTo((at(16571) - at(16569)) / 2, 6);
    expect(Number(leverage.value)).toBeCloseTo(Math.log(at(16571) / at(16569)) / Math.log(16571 / 16569), 4);
    expect(figuresOf("طهرم9001").breakEven.value).toBe("15240");
  });

  test("on IME come from the premium per unit, and the margin is the exchange's own", () => {
    const ime = { goods: "saffron", onFutures: true, date: "1401/09/01", margin: "9000000" };
    const contract = {
      ...named("ضهرم9001"),
      strike: "380000",
      size: 100,
      expiry: "1401/10/20",
      close: "3500000",
      underlyingPrice: "400000",
      ime,
    };
    const [saffron] = underlyingBoards([contract], "1403/01/01");
    expect(saffron.rules.id).toBe("ime-saffron-1401");
    expect(contractFigures(saffron, contract, 0.3)).toMatchObject({
      timeValue: { value: "15000" },
      breakEven: { value: "415000" },
      margin: { value: "9000000" },
    });
  });

  test("give the reason where there is none", () => {
    expect(new Set(Object.values(figuresOf("ضهرم9003")))).toEqual(new Set(["no-price"]));
    expect(figuresOf("طهرم9003")).toMatchObject({ volatility: "below-floor", timeValue: { value: "-1330" } });
    expect(figuresOf("ضهرم9001", { date: AZAR }).volatility).toBe("expired");
    expect(figuresOf("ضهرم9001", { price: null })).toMatchObject({
      margin: "no-underlying-price",
      breakEven: { value: "17850" },
    });
  });

  test("have a label for every term", () => {
    const keysOf = (term) => [term.key, ...(term.terms ?? []).flatMap(keysOf)];
    const keys = Object.values(figuresOf("ضهرم9001"))
      .flatMap(keysOf)
      .filter((key) => key.startsWith("market."));
    expect(Object.keys(terms.market).map((name) => `market.${name}`)).toEqual(expect.arrayContaining(keys));
  });

  test.each([
    ["ضهرم9001", []],
    ["ضهرم9002", ["wide-spread"]],
    ["طهرم9002", ["stale-close"]],
    ["ضهرم9005", ["adjusted-size"]],
  ])("of %s warn of %j", (symbol, cautions) => {
    expect(cautionsOf(board, named(symbol))).toEqual(cautions);
  });
});

describe("the way into the builder", () => {
  const empty = emptyStrategy(boardMarket(board, "16570", AZAR, 0.3), NO_FEES);

  test("buys at the ask, sells at the bid and falls back to the close, in a document that needs no file", () => {
    const picks = new Map([
      [named("ضهرم9001"), 2],
      [named("طهرم9001"), -1],
      [named("طهرم9002"), 1],
    ]);
    const strategy = writeStrategy(
      readStrategy(JSON.parse(JSON.stringify(writeStrategy(withPicks(empty, picks))))),
    );
    expect(strategy.legs).toMatchObject([
      { side: "long", count: 2, premium: "1900", priceSource: "ask", close: "1850" },
      { side: "short", count: 1, premium: "740", priceSource: "bid" },
      { premium: "1900", priceSource: "close" },
    ]);
    expect(strategy.board.contracts).toHaveLength(12);
  });

  test("opens with a straddle in the month on view", () => {
    const straddle = (strike) => [
      { type: "call", strike },
      { type: "put", strike },
    ];
    expect(writeStrategy(withOpening(empty, AZAR)).legs).toMatchObject(straddle("16000"));
    expect(writeStrategy(withOpening(empty, "1403/11/03")).legs).toMatchObject(straddle("15385"));
  });
});

test.each([
  [{ close: null, bid: "100", ask: null }, true],
  [{ close: "5755", bid: "100", ask: null }, true],
  [{ close: "100", bid: null, ask: "900" }, true],
  [{ close: "1850", bid: "1800", ask: null }, false],
  [{ close: "2", bid: "1", ask: null }, false],
  [{ close: "1850", bid: null, ask: null }, false],
])("a one-sided quote is warned of unless a close bears it out: %j", (prices, warned) => {
  expect(cautionsOf(board, { ...contracts[0], ...prices }).includes("lone-quote")).toBe(warned);
});

test("a leg keeps its contract's warnings, but a typed price has none", () => {
  const wide = { ...contracts[0], bid: "100", ask: "200", size: 1300 };
  const market = boardMarket({ ...board, contracts: [wide] }, board.price, AZAR, 0.3);
  const [leg] = withPicks(emptyStrategy(market, NO_FEES), new Map([[wide, -1]])).book.trades;
  expect(tradeCautions(market, leg)).toEqual(["wide-spread", "adjusted-size"]);
  expect(tradeCautions(market, { ...leg, priceSource: undefined })).toEqual(["adjusted-size"]);
  expect(tradeCautions({ ...market, board: undefined }, leg)).toEqual([]);
});

test("a smile's chart drops an old close far above the day's trades, and never a trade", () => {
  const point = (volatility, stale) => ({ type: "call", strike: 1000, volatility, stale });
  const kept = [point(0.4, false), point(2, false), point(2.5, true)];
  expect(withoutOutliers([...kept, point(4, true)])).toEqual(kept);
  expect(withoutOutliers([point(0.4, true), point(4, true)])).toHaveLength(2);
});

test.each([
  ["1400/11/25", 1000, false],
  ["1395/10/01", 1000, false],
  ["1395/10/01", 10_000, false],
  ["1400/11/25", 1300, true],
  ["1403/08/22", 10_000, true],
])("on %s a size of %i is adjusted: %s", (date, size, adjusted) => {
  const [then] = underlyingBoards(contracts, date);
  expect(cautionsOf(then, { ...contracts[0], size }).includes("adjusted-size")).toBe(adjusted);
});
