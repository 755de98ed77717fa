import { expect, test } from "vitest";
import { long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { underOtherRulebooks } from "../strategies/index.ts";
import { comparisonFigures } from "./comparison.ts";
import { payoffPoints } from "./diagram.ts";
import { profitAt } from "./payoff.ts";

test("one credit spread needs a whole margin under each earlier rulebook, and only its gap under 1405's", () => {
  const spread = position("tse-1403", 3000, [short("call", 2800, 320), long("call", 3000, 190)]);
  const margins = underOtherRulebooks(spread).map((other) => [
    other.market.rules.id,
    comparisonFigures(...parts(other)).margin.value,
  ]);
  expect(margins).toEqual([
    ["tse-1395", "1020000"],
    ["tse-1401", "1020000"],
    ["tse-1405", "200000"],
  ]);
});

test("futures keep their grams under a rulebook with another contract size, or are not offered under it", () => {
  const futures = (count) => position("ime-saffron-1401", 3000, [shares(count)]);
  const [other] = underOtherRulebooks(futures(20));
  expect(profitAt(...parts(other), 3100).value).toBe(String(100 * 2000));
  expect(underOtherRulebooks(futures(3))).toEqual([]);
  const hedged = (count) => position("ime-saffron-1401", 3000, [shares(count), long("put", 3000, 700)]);
  expect(underOtherRulebooks(hedged(20))).toMatchObject([
    { book: { trades: [{ count: 2 }, { count: 1, instrument: { size: 100 } }] } },
  ]);
  expect(underOtherRulebooks(hedged(3))).toEqual([]);
});

test("a straight payoff has a point at each end and at the strike", () => {
  const straddle = position("tse-1403", 3000, [long("call", 3000, 150), long("put", 3000, 100)]);

  const corners = payoffPoints(...parts(straddle), { min: 2000, max: 4000 });
  expect([...new Map(corners)]).toEqual([
    [2000, 750_000],
    [3000, -250_000],
    [4000, 750_000],
  ]);
});

test("the chance of profit names the ends of each gaining stretch", () => {
  const straddle = position("tse-1403", 3000, [long("call", 3000, 150), long("put", 3000, 100)]);
  const ends = comparisonFigures(...parts(straddle)).chance.terms.map(({ terms }) =>
    terms.filter(({ key }) => /(from|to)Price/.test(key)).map(({ value }) => value),
  );
  expect(ends).toEqual([["0", "2750"], ["3250"]]);
});
