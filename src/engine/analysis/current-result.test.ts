import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXPIRY } from "../account/testing/runs.ts";
import { bookMargin, marginCallPrices } from "../margin/index.ts";
import { long, parts, position, short } from "../margin/testing/positions.ts";
import { firstExpiry } from "../portfolio/index.ts";
import { analyze } from "./analysis.ts";
import { currentResult } from "./current-result.ts";
import { dayCurve, expiryCurve } from "./curves.ts";
import { exposure } from "./greeks.ts";
import { profitAt } from "./payoff.ts";
import { anyHeld, anyPrice, anyStrategy } from "./testing/positions.ts";
import { expectRetraced } from "./testing/retrace.ts";

const tse = (legs, more?) => parts(position("tse-1403", 3000, legs, more));
const values = (result) =>
  Object.fromEntries(Object.entries(result).map(([name, term]) => [name, term?.value]));

describe("the result at today's closes", () => {
  const legs = [long("call", 3000, 100, { count: 3 }), short("call", 3000, 150, { close: 120 })];

  test("is what is realised and unrealised, less the fees of every trade", () => {
    expect(values(currentResult(...tse(legs)))).toEqual({
      realised: "50000",
      unrealised: "40000",
      total: "90000",
    });
    // 0.103% of 450,000 is 463.5.
    expect(values(currentResult(...tse(legs, { fees: true })))).toMatchObject({
      fees: "464",
      total: "89536",
    });
  });

  test("counts what earlier trades left behind", () => {
    const [book, market] = tse(legs, { fees: true });
    const carrying = { ...book, carried: { realised: "-7000", fees: "36" } };
    expect(values(currentResult(carrying, market))).toEqual({
      realised: "43000",
      unrealised: "40000",
      fees: "500",
      total: "82500",
    });
    expect(profitAt(carrying, market, 3000).value).toBe(String(43_000 - 200_000 - 500));
  });

  test("is recomputed by its explanation", () => {
    fc.assert(
      fc.property(anyHeld, ({ book, market }) => {
        const { breakEvens, maxProfit, maxLoss } = analyze(book, market);
        [currentResult(book, market).total, ...breakEvens, maxProfit.term, maxLoss.term].forEach(
          expectRetraced,
        );
      }),
      { numRuns: 30 },
    );
  });
});

describe("the day curve", () => {
  test.each([
    ["under the floor", long("call", 2000, 1100, { close: 400 }), -700_000],
    ["over the ceiling", long("call", 2000, 1100, { close: 3500 }), 2_400_000],
    ["of nothing", short("put", 3000, 100, { close: 0 }), 100_000],
  ])("starts from a close %s", (_, leg, result) => {
    expect(dayCurve(...tse([leg]), { on: "1403/09/26" })(3000)).toBeCloseTo(result, 4);
  });

  test("passes through today's result at today's price, whatever the closes", () => {
    fc.assert(
      fc.property(fc.oneof(anyHeld, anyStrategy), ({ book, market }) => {
        const drawn = dayCurve(book, market, { on: market.date })(Number(market.price));
        expect(drawn).toBeCloseTo(Number(currentResult(book, market).total.value), 3);
      }),
      { numRuns: 400 },
    );
  });

  test("meets the expiry curve on the first expiry", () => {
    fc.assert(
      fc.property(fc.oneof(anyHeld, anyStrategy), anyPrice, ({ book, market }, price) => {
        const drawn = dayCurve(book, market, { on: firstExpiry(book, market) })(price);
        for (const other of [expiryCurve(book, market)(price), Number(profitAt(book, market, price).value)])
          expect(Math.abs(drawn - other)).toBeLessThan(0.01 + 1e-12 * Math.abs(drawn));
      }),
      { numRuns: 400 },
    );
  });

  test("has delta as its slope and vega as its change, at the volatility of the close", () => {
    // At the money with no rate, a 20% option of 30 days is worth 2.287% of the price. The market's is 40%.
    const held = tse([long("call", 3000, 50, { close: 68.61 })], { rate: 0 });
    const on = "1403/09/26";
    const at = (price, shift = 0) => dayCurve(...held, { on, shift })(price);
    const { delta, vega } = exposure(...held, { on })(3000);
    expect(delta).toBeCloseTo(511.4, 1);
    expect(delta).toBeCloseTo(at(3000.5) - at(2999.5), 2);
    expect(vega).toBeCloseTo((at(3000, 1e-4) - at(3000, -1e-4)) * 50, 2);
  });
});

describe("a closed series", () => {
  const closed = [
    short("call", 3000, 190, { expiry: "1403/10/05" }),
    long("call", 3000, 150, { expiry: "1403/10/05" }),
  ];
  const put = long("put", 3000, 100);

  test("needs no margin, and a partly closed one only that of the rest", () => {
    expect(bookMargin(...tse(closed)).required.value).toBe("0");
    expect(marginCallPrices(...tse(closed))).toEqual([]);
    const partly = [short("call", 3000, 190, { count: 3 }), long("call", 3000, 150, { close: 160 })];
    expect(bookMargin(...tse(partly)).required.value).toBe(String(2 * (610_000 + 160_000)));
  });

  test("sets no horizon, and adds only its realised result", () => {
    const held = tse([...closed, put]);
    expect(firstExpiry(...held)).toBe(EXPIRY);
    expect(analyze(...held)).toMatchObject({
      exact: true,
      cost: { value: "100000" },
      breakEvens: [{ value: "2940" }],
      maxLoss: { term: { value: "60000" } },
    });
  });

  test("has no Greeks", () => {
    const greeks = (legs) => exposure(...tse(legs), { on: "1403/10/01" })(3100);
    expect(greeks([...closed, put])).toEqual(greeks([put]));
    expect(Object.values(greeks(closed))).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test("alone gives one result at every price", () => {
    expect(analyze(...tse(closed))).toMatchObject({
      breakEvens: [],
      regions: [{ outcome: "gain" }],
      maxProfit: { unlimited: false, term: { value: "40000" } },
      maxLoss: { unlimited: false, term: { value: "-40000" } },
    });
  });
});
