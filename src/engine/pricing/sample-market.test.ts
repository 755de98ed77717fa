import { describe, expect, test } from "vitest";
import { smileOf, strikeRows } from "../analysis/index.ts";
import { addDays, daysBetween } from "../core/index.ts";
import { expiriesOf, instrumentId } from "../instruments/index.ts";
import { cautionsOf, hasPrice, underlyingBoards } from "../market/index.ts";
import { tradingCalendar } from "../rules/index.ts";
import { sampleMarket } from "./sample-market.ts";

test("one date and seed give one market, and another seed another", () => {
  expect(sampleMarket("1405/10/04")).toEqual(sampleMarket("1405/10/04"));
  expect(sampleMarket("1405/10/04", [], 7)).not.toEqual(sampleMarket("1405/10/04"));
});

test("a holiday of the site's moves an expiry off it", () => {
  const [first] = expiriesOf(sampleMarket("1405/10/04").contracts);
  expect(expiriesOf(sampleMarket("1405/10/04", [first]).contracts)).not.toContain(first);
});

// Every weekday and week of the month, Nowruz, and a year whose lunar holidays are not known.
describe.each(Array.from({ length: 12 }, (_, step) => addDays("1405/10/04", 44 * step)))("on %s", (date) => {
  const chain = sampleMarket(date);
  const boards = underlyingBoards(chain.contracts, date);
  const named = (name) => boards.find((board) => board.name === name);

  test("it is a dozen boards of that day, whose contracts could be listed and whose quotes could stand", () => {
    expect([chain.date, boards.length]).toEqual([date, 12]);
    expect(new Set(chain.contracts.map(({ symbol }) => symbol)).size).toBe(chain.contracts.length);
    for (const { rules, contracts } of boards) {
      expect(new Set(contracts.map(instrumentId)).size).toBe(contracts.length);
      expect(
        expiriesOf(contracts).map((expiry) => expiry > date && tradingCalendar(rules).isWorkingDay(expiry)),
      ).toEqual([true, true, true]);
    }
    const impossible = chain.contracts.filter(
      ({ bid, ask, bidSize, askSize, volume, tradedToday }) =>
        (bid && ask && Number(bid) >= Number(ask)) ||
        !bid !== !bidSize ||
        !ask !== !askSize ||
        volume > 0 !== tradedToday,
    );
    expect(impossible).toEqual([]);
  });

  test("it has the real traps, among mostly sound quotes", () => {
    const cautions = boards.flatMap((board) => board.contracts.flatMap((one) => cautionsOf(board, one)));
    expect([...new Set(cautions)].sort()).toEqual([
      "adjusted-size",
      "lone-quote",
      "stale-close",
      "wide-spread",
    ]);
    expect(chain.contracts.some((one) => !hasPrice(one))).toBe(true);
    expect(chain.contracts.some(({ bidSize }) => bidSize === 1)).toBe(true);
    expect(boards.filter(({ queue }) => queue).map(({ name }) => name)).toEqual(["خساپا"]);
    expect(named("فملی").contracts[0].size).not.toBe(1000);
    const sound = chain.contracts.filter(({ bid, ask, tradedToday }) => bid && ask && tradedToday);
    expect(sound.length).toBeGreaterThan(chain.contracts.length / 2);
  });

  test("its volatility smiles: a far put's is above that near the price", () => {
    const board = named("اهرم");
    const expiry = expiriesOf(board.contracts).find((one) => daysBetween(date, one) > 25);
    const puts = smileOf(strikeRows(board, expiry, 0.3)).filter(
      ({ type, stale }) => type === "put" && !stale,
    );
    const near = puts.find(({ strike }) => strike >= 26_000);
    expect(near.volatility).toBeCloseTo(0.6, 1);
    expect(puts[0].volatility).toBeGreaterThan(near.volatility + 0.02);
  });
});
