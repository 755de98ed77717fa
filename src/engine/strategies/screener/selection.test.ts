import { expect, test } from "vitest";
import { symbolsOf } from "./row.ts";
import { bestFirst, NO_FILTERS, startingFilters } from "./screens.ts";
import { SCREEN_FIGURES, selectRows } from "./selection.ts";
import { contract, FAR, rowsOf, SMALL_MARKET } from "./testing/boards.ts";

const BY_YEAR = bestFirst("yearlyReturn");
const strikesOf = ({ rows }) => rows.map((row) => Number(symbolsOf(row)[0].split("-")[2]));
const counts = ({ hidden }) => hidden.map(({ filter, count }) => [filter.name, count]);

// Covered calls at a price of 2,450, without fees.
const CALLS = rowsOf(
  [
    contract("call", 2000, 400, 500),
    contract("call", 2200, 490, 500, { expiry: FAR, bidSize: null }),
    contract("call", 2400, 245, null),
    contract("call", 2600, 120, 125, { bidSize: 4 }),
    contract("call", 2800, 60, 70, { expiry: "1405/09/07" }),
    contract("call", 3000, 300, 310, { tradedToday: false, bidSize: 1 }),
    contract("call", 3250, 20, 22, { underlying: "شستا", underlyingDay: { queue: "sell" } }),
  ],
  "covered-call",
  { fees: false },
);
const select = (filters, order = BY_YEAR) => selectRows(CALLS, { ...NO_FILTERS, ...filters }, order);

test("the starting filters hide a stale, a losing, a brief and a thin row, and count each once", () => {
  const selection = select(startingFilters("covered-call"));
  // 195 ÷ 2,205 in 30 days, 240 ÷ 1,960 in 90, and 20 ÷ 2,430 in 30. An unknown size hides nothing.
  expect(strikesOf(selection)).toEqual([2400, 2200, 3250]);
  expect(counts(selection)).toEqual([
    ["tradedOnly", 1],
    ["yearlyReturn", 1],
    ["days", 1],
    ["lots", 1],
  ]);
});

test("a figure exactly on its limit passes, and a row without the figure does not", () => {
  // 245 is 10% of the price, and 490 is 20%. The call of 2,000 loses at today's price.
  expect(strikesOf(select({ bounds: { cushion: { min: 0.1, max: 0.2 } } })).sort()).toEqual([
    2200, 2400, 3000,
  ]);
});

test("the switches and the text each hide their own rows", () => {
  const lost = (filters) =>
    strikesOf(select({})).filter((strike) => !strikesOf(select(filters)).includes(strike));
  expect(lost({ twoSidedOnly: true })).toEqual([2400]);
  expect(lost({ unqueuedOnly: true })).toEqual([3250]);
  expect(lost({ text: "خودرو" })).toEqual([3250]);
  expect(strikesOf(select({ text: "call 2600" }))).toEqual([2600]);
});

test.each(SCREEN_FIGURES)("rows sort by %s in both directions, with those that lack it last", (by) => {
  const all = [...rowsOf(SMALL_MARKET, "short-strangle"), ...rowsOf(SMALL_MARKET, "bear-put-spread")];
  for (const descending of [true, false]) {
    const values = selectRows(all, NO_FILTERS, { by, descending }).rows.map((row) => row[by]);
    const known = all.map((row) => row[by]).filter((value) => value !== null);
    known.sort((a, b) => (a === b ? 0 : a < b === descending ? 1 : -1));
    expect(values).toEqual([...known, ...Array(all.length - known.length).fill(null)]);
  }
});

test("symbols sort by their underlying, and then by their numbers", () => {
  expect(strikesOf(select({}, bestFirst("symbols")))).toEqual([2000, 2200, 2400, 2600, 2800, 3000, 3250]);
});

test("another strategy keeps the filters that suit any, and drops those that do not", () => {
  const before = { ...NO_FILTERS, text: "اهرم", bounds: { days: { min: 30 }, cushion: { min: 0.15 } } };
  expect(startingFilters("long-straddle", before)).toEqual({ ...before, bounds: { days: { min: 30 } } });
});

test("a spread whose crossed quotes pay for opening it has no return, and is not hidden as a loser", () => {
  const rows = rowsOf(
    [contract("call", 2200, 280, 290), contract("call", 2400, 300, 310)],
    "bull-call-spread",
  );
  expect(selectRows(rows, startingFilters("bull-call-spread"), BY_YEAR).rows).toMatchObject([
    { yearlyReturn: null },
  ]);
});
