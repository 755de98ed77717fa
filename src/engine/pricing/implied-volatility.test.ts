import fc from "fast-check";
import { expect, test } from "vitest";
import { europeanGreeks, europeanValue } from "./black-scholes.ts";
import { solveVolatility, volatilityOrReason } from "./implied-volatility.ts";
import { anyOption, between, HULL } from "./testing/options.ts";

test("finds the volatility that made a price, wherever the price still tells it", () => {
  fc.assert(
    fc.property(anyOption, (option) => {
      fc.pre(europeanGreeks(option).vega > 1e-4);
      expect(solveVolatility({ ...option, price: europeanValue(option) })).toBeCloseTo(option.vol, 8);
    }),
    { numRuns: 2000 },
  );
});

test("finds it from prices as small as 1e-300, and for volatilities from 0.001% to 1000%", () => {
  fc.assert(
    fc.property(between(-7, 1), between(-5, 1), (away, level) => {
      const option = { ...HULL, years: 1, rate: 0, strike: 42 * Math.exp(10 ** away), vol: 10 ** level };
      const price = europeanValue(option);
      fc.pre(price > 1e-300);
      expect(solveVolatility({ ...option, price }) / option.vol).toBeCloseTo(1, 9);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["expired", { years: 0, price: 3 }],
  ["below-floor", { price: 3.9 }],
  ["below-floor", { rate: 0, price: 2 }],
  ["below-floor", { type: "put", price: 0 }],
  ["above-ceiling", { price: 42 }],
  ["above-ceiling", { type: "put", price: 39 }],
])("says %s for %o", (reason, change) => {
  expect(volatilityOrReason({ ...HULL, ...change })).toBe(reason);
  expect(solveVolatility({ ...HULL, ...change })).toBeNull();
});
