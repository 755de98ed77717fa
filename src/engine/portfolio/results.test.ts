import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { currentResult } from "../analysis/index.ts";
import { anyHeld, LATER } from "../analysis/testing/positions.ts";
import { opposite } from "../core/index.ts";
import { instrumentId } from "../instruments/index.ts";
import { bookMargin } from "../margin/index.ts";
import { long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { markOf } from "../market/index.ts";
import { NO_FEES } from "../rules/index.ts";
import { positionsOf } from "./book.ts";
import { entryTrade } from "./position.ts";
import { realisedResult, tradeResults, unrealisedResult } from "./results.ts";

const tse = (...legs) => parts(position("tse-1403", 3000, legs));
const calls = (count, premium, more = {}) =>
  (count > 0 ? long : short)("call", 3000, premium, { count: Math.abs(count), ...more });
const underlying = (count, price) => ({ ...shares(Math.abs(count), count > 0 ? "long" : "short"), price });

function figures([book, market]) {
  const positions = positionsOf(book, market);
  return {
    open: positions.map((held) => [held.count, Number(entryTrade(market.rules, held).price)]),
    realised: Number(realisedResult(book, market).value),
    unrealised: Number(unrealisedResult(positions, market).value),
  };
}

describe("the trades of one series", () => {
  test.each([
    ["average their prices", [calls(2, 100), calls(3, 150, { close: 160 })], [[5, 130]], 0, 150_000],
    [
      "keep the average through a partial close",
      [calls(2, 100), calls(3, 150), calls(-1, 170, { close: 160 })],
      [[4, 130]],
      40_000,
      120_000,
    ],
    [
      "average only what is still held",
      [calls(2, 100), calls(-1, 170), calls(1, 200, { close: 160 })],
      [[2, 150]],
      70_000,
      20_000,
    ],
    [
      "gain for a writer who buys back for less",
      [calls(-3, 100), calls(2, 60, { close: 110 })],
      [[-1, 100]],
      80_000,
      -10_000,
    ],
    [
      "open what passes zero at that trade's price",
      [calls(2, 100), calls(-5, 90, { close: 70 })],
      [[-3, 90]],
      -20_000,
      60_000,
    ],
    ["leave nothing open once they cancel", [calls(2, 100), calls(-2, 130, { close: 999 })], [], 60_000, 0],
    [
      "start a new average after a close",
      [calls(1, 100), calls(-1, 130), calls(1, 50)],
      [[1, 50]],
      30_000,
      0,
    ],
    [
      "are valued at the last of them where there is no close",
      [calls(1, 100), calls(1, 140)],
      [[2, 120]],
      0,
      40_000,
    ],
  ])("%s", (_, legs, open, realised, unrealised) => {
    expect(figures(tse(...legs))).toEqual({ open, realised, unrealised });
  });

  test("add up exactly where the average does not end", () => {
    // 302 ÷ 3 is the average. In all, 110 + 2 × 120 − 302 a share.
    const legs = [calls(1, 100), calls(2, 101), calls(-1, 110, { close: 120 })];
    expect(figures(tse(...legs)).realised).toBeCloseTo(9333.3333, 3);
    expect(currentResult(...tse(...legs)).total.value).toBe("48000");
    expect(realisedResult(...tse(...legs, calls(-2, 120))).value).toBe("48000");
  });

  test.each([{ type: "put" }, { strike: 3250 }, { size: 1389 }, { expiry: LATER }])(
    "do not net across %o",
    (other) => {
      expect(figures(tse(calls(1, 100), calls(-1, 130, other)))).toMatchObject({
        open: [
          [1, 100],
          [-1, 130],
        ],
        realised: 0,
      });
    },
  );
});

test("shares net at the underlying's price", () => {
  expect(figures(tse(underlying(100, 2000), underlying(300, 2400), underlying(-150, 2500)))).toEqual({
    open: [[250, 2300]],
    realised: 150 * 200,
    unrealised: 250 * 700,
  });
});

describe("on IME", () => {
  const saffron = (...legs) => figures(parts(position("ime-saffron-1401", 410_000, legs)));

  test("a futures contract is a hundred grams, priced by the gram", () => {
    expect(saffron(underlying(-3, 420_000), underlying(1, 405_000))).toEqual({
      open: [[-2, 420_000]],
      realised: 100 * 15_000,
      unrealised: 200 * 10_000,
    });
  });

  test("a premium is for the whole contract", () => {
    expect(
      saffron(
        long("call", 410_000, 1_500_000, { count: 3 }),
        short("call", 410_000, 1_800_000, { close: 1_400_000 }),
      ),
    ).toEqual({
      open: [[2, 1_500_000]],
      realised: 300_000,
      unrealised: -200_000,
    });
  });
});

describe("what has become of each trade", () => {
  const rows = (...legs) =>
    tradeResults(...tse(...legs)).map(({ closed, opened, unrealised, position: held }) => [
      closed?.count,
      closed?.result.value,
      opened,
      unrealised?.value,
      held?.count,
    ]);
  const none = undefined;

  test("a close takes from every earlier trade in proportion", () => {
    // The average is 130. Half is sold, which leaves one at 100 and three at 140.
    expect(rows(calls(2, 100), calls(6, 140), calls(-4, 150, { close: 160 }))).toEqual([
      [none, none, 2, "60000", 4],
      [none, none, 6, "60000", 4],
      [4, "80000", 0, none, none],
    ]);
  });

  test("a reversal both closes and opens, and leaves nothing of the trades before it", () => {
    expect(rows(calls(2, 100), calls(-5, 90, { close: 70 }))).toEqual([
      [none, none, 2, none, none],
      [2, "-20000", 3, "60000", -3],
    ]);
  });

  test("their parts add up to the book's results", () => {
    fc.assert(
      fc.property(anyHeld, ({ book, market }) => {
        const results = tradeResults(book, market);
        const added = (pick) => results.reduce((all, row) => all + Number(pick(row)?.value ?? 0), 0);
        const { realised, unrealised } = figures([book, market]);
        expect(added(({ closed }) => closed?.result)).toBeCloseTo(realised, 3);
        expect(added((row) => row.unrealised)).toBeCloseTo(unrealised, 3);
      }),
    );
  });
});

describe("at fixed closes", () => {
  test("realised plus unrealised is each trade's gain to its close, whatever their order", () => {
    const shuffled = anyHeld.chain((held) => {
      const { trades } = held.book;
      return fc.tuple(fc.constant(held), fc.shuffledSubarray([...trades], { minLength: trades.length }));
    });
    fc.assert(
      fc.property(shuffled, ([{ book, market }, trades]) => {
        const { id, contract } = market.rules;
        const onFutures = ["ime-saffron-1401", "ime-1403"].includes(id);
        const gains = trades.map(({ instrument, side, count, price }) => {
          const option = instrument.type !== "underlying";
          const close = option ? markOf(market, instrument).close : market.price;
          const units = !onFutures ? (instrument.size ?? 1) : option ? 1 : contract.size.value;
          return (side === "long" ? count : -count) * units * (Number(close) - Number(price));
        });
        const expected = String(gains.reduce((a, b) => a + b, 0));
        for (const order of [book.trades, trades])
          expect(currentResult({ trades: order, fees: NO_FEES }, market).total.value).toBe(expected);
      }),
      { numRuns: 200 },
    );
  });

  test("a trade and its reverse leave the open counts and the margin as they were", () => {
    const state = (book, market) => ({
      counts: Object.fromEntries(
        positionsOf(book, market).map(({ instrument, count }) => [instrumentId(instrument), count]),
      ),
      margin: Object.values(bookMargin(book, market)).map(({ value }) => value),
    });
    fc.assert(
      fc.property(
        anyHeld,
        fc.nat(),
        fc.integer({ min: 1, max: 12 }),
        fc.constantFrom("long", "short"),
        ({ book, market }, pick, count, side) => {
          const trade = { ...book.trades[pick % book.trades.length], side, count };
          const trades = [...book.trades, trade, { ...trade, side: opposite(side), price: "77" }];
          expect(state({ ...book, trades }, market)).toEqual(state(book, market));
        },
      ),
      { numRuns: 1000 },
    );
  });
});
