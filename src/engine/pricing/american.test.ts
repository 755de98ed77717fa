import fc from "fast-check";
import { expect, test } from "vitest";
import { americanValue } from "./american.ts";
import { americanGreeks } from "./american-greeks.ts";
import { solveAmericanVolatility } from "./american-volatility.ts";
import { europeanGreeks, europeanValue } from "./black-scholes.ts";
import { anyOption, HULL } from "./testing/options.ts";

const PUT = { type: "put", spot: 36, strike: 40, years: 1, rate: 0.06, yield: 0, vol: 0.2 } as const;

test("gives the known value of Longstaff and Schwartz's put", () => {
  expect(americanValue(PUT)).toBeCloseTo(4.4867, 3);
});

test("a call on a share that pays nothing is European", () => {
  expect(americanValue(HULL)).toBe(europeanValue(HULL));
});

test("nears the perpetual put's closed form over a long term", () => {
  const power = (2 * 0.3) / 0.4 ** 2;
  const boundary = (40 * power) / (1 + power);
  const perpetual = (40 - boundary) * (42 / boundary) ** -power;
  expect(americanValue({ ...PUT, spot: 42, rate: 0.3, vol: 0.4, years: 20 })).toBeCloseTo(perpetual, 2);
});

test("with no volatility, waits for the best day", () => {
  const put = { ...PUT, rate: 0.02, yield: 0.4, years: 30, vol: 0 };
  const days = Array.from({ length: 30 * 365 }, (_, day) => day / 365);
  const best = Math.max(...days.map((t) => 40 * Math.exp(-0.02 * t) - 36 * Math.exp(-0.4 * t)));
  expect(americanValue(put)).toBeCloseTo(best, 6);
});

test("is worth no less with more time", () => {
  fc.assert(
    fc.property(anyOption, (option) => {
      const longer = americanValue({ ...option, years: option.years * 1.5 });
      expect(longer).toBeGreaterThan(americanValue(option) - 5e-3);
    }),
    { numRuns: 12 },
  );
});

test("Greeks near the European ones as early exercise loses its worth", () => {
  const put = { ...PUT, rate: 1e-3, yield: 0.05 };
  const european = europeanGreeks(put);
  for (const [name, value] of Object.entries(americanGreeks(put))) {
    expect(value / european[name], name).toBeCloseTo(1, 3);
  }
});

test("an option best exercised now moves with the share alone", () => {
  expect(americanGreeks({ ...PUT, spot: 20 })).toEqual({ delta: -1, gamma: 0, theta: 0, vega: 0, rho: 0 });
});

test("implied volatility inverts the tree, and is null at the exercise value and above the strike", () => {
  expect(solveAmericanVolatility({ ...PUT, price: americanValue(PUT) })).toBeCloseTo(0.2, 8);
  expect(solveAmericanVolatility({ ...PUT, price: 4 })).toBeNull();
  expect(solveAmericanVolatility({ ...PUT, price: 41 })).toBeNull();
});
