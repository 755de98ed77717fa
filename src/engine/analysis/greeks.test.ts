import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "../core/index.ts";
import { long, position, short } from "../margin/testing/positions.ts";
import { profitCurve } from "./curves.ts";
import { exposure, valuesByStyle } from "./greeks.ts";
import { anyStrategy } from "./testing/positions.ts";
import { datesToExpiry, withVolatilityShift } from "./what-if.ts";

test("a position's Greeks agree with finite differences of its result", () => {
  fc.assert(
    fc.property(anyStrategy, (strategy) => {
      const price = Number(strategy.underlying.price);
      const day = addDays(strategy.date, 1);
      const at = (move = 0, other = strategy, on = day) => profitCurve(other, on)(price + move);
      const withRate = (change) => ({ ...strategy, rate: strategy.rate + change });
      const greeks = exposure(strategy, day)(price);
      const units = strategy.legs.reduce((sum, leg) => sum + leg.count * (leg.size ?? 0), 0);
      const near = (name, estimate, tolerance) =>
        expect(Math.abs(greeks[name] - estimate), name).toBeLessThan(tolerance * units);
      near("delta", (at(0.5) - at(-0.5)) / 1, 1e-5);
      near("gamma", (at(1) - 2 * at() + at(-1)) * price * 0.01, 1e-5);
      near("theta", (at(0, strategy, addDays(day, 1)) - at(0, strategy, strategy.date)) / 2, 2e-3);
      near(
        "vega",
        (at(0, withVolatilityShift(strategy, 1e-4)) - at(0, withVolatilityShift(strategy, -1e-4))) * 50,
        1e-4,
      );
      near("rho", (at(0, withRate(1e-4)) - at(0, withRate(-1e-4))) * 50, 1e-4);
      near("onePercent", greeks.delta * price * 0.01, 1e-6);
    }),
  );
});

test("a writer earns each day what a buyer loses", () => {
  const theta = (leg) => exposure(position("tse-1403", 3000, [leg]), "1403/09/26")(3000).theta;
  expect(theta(long("call", 3000, 170))).toBeLessThan(0);
  expect(theta(short("call", 3000, 170))).toBe(-theta(long("call", 3000, 170)));
});

test("early exercise adds nothing to a call on shares, and lifts a deep put to its intrinsic value", () => {
  const strategy = position("tse-1403", 1000, [long("call", 900, 1), long("put", 2000, 1)]);
  const [call, put] = strategy.legs.map((leg) => valuesByStyle(strategy, leg, strategy.date));
  expect(call.early).toBeCloseTo(0, 6);
  expect(put.american).toBeCloseTo(1000, 6);
  expect(put.european).toBeCloseTo(2000 * Math.exp((-0.3 * 30) / 365) - 1000, 3);
});

test("a shift moves each leg's own volatility too, and stops at zero", () => {
  const shifted = withVolatilityShift(
    position("tse-1403", 1000, [long("call", 900, 1, { volatility: 0.1 })]),
    -0.25,
  );
  expect([shifted.volatility, shifted.legs[0].volatility]).toEqual([0.15, 0]);
});

test("dates run from today to the first expiry, with no day twice", () => {
  const legs = [long("call", 900, 1)];
  expect(datesToExpiry(position("tse-1403", 1000, legs), 4)).toEqual([
    "1403/09/26",
    "1403/10/06",
    "1403/10/16",
    "1403/10/26",
  ]);
  expect(datesToExpiry(position("tse-1403", 1000, legs, { date: "1403/10/25" }), 4)).toEqual([
    "1403/10/25",
    "1403/10/26",
  ]);
  expect(datesToExpiry(position("tse-1403", 1000, legs, { date: "1403/10/26" }), 4)).toEqual(["1403/10/26"]);
});
