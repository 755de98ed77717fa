import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { europeanGreeks, europeanValue } from "./black-scholes.ts";
import { anyOption, HULL } from "./testing/options.ts";

describe("europeanValue", () => {
  test("gives the textbook's call and put", () => {
    expect(europeanValue(HULL)).toBeCloseTo(4.76, 2);
    expect(europeanValue({ ...HULL, type: "put" })).toBeCloseTo(0.81, 2);
  });

  // Computed with mpmath at 60 digits.
  test.each([
    [1000, 0.25, 0.2, 1.7548573778025513e-117],
    [130, 0.01, 0.1, 2.212405054704286e-153],
    [100, 1, 1e-9, 3.989422804014327e-8],
    [100.01, 1, 0.0001, 0.0008332756912381094],
    [100, 4, 6, 99.99999980268247],
  ])("keeps its digits at strike %d, %d years, volatility %d", (strike, years, vol, expected) => {
    const value = europeanValue({ type: "call", spot: 100, strike, years, rate: 0, yield: 0, vol });
    expect(Math.abs(value / expected - 1)).toBeLessThan(1e-11);
  });

  test("obeys put–call parity", () => {
    fc.assert(
      fc.property(anyOption, (option) => {
        const gap = europeanValue({ ...option, type: "call" }) - europeanValue({ ...option, type: "put" });
        const asset = option.spot * Math.exp(-option.yield * option.years);
        expect(gap).toBeCloseTo(asset - option.strike * Math.exp(-option.rate * option.years), 10);
      }),
    );
  });

  test("is the intrinsic value on expiry day", () => {
    expect([38, 40, 42].map((spot) => europeanValue({ ...HULL, spot, years: 0 }))).toEqual([0, 0, 2]);
  });

  test("is the discounted intrinsic value at zero volatility, and at a price of zero", () => {
    expect(europeanValue({ ...HULL, vol: 0 })).toBeCloseTo(42 - 40 * Math.exp(-0.05), 12);
    expect(europeanValue({ ...HULL, type: "put", vol: 0 })).toBe(0);
    expect(europeanValue({ ...HULL, type: "put", spot: 0 })).toBeCloseTo(40 * Math.exp(-0.05), 12);
  });
});

describe("europeanGreeks", () => {
  test("agree with finite differences", () => {
    fc.assert(
      fc.property(anyOption, (option) => {
        const slope = (name, of = europeanValue) =>
          (of({ ...option, [name]: option[name] + 1e-6 }) - of({ ...option, [name]: option[name] - 1e-6 })) /
          2e-6;
        const greeks = europeanGreeks(option);
        expect(greeks.delta).toBeCloseTo(slope("spot"), 6);
        expect(greeks.gamma).toBeCloseTo(
          slope("spot", (moved) => europeanGreeks(moved).delta),
          6,
        );
        expect(greeks.theta).toBeCloseTo(-slope("years"), 5);
        expect(greeks.vega).toBeCloseTo(slope("vol"), 5);
        expect(greeks.rho).toBeCloseTo(slope("rate"), 5);
      }),
    );
  });

  test("step from 0 to 1 on expiry day, and stay finite on the strike", () => {
    const expiring = (spot) => europeanGreeks({ ...HULL, spot, years: 0, rate: 0 });
    expect(expiring(38)).toEqual({ delta: 0, gamma: 0, theta: 0, vega: 0, rho: 0 });
    expect(expiring(40)).toEqual({ delta: 0.5, gamma: 0, theta: 0, vega: 0, rho: 0 });
    expect(expiring(42)).toEqual({ delta: 1, gamma: 0, theta: 0, vega: 0, rho: 0 });
  });

  test("are a forward's at zero volatility", () => {
    const cash = 40 * Math.exp(-0.05);
    expect(europeanGreeks({ ...HULL, vol: 0 })).toEqual({
      delta: 1,
      gamma: 0,
      theta: -0.1 * cash,
      vega: 0,
      rho: 0.5 * cash,
    });
  });
});
