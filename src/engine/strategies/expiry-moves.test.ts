import fc from "fast-check";
import { expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { listedExpiries, withExpiry } from "./expiry-moves.ts";

const [DEY, BAHMAN, ESFAND] = ["1405/10/23", "1405/11/28", "1405/12/19"];
const option = (side, type, strike, expiry = DEY) => ({ side, type, strike, expiry, count: 2, premium: 77 });
const strategy = (legs, board?) =>
  readStrategy({
    kind: "strategy",
    version: 1,
    rulebook: "tse-1405",
    date: "1405/10/05",
    underlying: { price: 1000 },
    legs,
    board,
  });
const legsOf = (moved, ...fields) =>
  writeStrategy(moved).legs.map((leg) => fields.map((field) => leg[field]).join(" "));
const month = (expiry, strikes, more = {}) =>
  strikes.flatMap((strike) =>
    ["call", "put"].map((type) => ({ type, strike, expiry, size: 1000, bid: 50, ask: 60, ...more })),
  );
const real = (...months) => ({ kind: "market", contracts: months.flat() });
const PRACTICE = { kind: "practice", expiry: DEY, later: [BAHMAN, ESFAND] };

test("every option takes the month and a new price, and shares keep theirs", () => {
  const shares = { type: "underlying", side: "long", count: 2000, price: 950 };
  const board = real(month(DEY, [1000]), month(BAHMAN, [900, 1000]));
  const moved = withExpiry(
    strategy([shares, option("short", "call", 1000), option("long", "put", 1000)], board),
    BAHMAN,
  );
  expect(legsOf(moved, "count", "price", "expiry", "strike", "premium")).toEqual([
    "2000 950   ",
    `2  ${BAHMAN} 1000 50`,
    `2  ${BAHMAN} 1000 60`,
  ]);
});

test("a calendar spread keeps its gap, so the last month is not offered", () => {
  const calendar = strategy([option("short", "call", 1000), option("long", "call", 1000, BAHMAN)], PRACTICE);
  expect(listedExpiries(calendar)).toEqual([
    { expiry: DEY, days: 18, current: true },
    { expiry: BAHMAN, days: 53, current: false },
  ]);
  expect(legsOf(withExpiry(calendar, BAHMAN), "expiry")).toEqual([BAHMAN, ESFAND]);
});

test("a position without a board can move back to its first month", () => {
  const first = strategy([option("long", "call", 1010)]);
  const offered = listedExpiries(first).map(({ expiry }) => expiry);
  const moved = withExpiry(first, offered[2]);
  expect(listedExpiries(moved).map(({ expiry }) => expiry)).toEqual(offered);
  expect(legsOf(withExpiry(moved, DEY), "expiry", "strike")).toEqual([`${DEY} 1010`]);
});

test("a month of adjusted contracts takes the shares that match them", () => {
  const shares = { type: "underlying", side: "long", count: 2000, price: 950 };
  const board = real(month(DEY, [1000]), month(BAHMAN, [800, 960], { size: 1250 }));
  const moved = withExpiry(strategy([shares, option("short", "call", 1000)], board), BAHMAN);
  expect(legsOf(moved, "count", "size", "strike")).toEqual(["2500  ", "2 1250 960"]);
});

test("a month with too few priced strikes is refused", () => {
  const board = real(
    month(DEY, [900, 1000]),
    month(BAHMAN, [1000]),
    month(BAHMAN, [900], { bid: undefined, ask: undefined }),
  );
  const spread = strategy([option("long", "call", 900), option("short", "call", 1000)], board);
  expect(() => withExpiry(spread, BAHMAN)).toThrow(expect.objectContaining({ code: "board-lacks-strikes" }));
});

test("on a real board, strikes stay listed, apart and in order", () => {
  const strikes = (minLength) =>
    fc.uniqueArray(
      fc.integer({ min: 5, max: 20 }).map((n) => n * 100),
      { minLength, maxLength: minLength + 4 },
    );
  fc.assert(
    fc.property(strikes(1), strikes(5), (held, listed) => {
      held.sort((a, b) => a - b);
      const legs = held.map((strike, index) => option("long", index % 2 ? "call" : "put", strike));
      const moved = withExpiry(strategy(legs, real(month(DEY, held), month(BAHMAN, listed))), BAHMAN);
      const found = legsOf(moved, "strike").map(Number);
      expect(found).toEqual([...new Set(found)].sort((a, b) => a - b));
      expect(listed).toEqual(expect.arrayContaining(found));
      if (held.every((strike) => listed.includes(strike))) expect(found).toEqual(held);
    }),
  );
});
