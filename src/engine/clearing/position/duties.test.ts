import { expect, test } from "vitest";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import { expiryDuties } from "./duties.ts";

const option = (side, type, strike, count = 10, expiry = "1405/11/28") => ({
  side,
  type,
  strike,
  count,
  expiry,
  premium: 100,
});
const onShares = (legs) =>
  readStrategy({
    kind: "strategy",
    version: 1,
    rulebook: "tse-1405",
    date: "1405/10/05",
    underlying: { price: 2500 },
    legs,
  });
const needs = ({ duties }) =>
  duties.map(({ money, shares, forfeit }) => [Number(money.value), shares, forfeit && Number(forfeit.value)]);

// 10,000 shares a leg. Exercise costs 0.05% of the strike value, and whoever delivers pays 0.5% in tax.
test("each of the four positions needs money or shares, with fees even while they are off", () => {
  const legs = [
    option("long", "call", 2000),
    option("long", "put", 2200),
    option("short", "call", 3000),
    option("short", "put", 2800),
  ];
  expect(needs(expiryDuties(onShares(legs)))).toEqual([
    [20_000_000 + 10_000, 0, 5_000_000],
    [11_000 + 110_000, 10_000, undefined],
    [15_000 + 150_000, 10_000, undefined],
    [28_000_000 + 14_000, 0, undefined],
  ]);
});

test("shares to deliver are valued at today's price", () => {
  expect(expiryDuties(onShares([option("short", "call", 3000)])).duties[0].sharesValue).toBe("25000000");
});

test("only the first expiry is listed, with its days on the site's calendar", () => {
  const calendar = onShares([option("short", "call", 2500), option("long", "call", 2500, 10, "1405/12/19")]);
  const { duties, lastDay, cashDay } = expiryDuties(calendar, ["1405/11/27"]);
  expect(duties).toMatchObject([{ position: { count: -10 }, inTheMoney: false }]);
  expect([lastDay.date, cashDay.date]).toEqual(["1405/11/28", "1405/11/26"]);
});

test("a saffron call needs the futures' margin, unless opposite futures cover it", () => {
  const call = option("long", "call", 380_000, 2, "1401/10/20");
  const dutyOf = (...more) =>
    expiryDuties(
      readStrategy({
        kind: "strategy",
        version: 1,
        rulebook: "ime-saffron-1401",
        date: "1401/08/21",
        underlying: { price: 410_000 },
        legs: [call, ...more],
      }),
    ).duties[0];
  // A tenth of 41,000,000 a contract, and a fee of 0.14% on it.
  expect(dutyOf()).toMatchObject({
    ending: "futures",
    covered: 0,
    money: { value: String(2 * (4_100_000 + 57_400)) },
  });
  expect(dutyOf({ type: "underlying", side: "short", count: 1, price: 410_000 })).toMatchObject({
    covered: 1,
    money: { value: String(4_100_000 + 2 * 57_400) },
  });
});
