import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { amount } from "../core/index.ts";
import { intrinsicValue, unitToQuote } from "../instruments/index.ts";
import { withMark } from "../market/index.ts";
import { openContracts } from "../portfolio/index.ts";
import { marginCallPrices } from "./margin-calls.ts";
import { leastMarginCurve, marginCurve } from "./margin-curve.ts";
import { bookMargin, postedMargin } from "./position-margin.ts";
import { anyPosition, EXPIRY, long, parts, position, shares, short } from "./testing/positions.ts";

function expectSame(drawn, exact) {
  for (const level of ["initial", "required", "minimum"]) {
    expect(drawn[level]).toBeCloseTo(Number(exact[level].value), 3);
  }
}

describe("the margin curve", () => {
  it("passes through today's exact figures", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        expectSame(
          marginCurve(...parts(strategy))(Number(strategy.market.price)),
          bookMargin(...parts(strategy)),
        );
      }),
      { numRuns: 300 },
    );
  });

  it("is the exact margin at every price once the closes are the options' intrinsic values", () => {
    fc.assert(
      fc.property(anyPosition, fc.integer({ min: 1, max: 180 }), (strategy, fifties) => {
        const price = fifties * 50;
        const market = openContracts(...parts(strategy)).reduce((marked, contract) => {
          const close = intrinsicValue(contract, price).times(unitToQuote(marked.rules, contract, 1));
          return withMark(marked, contract, { close: amount(close) });
        }, strategy.market);
        const then = { ...strategy, market: { ...market, price: amount(price) } };
        const exact = bookMargin(...parts(then));
        expectSame(leastMarginCurve(...parts(strategy), "1403/12/22")(price), exact);
        // The drawn curve tries only a few groupings, so it may be higher but never lower.
        const drawn = marginCurve(...parts(strategy), "1403/12/22")(price).required;
        expect(drawn).toBeGreaterThan(Number(exact.required.value) - 1e-3);
        if (
          exact.groups.some(
            ({ kind, written }) => kind !== "uncovered" && Number(written[0].strike) === price,
          )
        )
          expect(drawn).toBeCloseTo(Number(exact.required.value), 3);
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    // 20% of the price, less the amount out of the money, is just 70 a share, though not in doubles.
    ["tse-1403", 450.5, 470.6, 80_000],
    ["tse-1405", 451, 471.2, 80_000],
    ["tse-1403", 450.5, 470.601, 70_000],
    ["tse-1405", 451, 471.201, 70_000],
  ])("rounds at a multiple of the step as %s does, at %d and %d", (rulebook, price, strike, initial) => {
    expect(marginCurve(...parts(position(rulebook, 300, [short("call", strike, 20)])))(price).initial).toBe(
      initial,
    );
  });

  it("takes the call's side of a straddle whose legs need the same, as the exact figure does", () => {
    // The call needs 610,000 + 100,000, and the put 510,000 + 200,000.
    const tied = position("tse-1405", 3000, [short("call", 3000, 100), short("put", 2900, 200)]);
    expect(marginCurve(...parts(tied))(3000)).toMatchObject({
      initial: 610_000,
      required: expect.closeTo(910_000, 3),
    });
    expectSame(marginCurve(...parts(tied))(3000), bookMargin(...parts(tied)));
  });

  it("moves a close that no volatility explains as the nearest model would", () => {
    const rise = (close) => {
      const curve = marginCurve(
        ...parts(position("tse-1403", 1000, [short("call", 1000, close)], { rate: 0.001 })),
      );
      const beyondInitial = (price) => curve(price).required - curve(price).initial;
      return beyondInitial(1001) - beyondInitial(1000);
    };
    // Under the floor, the close follows the price one for one. Above the share's own price, it takes
    // the delta at the position's volatility of 40%, which is N(0.058).
    expect(rise(0)).toBeCloseTo(1000, 3);
    expect(rise(1500) / 1000).toBeCloseTo(0.525, 2);
  });

  it("is finite on expiry day", () => {
    const strategy = position("tse-1403", 480, [short("call", 500, 3)], { date: EXPIRY });
    expect(marginCurve(...parts(strategy))(480).required).toBe(83_000);
  });
});

describe("margin-call prices", () => {
  it("solves a written call by hand on expiry day", () => {
    // 140,000 is posted, so a call comes once 200,000 is passed: at 581, 120,000 + 81,000.
    const strategy = position("tse-1403", 500, [short("call", 500, 30)]);
    expect(postedMargin(...parts(strategy))).toBe("140000");
    expect(marginCallPrices(...parts(strategy), EXPIRY)).toEqual([{ price: 581, direction: "above" }]);
  });

  it("follows the user's posted margin, even under the minimum", () => {
    const strategy = position("tse-1403", 600, [short("call", 500, 110)], { postedMargin: 140_000 });
    expect(marginCallPrices(...parts(strategy), EXPIRY)).toEqual([{ price: 581, direction: "above" }]);
  });

  it("gives a written put that is under the minimum the price from which it is so", () => {
    // At 436, 90,000 + 64,000 is required, and 70% of that passes 107,500. At 437 it does not.
    const strategy = position("tse-1403", 420, [short("put", 500, 85)], { postedMargin: 107_500 });
    expect(marginCallPrices(...parts(strategy), EXPIRY)).toEqual([{ price: 436, direction: "below" }]);
  });

  it("keeps each side's price on its own side, however near the two are", () => {
    // 220,000 may be required. At 511 it is 110,000 + 11,000 + 100,000; at 429, 60,000 + 90,000 + 71,000.
    const legs = [short("call", 500, 30), short("put", 500, 30)];
    expect(
      marginCallPrices(...parts(position("tse-1403", 500, legs, { postedMargin: 154_000 })), EXPIRY),
    ).toEqual([
      { price: 429, direction: "below" },
      { price: 511, direction: "above" },
    ]);
  });

  it("looks all the way down to one rial", () => {
    // From 249 down, 60,000 and the difference are required: 559,000 at one rial.
    const posting = (postedMargin) =>
      marginCallPrices(
        ...parts(position("tse-1403", 500, [short("put", 500, 30)], { postedMargin })),
        EXPIRY,
      );
    expect(posting(391_299)).toEqual([{ price: 1, direction: "below" }]);
    expect(posting(391_300)).toEqual([]);
  });

  it("finds none where nothing can be called", () => {
    expect(marginCallPrices(...parts(position("tse-1403", 500, [long("call", 500, 30)])))).toEqual([]);
    expect(
      marginCallPrices(...parts(position("tse-1403", 500, [short("call", 500, 30), shares(1000)]))),
    ).toEqual([]);
  });

  it("agrees with a walk over every whole price", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        const curve = marginCurve(...parts(strategy));
        const posted = Number(postedMargin(...parts(strategy)));
        const today = Number(strategy.market.price);
        const walk = (way) => {
          for (let price = today; price >= 1 && price <= 2 * today; price += way) {
            if (curve(price).minimum > posted + 1e-4) return [price];
          }
          return [];
        };
        const found = marginCallPrices(...parts(strategy)).map(({ price }) => price);
        expect(found.filter((price) => price <= 2 * today)).toEqual([...walk(-1), ...walk(1)]);
      }),
    );
  });
});
