import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "../core/index.ts";
import { long, parts, position, short } from "../margin/testing/positions.ts";
import { withMark } from "../market/index.ts";
import { openContracts, openOptions } from "../portfolio/index.ts";
import { modelPremium } from "../pricing/index.ts";
import { withMarket } from "../strategies/index.ts";
import { calibrationOn, curveOf, profileOf } from "./curves.ts";
import { exposure, valuesByStyle } from "./greeks.ts";
import { anyStrategy } from "./testing/positions.ts";
import { datesToExpiry } from "./what-if.ts";

test("a position's Greeks agree with finite differences of its result", () => {
  fc.assert(
    fc.property(anyStrategy, (strategy) => {
      const { book, market } = strategy;
      const price = Number(market.price);
      const day = addDays(market.date, 1);
      // The closes are the model's own prices, so the market's volatility holds.
      const marked = openContracts(book, market).reduce(
        (next, contract) => withMark(next, contract, { close: modelPremium(contract, market) }),
        market,
      );
      const at = (move = 0, other = marked, on = day) => curveOf(profileOf(book, other, on))(price + move);

      const withRate = (change) => ({ ...marked, rate: marked.rate + change });
      const shifted = (shift) => ({ ...marked, volatility: marked.volatility + shift });
      const greeks = exposure(book, marked, { on: day })(price);
      const units = book.trades.reduce(
        (sum, { count, instrument }) => sum + count * (instrument.size ?? 0),
        0,
      );
      const near = (name, estimate, tolerance) =>
        expect(Math.abs(greeks[name] - estimate), name).toBeLessThan(tolerance * units);
      near("delta", (at(0.5) - at(-0.5)) / 1, 1e-5);
      near("gamma", (at(1) - 2 * at() + at(-1)) * price * 0.01, 1e-5);
      near("theta", (at(0, marked, addDays(day, 1)) - at(0, marked, market.date)) / 2, 2e-3);
      near("vega", (at(0, shifted(1e-4)) - at(0, shifted(-1e-4))) * 50, 1e-4);
      near("rho", (at(0, withRate(1e-4)) - at(0, withRate(-1e-4))) * 50, 1e-4);
      near("onePercent", greeks.delta * price * 0.01, 1e-6);
    }),
  );
});

test("a writer earns each day what a buyer loses", () => {
  const theta = (leg) =>
    exposure(...parts(position("tse-1403", 3000, [leg])), { on: "1403/09/26" })(3000).theta;
  expect(theta(long("call", 3000, 170))).toBeLessThan(0);
  expect(theta(short("call", 3000, 170))).toBe(-theta(long("call", 3000, 170)));
});

test("early exercise adds nothing to a call on shares, and lifts a deep put to its intrinsic value", () => {
  const legs = [long("call", 900, 1), long("put", 2000, 1)].map((leg) => ({ ...leg, priceSource: "model" }));
  const { book, market } = withMarket(position("tse-1403", 1000, legs), {});
  const [call, put] = openOptions(book, market).map((held) =>
    valuesByStyle(held, book, market, { on: market.date }),
  );
  expect(call.early).toBeCloseTo(0, 6);
  expect(put.american).toBeCloseTo(1000, 6);
  expect(put.european).toBeCloseTo(2000 * Math.exp((-0.3 * 30) / 365) - 1000, 3);
});

test("a shift moves each leg's own volatility too, and stops at zero", () => {
  const own = long("call", 1000, 1, { volatility: 0.1 });
  // Each close is the model's price, so each leg starts from its own volatility.
  const { book, market } = withMarket(
    position(
      "tse-1403",
      1000,
      [own, long("put", 1000, 1)].map((leg) => ({ ...leg, priceSource: "model" })),
    ),
    {},
  );
  const shifted = openOptions(book, market).map(
    (held) => calibrationOn(held, book, market, { on: market.date, shift: -0.25 }).inputs.vol,
  );
  expect(shifted).toEqual([0, expect.closeTo(0.15, 12)]);
});

test("dates run from today to the first expiry, with no day twice", () => {
  const legs = [long("call", 900, 1)];
  expect(datesToExpiry(...parts(position("tse-1403", 1000, legs)), 4)).toEqual([
    "1403/09/26",
    "1403/10/06",
    "1403/10/16",
    "1403/10/26",
  ]);
  expect(datesToExpiry(...parts(position("tse-1403", 1000, legs, { date: "1403/10/25" })), 4)).toEqual([
    "1403/10/25",
    "1403/10/26",
  ]);
  expect(datesToExpiry(...parts(position("tse-1403", 1000, legs, { date: "1403/10/26" })), 4)).toEqual([
    "1403/10/26",
  ]);
});
