import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { writeStrategy } from "../../formats/documents/strategy.ts";
import { analyzeStrategy } from "../../formats/public/strategy.ts";
import { dec, sumOf, total } from "../core/index.ts";
import { intrinsicValue } from "../instruments/index.ts";
import { marginCallPrices } from "./margin-calls.ts";
import { bookMargin, ungroupedMargin } from "./position-margin.ts";
import { bruteForceMargin } from "./testing/brute-force.ts";
import { EXPIRY, long, parts, position, shares, short } from "./testing/positions.ts";

const LATER = "1403/11/24";

const seriesKey = ({ type, strike, size, expiry }) => [type, strike, size, expiry].join();

/** Close strikes and round premiums, so that butterflies and ties are common. */
const anyLeg = (most) =>
  fc.record({
    type: fc.constantFrom("call", "call", "put"),
    side: fc.constantFrom("short", "long"),
    count: fc.integer({ min: 1, max: most }),
    strike: fc.integer({ min: 7, max: 13 }).map((hundreds) => hundreds * 100),
    premium: fc.oneof(fc.constantFrom(0, 40, 90), fc.nat(300)),
    size: fc.constantFrom(1000, 1000, 1000, 1000, 1000, 1389),
    expiry: fc.constantFrom(EXPIRY, EXPIRY, EXPIRY, EXPIRY, EXPIRY, LATER),
  });

const anyHolding = (legs, most) =>
  fc.record({
    legs: fc.uniqueArray(anyLeg(most), { selector: seriesKey, minLength: 2, maxLength: legs, size: "max" }),
    held: fc.oneof(fc.constant(0), fc.nat(Math.min(1500 * most, 1e9))),
    price: fc.oneof(fc.constant(1000), fc.integer({ min: 600, max: 1500 })),
  });

function marginOf({ legs, held = 0, price }) {
  return bookMargin(...parts(position("tse-1405", price, held > 0 ? [...legs, shares(held)] : legs)));
}

describe("at fixed closes, the margin", () => {
  it("equals a brute force over every grouping, with a tie at the least initial margin", () => {
    const kinds = new Set();
    fc.assert(
      fc.property(anyHolding(10, 4), (holding) => {
        const { initial, required, groups } = marginOf(holding);
        for (const { kind } of groups) kinds.add(kind);
        expect({ initial: Number(initial.value), required: Number(required.value) }).toEqual(
          bruteForceMargin(holding.legs, holding.held, holding.price),
        );
      }),
      { numRuns: 1500 },
    );
    expect([...kinds].sort()).toEqual(["butterfly", "covered-call", "spread", "straddle", "uncovered"]);
  });

  describe.each([5, 1e9])("of up to 22 legs, with counts up to %i,", (most) => {
    it("never rises when an option is bought", () => {
      fc.assert(
        fc.property(anyHolding(22, most), anyLeg(most), (holding, leg) => {
          const close =
            holding.legs.find((other) => seriesKey(other) === seriesKey(leg))?.premium ?? leg.premium;
          const after = marginOf({ ...holding, legs: [...holding.legs, { ...leg, side: "long", close }] });
          expect(dec(after.required.value).lte(marginOf(holding).required.value)).toBe(true);
        }),
      );
    });

    it("does not depend on the order of the legs, and nor do its groups", () => {
      const reordered = anyHolding(22, most).chain((holding) =>
        fc.tuple(fc.constant(holding), fc.shuffledSubarray(holding.legs, { minLength: holding.legs.length })),
      );
      fc.assert(
        fc.property(
          reordered,
          ([holding, legs]) => void expect(marginOf({ ...holding, legs })).toEqual(marginOf(holding)),
        ),
      );
    });

    it("is proven least, and is never above the ungrouped sum", () => {
      fc.assert(
        fc.property(anyHolding(22, most), (holding) => {
          const each = holding.legs.map(
            (leg) => marginOf({ legs: [leg], price: holding.price }).required.value,
          );
          const { required, isLeast } = marginOf(holding);
          expect([isLeast, total(each).gte(required.value)]).toEqual([true, true]);
        }),
      );
    });
  });
});

it("is exact to the contract at a billion, where the odd one of a butterfly's body is left over", () => {
  // 499,999,999 butterflies. The odd short has no lower wing left, so it takes the upper one's gap of 100.
  const legs = [
    long("call", 900, 130, { count: 499_999_999 }),
    short("call", 1000, 50, { count: 999_999_999 }),
    long("call", 1100, 9, { count: 1e9 }),
  ];
  expect(marginOf({ legs, price: 1000 }).required.value).toBe("100000");
});

describe("a position too tangled for its bound of work", () => {
  // Covering is then a subset sum: each call's margin is in proportion to its size, and the sizes are even.
  const sizes = [100_002, 100_346, 101_118, 102_734, 103_906, 105_482, 107_294, 108_638];
  const legs = sizes.map((size) => short("call", 100_000, 0, { size, count: 1000 }));
  const holding = { legs, held: 400_000_001, price: 100_000 };

  it("gets a grouping that holds, and says that it may not be the least", () => {
    const margin = marginOf(holding);
    expect([margin.isLeast, margin.required.key]).toEqual([false, "margin.requiredUnproven"]);
    const blocked = margin.groups.map(({ count, shares = 0 }) => count * shares);
    expect(sumOf(blocked)).toBeLessThanOrEqual(holding.held);
    expect(sumOf(margin.groups.map(({ count }) => count))).toBe(8000);
    // No share can save more than 20% of its price and a part of one step.
    const floor = dec(ungroupedMargin(margin)).minus(holding.held * 20_001);
    expect([floor.lte(margin.required.value), floor.times(1.001).gt(margin.required.value)]).toEqual([
      true,
      true,
    ]);
  });

  it("says so through the library too", () => {
    const tangled = writeStrategy(position("tse-1405", holding.price, [...legs, shares(holding.held)]));
    expect(analyzeStrategy(tangled).marginIsUpperBound).toBe(true);
    expect(analyzeStrategy({ ...tangled, legs })).not.toHaveProperty("marginIsUpperBound");
  });
});

it("puts a margin call where the least grouping at that price first needs one", () => {
  fc.assert(
    fc.property(anyHolding(8, 5), ({ legs, price }) => {
      const strategy = position(
        "tse-1405",
        price,
        legs
          .map((leg) => ({ ...leg, expiry: EXPIRY, size: 1000 }))
          .filter((leg, at, all) => all.findIndex((one) => seriesKey(one) === seriesKey(leg)) === at),
      );
      const posted = Number(bookMargin(...parts(strategy)).required.value);
      // On expiry day every close is the in-the-money amount.
      const isCalled = (at) => {
        const then = strategy.book.trades.map(({ instrument, side, count }) => ({
          ...instrument,
          side,
          count,
          strike: Number(instrument.strike),
          premium: intrinsicValue(instrument, at).toNumber(),
        }));
        return 7 * bruteForceMargin(then, 0, at).required > 10 * posted;
      };
      for (const { price: at, direction } of marginCallPrices(...parts(strategy), EXPIRY))
        expect([isCalled(at), isCalled(at + (direction === "above" ? -1 : 1))]).toEqual([true, false]);
    }),
  );
});
