import { describe, expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../../formats/documents/strategy.ts";
import enEntries from "../../../locales/en/catalogue/entries.json";
import enNames from "../../../locales/en/strategy-names.json";
import faEntries from "../../../locales/fa/catalogue/entries.json";
import faNames from "../../../locales/fa/strategy-names.json";
import { analyze, expiryCurve } from "../../analysis/index.ts";
import { practice } from "../../analysis/testing/positions.ts";
import { EXPIRY, long, parts, position, shares, short } from "../../margin/testing/positions.ts";
import { BUILT_IN_BOARDS } from "../../market/index.ts";
import { NO_FEES } from "../../rules/index.ts";
import { emptyStrategy, withTrades } from "../strategy.ts";
import { applyPreset } from "./apply.ts";
import { CATALOGUE } from "./catalogue.ts";
import { examplePosition, onPracticeBoard } from "./example-position.ts";
import { payoffIcon } from "./payoff-icon.ts";
import { fitsWings } from "./preset.ts";
import { recognise } from "./recognise.ts";
import { STARTS, startNamed } from "./starts.ts";

/**
 * What more of a fall does, what more of a rise does, and the break-evens at fair prices near the money.
 * There a broken wing and a backspread cost a debit; opened for a credit they would have one and two.
 */
const TEXTBOOK = {
  "long-call": ["flat", "gains", 1],
  "short-call": ["flat", "loses", 1],
  "long-put": ["gains", "flat", 1],
  "short-put": ["loses", "flat", 1],
  "long-straddle": ["gains", "gains", 2],
  "short-straddle": ["loses", "loses", 2],
  "long-strangle": ["gains", "gains", 2],
  "short-strangle": ["loses", "loses", 2],
  "covered-call": ["loses", "flat", 1],
  "protective-put": ["flat", "gains", 1],
  "bull-call-spread": ["flat", "flat", 1],
  "bear-call-spread": ["flat", "flat", 1],
  "bull-put-spread": ["flat", "flat", 1],
  "bear-put-spread": ["flat", "flat", 1],
  "covered-put": ["flat", "loses", 1],
  "protective-call": ["gains", "flat", 1],
  collar: ["flat", "flat", 1],
  "reverse-collar": ["flat", "flat", 1],
  "covered-straddle": ["loses", "flat", 1],
  "covered-strangle": ["loses", "flat", 1],
  "stock-repair": ["loses", "flat", 1],
  "long-strip": ["gains", "gains", 2],
  "long-strap": ["gains", "gains", 2],
  "short-strip": ["loses", "loses", 2],
  "short-strap": ["loses", "loses", 2],
  "long-guts": ["gains", "gains", 2],
  "short-guts": ["loses", "loses", 2],
  "long-call-butterfly": ["flat", "flat", 2],
  "short-call-butterfly": ["flat", "flat", 2],
  "long-put-butterfly": ["flat", "flat", 2],
  "short-put-butterfly": ["flat", "flat", 2],
  "iron-butterfly": ["flat", "flat", 2],
  "reverse-iron-butterfly": ["flat", "flat", 2],
  "long-call-condor": ["flat", "flat", 2],
  "short-call-condor": ["flat", "flat", 2],
  "long-put-condor": ["flat", "flat", 2],
  "short-put-condor": ["flat", "flat", 2],
  "iron-condor": ["flat", "flat", 2],
  "reverse-iron-condor": ["flat", "flat", 2],
  "call-broken-wing": ["flat", "flat", 2],
  "put-broken-wing": ["flat", "flat", 2],
  "inverse-call-broken-wing": ["flat", "flat", 2],
  "inverse-put-broken-wing": ["flat", "flat", 2],
  "call-broken-wing-condor": ["flat", "flat", 2],
  "broken-wing-iron-butterfly": ["flat", "flat", 2],
  "broken-wing-iron-condor": ["flat", "flat", 2],
  "jade-lizard": ["loses", "flat", 2],
  "call-ratio-spread": ["flat", "loses", 2],
  "put-ratio-spread": ["loses", "flat", 2],
  "call-backspread": ["flat", "gains", 1],
  "put-backspread": ["gains", "flat", 1],
  "bull-call-ladder": ["flat", "loses", 2],
  "bear-call-ladder": ["flat", "gains", 2],
  "bull-put-ladder": ["gains", "flat", 2],
  "bear-put-ladder": ["loses", "flat", 2],
  "call-calendar": ["flat", "flat", 2],
  "put-calendar": ["flat", "flat", 2],
  "short-call-calendar": ["flat", "flat", 2],
  "short-put-calendar": ["flat", "flat", 2],
  "call-diagonal": ["flat", "flat", 1],
  "put-diagonal": ["flat", "flat", 1],
  "double-calendar": ["flat", "flat", 2],
  "double-diagonal": ["flat", "flat", 2],
  "synthetic-long": ["loses", "gains", 1],
  "synthetic-short": ["gains", "loses", 1],
  "long-combo": ["loses", "gains", 1],
  "short-combo": ["gains", "loses", 1],
  conversion: ["flat", "flat", 0],
  reversal: ["flat", "flat", 0],
  "long-box": ["flat", "flat", 0],
  "short-box": ["flat", "flat", 0],
};

const entry = (id) => CATALOGUE.find((preset) => preset.id === id);
const nameOf = (legs) => recognise(position("tse-1403", 3000, legs), CATALOGUE)?.id;
const trend = (change) => (Math.abs(change) < 0.01 ? "flat" : change > 0 ? "gains" : "loses");

test("the catalogue holds at least fifty strategies, all in the table of shapes", () => {
  expect(CATALOGUE.length).toBeGreaterThanOrEqual(50);
  expect(CATALOGUE.map(({ id }) => id)).toEqual(Object.keys(TEXTBOOK));
});

describe.each(CATALOGUE)("$id", (preset) => {
  const built = applyPreset(practice({ rate: 0.05 }), preset);

  test("has its textbook shape", () => {
    const { maxProfit, maxLoss, breakEvens } = analyze(...parts(built));
    const curve = expiryCurve(...parts(built));
    const rise = maxProfit.unlimited ? "gains" : maxLoss.unlimited ? "loses" : "flat";
    expect([trend(curve(0) - curve(100)), rise, breakEvens.length]).toEqual(TEXTBOOK[preset.id]);
  });

  test("starts on ascending strikes, with the wings that it asks for", () => {
    expect(preset.rungs).toEqual([...new Set(preset.rungs)].sort((a, b) => a - b));
    expect(
      fitsWings(
        preset,
        preset.rungs.map((rung) => rung + 10),
      ),
    ).toBe(true);
  });

  test("leans the way of its outlook", () => {
    const [down, still, up] = [8000, 12_000, 16_000].map(expiryCurve(...parts(built)));
    const fits = {
      rise: up > down,
      fall: down > up,
      calm: still > (up + down) / 2,
      swing: still < (up + down) / 2,
      fixed: trend(up - down) === "flat",
    };
    expect(fits[preset.outlook]).toBe(true);
  });

  test("is named, and by no other entry, in any order and number of lots", () => {
    const lots = applyPreset(practice(), preset, 7);
    const many = withTrades(lots, [...lots.book.trades].reverse());
    expect(CATALOGUE.filter((other) => recognise(many, [other]))).toEqual([preset]);
  });

  test("has its names, idea and risk in both languages", () => {
    expect(faEntries.entries[preset.id]).toEqual({
      otherName: enNames[preset.id],
      idea: expect.stringMatching(/^[^a-z]+$/),
      risk: expect.stringMatching(/^[^a-z]+$/),
    });
    expect(enEntries.entries[preset.id]).toEqual({
      otherName: faNames[preset.id],
      idea: expect.any(String),
      risk: expect.any(String),
    });
  });
});

test.each([
  ["long-call", [0, 0, 1]],
  ["short-put", [0, 1, 1]],
  ["covered-call", [0, 1, 1]],
  ["long-straddle", [1, 0, 1]],
  ["long-call-butterfly", [0, 0, 1, 0, 0]],
  ["synthetic-long", [0, 0.5, 1]],
  ["long-box", [0, 0, 0, 0]],
])("the silhouette of a %s", (id, heights) => {
  expect(payoffIcon(entry(id))).toEqual(heights);
});

test("a specimen is a month long, and a position keeps its own month on a practice board", () => {
  const { date, legs } = writeStrategy(examplePosition(entry("long-call")));
  expect([date, legs[0].expiry]).toEqual(["1403/09/26", "1403/10/26"]);
  const held = position("tse-1403", 3000, [long("call", 3000, 1, { expiry: "1403/12/22" })]);
  expect(onPracticeBoard(held).market.board).toEqual({ kind: "practice", expiry: "1403/12/22" });
});

describe("the namer", () => {
  test("nets the legs of one series", () => {
    expect(
      nameOf([
        long("call", 3000, 1),
        long("put", 3000, 1, { count: 3 }),
        short("put", 3000, 1, { count: 2 }),
      ]),
    ).toBe("long-straddle");
  });

  test("names a backspread at any ratio", () => {
    expect(nameOf([short("call", 2600, 440), long("call", 3000, 136, { count: 3 })])).toBe("call-backspread");
  });

  test.each([
    ["call-ratio-spread", [long("call", 2600, 440), short("call", 3000, 136, { count: 3 })]],
    ["put-ratio-spread", [short("put", 2600, 20, { count: 3 }), long("put", 3000, 136)]],
    ["put-backspread", [long("put", 2600, 20, { count: 3 }), short("put", 3000, 136)]],
  ])("names a %s at three to one", (name, legs) => {
    expect(nameOf(legs)).toBe(name);
  });

  test("does not call a call covered once its size has outgrown the shares", () => {
    expect(nameOf([shares(1000), short("call", 3240, 150, { size: 1389 })])).toBeUndefined();
    expect(nameOf([])).toBeUndefined();
  });
});

describe("placing a preset", () => {
  const [zob] = BUILT_IN_BOARDS;
  const placed = (strategy, preset) => writeStrategy(applyPreset(strategy, preset)).legs;
  const market = (contracts) =>
    practice({
      board: {
        kind: "market",
        contracts: contracts.map((more) => ({ type: "call", size: 1000, expiry: EXPIRY, ...more })),
      },
    });

  test.each(BUILT_IN_BOARDS)("every one-tap start fits the board of $id", (board) => {
    for (const start of STARTS)
      expect(recognise(applyPreset(emptyStrategy(board.market, NO_FEES), start), STARTS)).toBe(start);
  });

  test("the first screen's straddle stands at the strike nearest the price", () => {
    const legs = placed(emptyStrategy(zob.market, NO_FEES), startNamed("long-straddle"));
    expect(legs).toMatchObject(
      ["call", "put"].map((type) => ({ type, side: "long", strike: "500", priceSource: "model" })),
    );
  });

  test("wings stay equal across a change in the ladder's step", () => {
    const legs = placed(practice({ underlying: { price: 2000 } }), entry("long-call-butterfly"));
    expect(legs.map(({ strike }) => strike)).toEqual(["1800", "2000", "2200"]);
  });

  test("a market board is bought at the ask and sold at the bid, past contracts with no price", () => {
    const board = market([
      { strike: 12_000, bid: 800, ask: 850, close: 820 },
      { strike: 13_000 },
      { strike: 14_000, bid: 150, ask: 190 },
    ]);
    expect(placed(board, startNamed("bull-call-spread"))).toMatchObject([
      { strike: "12000", premium: "850", close: "820", priceSource: "ask" },
      { strike: "14000", premium: "150", priceSource: "bid" },
    ]);
  });

  test("a preset stays in the position's month, and otherwise takes the first that does not end today", () => {
    const months = ["1403/09/26", EXPIRY, "1403/11/24"];
    const board = market(months.map((expiry) => ({ strike: 12_000, ask: 850, expiry })));
    const month = (legs) =>
      placed(readStrategy({ ...writeStrategy(board), legs }), entry("long-call"))[0].expiry;
    expect([month([]), month([long("call", 12_000, 1, { expiry: months[2] })])]).toEqual(months.slice(1));
  });

  test("a price under every strike takes the lowest", () => {
    const board = market([20_000, 22_000, 24_000].map((strike) => ({ strike, ask: 5 })));
    expect(placed(board, entry("long-call"))[0].strike).toBe("20000");
  });

  test("a spread may be sold where there is only a bid, and bought where there is only an ask", () => {
    const board = market([
      { strike: 12_000, ask: 850 },
      { strike: 14_000, bid: 150 },
    ]);
    expect(placed(board, entry("bull-call-spread"))).toMatchObject([{ premium: "850" }, { premium: "150" }]);
  });

  test("a board says what it lacks", () => {
    const salam = emptyStrategy(BUILT_IN_BOARDS[1].market, NO_FEES);
    expect(() => applyPreset(salam, entry("iron-condor"))).toThrow("board-lacks-strikes");
    expect(() => applyPreset(salam, entry("call-calendar"))).toThrow("board-lacks-expiries");
    expect(() =>
      applyPreset({ ...salam, market: { ...salam.market, date: "1403/01/01" } }, STARTS[0]),
    ).toThrow("board-expired");
    expect(() => applyPreset(market([{ strike: 12_000 }]), STARTS[0])).toThrow("board-unpriced");
  });
});
