import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { intrinsicValue, quoteMultiplier } from "../contracts/option.ts";
import { rulesOf } from "../rulebooks/lookup.ts";
import { isOption } from "../strategy/strategy.ts";
import { marginCallPrices, postedMargin } from "./margin-calls.ts";
import { marginCurve } from "./margin-curve.ts";
import { positionMargin } from "./position-margin.ts";
import { anyPosition, EXPIRY, long, position, shares, short } from "./testing/positions.ts";

function expectSame(drawn, exact) {
  for (const level of ["initial", "required", "minimum"]) {
    expect(drawn[level]).toBeCloseTo(Number(exact[level].value), 3);
  }
}

describe("the margin curve", () => {
  it("passes through today's exact figures", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        expectSame(marginCurve(strategy)(Number(strategy.underlying.price)), positionMargin(strategy));
      }),
      { numRuns: 300 },
    );
  });

  it("is the exact margin at every price once the closes are the options' intrinsic values", () => {
    fc.assert(
      fc.property(anyPosition, fc.integer({ min: 1, max: 180 }), (strategy, fifties) => {
        const price = fifties * 50;
        const legs = strategy.legs.map((leg) => {
          if (!isOption(leg)) return leg;
          const perQuote = leg.size / quoteMultiplier(rulesOf(strategy), leg.size);
          return { ...leg, close: intrinsicValue(leg, price).times(perQuote).toString() };
        });
        const then = { ...strategy, legs, underlying: { name: "", price: String(price) } };
        expectSame(marginCurve(strategy, "1403/12/22")(price), positionMargin(then));
      }),
      { numRuns: 300 },
    );
  });

  it("is finite on expiry day", () => {
    const strategy = position("tse-1403", 480, [short("call", 500, 3)], { date: EXPIRY });
    expect(marginCurve(strategy)(480).required).toBe(83_000);
  });
});

describe("margin-call prices", () => {
  it("solves a written call by hand on expiry day", () => {
    // 140,000 is posted, so a call comes once 200,000 is passed: at 581, 120,000 + 81,000.
    const strategy = position("tse-1403", 500, [short("call", 500, 30)]);
    expect(postedMargin(strategy)).toBe("140000");
    expect(marginCallPrices(strategy, EXPIRY)).toEqual([{ price: 581, direction: "above" }]);
  });

  it("follows the user's posted margin, even under the minimum", () => {
    const strategy = position("tse-1403", 600, [short("call", 500, 110)], { postedMargin: 140_000 });
    expect(marginCallPrices(strategy, EXPIRY)).toEqual([{ price: 581, direction: "above" }]);
  });

  it("finds none where nothing can be called", () => {
    expect(marginCallPrices(position("tse-1403", 500, [long("call", 500, 30)]))).toEqual([]);
    expect(marginCallPrices(position("tse-1403", 500, [short("call", 500, 30), shares(1000)]))).toEqual([]);
  });

  it("agrees with a walk over every whole price", () => {
    fc.assert(
      fc.property(anyPosition, (strategy) => {
        const curve = marginCurve(strategy);
        const posted = Number(postedMargin(strategy));
        const today = Number(strategy.underlying.price);
        const walk = (way) => {
          for (let price = today; price >= 1 && price <= 2 * today; price += way) {
            if (curve(price).minimum > posted + 1e-4) return [price];
          }
          return [];
        };
        const found = marginCallPrices(strategy).map(({ price }) => price);
        expect(found.filter((price) => price <= 2 * today)).toEqual([...walk(-1), ...walk(1)]);
      }),
    );
  });
});
