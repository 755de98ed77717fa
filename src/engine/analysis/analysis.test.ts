import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dec, opposite } from "../core/index.ts";
import { instrumentId } from "../instruments/index.ts";
import { long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { NO_FEES } from "../rules/index.ts";
import { withBook, withContractMark, withTerms, withTrades } from "../strategies/index.ts";
import { analyze } from "./analysis.ts";
import { curveOf, expiryCurve, instrumentCurve, profileOf } from "./curves.ts";
import { profitAt } from "./payoff.ts";
import { anyPrice, anySingleExpiry, anyStrategy, LATER } from "./testing/positions.ts";
import { expectRetraced } from "./testing/retrace.ts";

const tse = (legs, more?) => position("tse-1403", 1000, legs, more);
const breakEvens = (strategy) => analyze(...parts(strategy)).breakEvens.map(({ value }) => value);
const result = (strategy, price) => Number(profitAt(...parts(strategy), price).value);
const outcomes = (strategy) =>
  analyze(...parts(strategy)).regions.map(({ from, outcome }) => `${from} ${outcome}`);

describe("break-evens at zero", () => {
  test("a peak that just touches zero counts once", () => {
    const fly = tse([long("call", 900, 150), short("call", 1000, 30, { count: 2 }), long("call", 1100, 10)]);
    expect(breakEvens(fly)).toEqual(["1000"]);
    expect(outcomes(fly)).toEqual(["0 loss"]);
  });

  test("a flat stretch gives its ends, and no strike inside it", () => {
    const combo = tse([
      short("put", 800, 20),
      long("call", 1200, 20),
      long("call", 1000, 5),
      short("call", 1000, 5),
    ]);
    expect(breakEvens(combo)).toEqual(["800", "1200"]);
    expect(outcomes(combo)).toEqual(["0 loss", "800 even", "1200 gain"]);
  });

  test("a stretch may start at price zero, or never end", () => {
    expect(breakEvens(tse([long("call", 1000, 0)]))).toEqual(["0", "1000"]);
    expect(breakEvens(tse([long("put", 1000, 0)]))).toEqual(["1000"]);
  });

  test("the working starts from the strike, or from zero where there is none", () => {
    const start = (legs) => analyze(...parts(tse(legs))).breakEvens[0].terms[0];
    expect(start([long("put", 1000, 50)])).toMatchObject({ key: "strategy.strike", value: "1000" });
    expect(start([shares(10)])).toMatchObject({ key: "strategy.zeroPrice", value: "0" });
  });

  test("shares alone break even at their price, and nothing breaks even nowhere", () => {
    expect(breakEvens(tse([shares(10)]))).toEqual(["3000"]);
    expect(breakEvens(tse([]))).toEqual([]);
  });
});

describe("fees", () => {
  test("each opening trade pays its rate, to the nearest rial", () => {
    // 0.103% of 50,000 is 51.5, and 0.3712% of 3,000,000 is 11,136.
    const covered = tse([shares(1000), short("call", 3000, 50)], { fees: true });
    expect(result(covered, 3000)).toBe(50_000 - 52 - 11_136);
    expect(analyze(...parts(covered)).cost.value).toBe(String(3_000_000 - 50_000 + 52 + 11_136));
    expect(result(tse([shares(1000, "short")], { fees: true }), 3000)).toBe(-26_400);
  });

  test("they can take all of a small gain, which leaves no break-even", () => {
    // The spread gains at most 100 rials, and the fees are 154 and 52.
    const spread = [long("call", 900, 149.9), short("call", 1000, 50)];
    expect(outcomes(tse(spread))).toEqual(["0 loss", "999.9 gain"]);
    expect(outcomes(tse(spread, { fees: true }))).toEqual(["0 loss"]);
    expect(analyze(...parts(tse(spread, { fees: true }))).maxProfit.term.value).toBe("-106");
  });

  test("two legs of one series are rounded together", () => {
    expect(result(tse([long("call", 1000, 50), long("call", 1000, 50)], { fees: true }), 0)).toBe(-100_103);
  });

  test("a document's own rate replaces the rulebook's", () => {
    expect(
      result(tse([long("put", 1000, 50)], { fees: true, feeRates: { optionTrade: "0.01" } }), 1000),
    ).toBe(-50_500);
  });

  test("futures cost nothing to open", () => {
    expect(
      analyze(...parts(position("ime-saffron-1401", 3000, [shares(2), long("put", 3000, 700)]))).cost.value,
    ).toBe("700");
  });
});

test("the largest counts and amounts stay exact", () => {
  const huge = tse([short("put", 999_999_999_999_999, 1, { count: 999_999_999 })]);
  expect(analyze(...parts(huge)).maxLoss.term.value).toBe(
    String(999_999_999_999_998n * 999_999_999n * 1000n),
  );
});

describe("several expiries", () => {
  const calendar = (type, near, far, more, rulebook = "tse-1403") =>
    position(
      rulebook,
      100,
      [short(type, 100, near, { size: 100 }), long(type, 100, far, { size: 100, expiry: LATER })],
      { volatility: 0.2, ...more },
    );

  test("a European put calendar can lose more than it cost", () => {
    const { maxLoss, cost } = analyze(...parts(calendar("put", 1.3, 1.4, { rate: 0.3 })));
    // At price zero the written put costs the strike, and the later one is worth only its present value.
    expect(Number(maxLoss.term.value)).toBeCloseTo(10 + 100 * 100 * (1 - Math.exp((-0.3 * 30) / 365)), 6);
    expect(maxLoss.price).toBe("0");
    expect(Number(cost.value)).toBeCloseTo(10);
  });

  test("on futures a later call is discounted, so a call calendar's loss has no limit", () => {
    const { maxLoss, breakEvens } = analyze(
      ...parts(calendar("call", 220, 310, { rate: 0.3 }, "ime-saffron-1401")),
    );
    expect(maxLoss.unlimited).toBe(true);
    expect(breakEvens).toHaveLength(2);
  });

  test("an extreme that is only neared as the price climbs has no price", () => {
    expect(analyze(...parts(calendar("call", 2, 3, { rate: 0 }))).maxLoss).toMatchObject({
      price: "0",
      term: { value: "100" },
    });
    const diagonal = withTerms(calendar("call", 2, 3, { rate: 0 }), 1, { strike: "110" });
    const { maxLoss } = analyze(...parts(diagonal));
    expect([maxLoss.price, Number(maxLoss.term.value)]).toEqual([undefined, expect.closeTo(1100, 6)]);
  });

  test("time value that only fades towards zero gives no break-even", () => {
    expect(breakEvens(calendar("call", 2, 2, { rate: 0 }))).toEqual(["0"]);
    expect(outcomes(calendar("call", 2, 2, { rate: 0 }))).toEqual(["0 gain"]);
  });

  test("at zero volatility a later leg has its kink at the strike's present value", () => {
    const present = 100 * Math.exp((-0.3 * 30) / 365);
    const { breakEvens, maxProfit } = analyze(...parts(calendar("call", 1, 2, { rate: 0.3, volatility: 0 })));
    expect(breakEvens.map(({ value }) => Number(value))).toEqual([expect.closeTo(present + 1, 6)]);
    expect(Number(maxProfit.term.value)).toBeCloseTo(100 * (100 - present - 1), 4);
  });

  test("a later leg is valued at its own volatility", () => {
    const both = calendar("call", 2.29, 3.23, { rate: 0, volatility: 0.9 });
    const own = withContractMark(both, both.book.trades[1].instrument, { volatility: 0.2 });
    expect(Number(analyze(...parts(own)).maxProfit.term.value)).toBeCloseTo(134.72, 2);
  });
});

describe("for any position", () => {
  test("a short is the mirror of its long", () => {
    fc.assert(
      fc.property(anyStrategy, anyPrice, (any, price) => {
        const held = withBook(any, { fees: NO_FEES });
        const mirror = withTrades(
          held,
          held.book.trades.map((trade) => ({ ...trade, side: opposite(trade.side) })),
        );
        expect(
          dec(profitAt(...parts(held), price).value)
            .plus(profitAt(...parts(mirror), price).value)
            .isZero(),
        ).toBe(true);
        const [one, other] = [analyze(...parts(held)), analyze(...parts(mirror))];
        expect(one.maxProfit.unlimited).toBe(other.maxLoss.unlimited);
        expect(Number(one.maxProfit.term.value)).toBeCloseTo(Number(other.maxLoss.term.value), 3);
        expect(breakEvens(mirror).map(Number)).toEqual(
          one.breakEvens.map(({ value }) => expect.closeTo(Number(value), 5)),
        );
      }),
    );
  });

  test("a call less a put is the underlying, bought at the strike", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 9000 }), fc.nat(500), anyPrice, (strike, premium, price) => {
        const synthetic = tse([long("call", strike, premium), short("put", strike, premium)]);
        expect(result(synthetic, price)).toBe((price - strike) * 1000);
        const forward = price - strike * Math.exp((-0.3 * 30) / 365);
        expect(curveOf(profileOf(...parts(synthetic), synthetic.market.date))(price)).toBeCloseTo(
          forward * 1000,
          3,
        );
      }),
    );
  });

  test("the result is zero at each break-even, has its region's sign, and never passes the extremes", () => {
    fc.assert(
      fc.property(anyStrategy, fc.array(anyPrice, { minLength: 8 }), (strategy, prices) => {
        const { breakEvens, maxProfit, maxLoss, regions } = analyze(...parts(strategy));
        for (const { value } of breakEvens) expect(Math.abs(result(strategy, value))).toBeLessThan(0.2);
        const curve = expiryCurve(...parts(strategy));
        const all = [...prices, ...Array.from({ length: 601 }, (_, step) => step * 10)];
        const results = all.map(curve);
        if (maxProfit.unlimited) expect(curve(2e9)).toBeGreaterThan(curve(1e9));
        else expect(Math.max(...results)).toBeLessThanOrEqual(Number(maxProfit.term.value) + 0.01);
        if (maxLoss.unlimited) expect(curve(2e9)).toBeLessThan(curve(1e9));
        else expect(-Math.min(...results)).toBeLessThanOrEqual(Number(maxLoss.term.value) + 0.01);
        const misplaced = all.filter((price, index) => {
          const { outcome } = regions.find(({ to }) => price < to);
          return Math.abs(results[index]) > 0.01 && outcome !== (results[index] > 0 ? "gain" : "loss");
        });
        expect(misplaced).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });

  test("a bounded extreme of one expiry is reached at its price", () => {
    fc.assert(
      fc.property(anySingleExpiry, (strategy) => {
        const { maxProfit, maxLoss } = analyze(...parts(strategy));
        if (!maxProfit.unlimited)
          expect(profitAt(...parts(strategy), maxProfit.price).value).toBe(maxProfit.term.value);
        if (!maxLoss.unlimited)
          expect(
            dec(profitAt(...parts(strategy), maxLoss.price).value)
              .neg()
              .eq(maxLoss.term.value),
          ).toBe(true);
      }),
    );
  });

  test("the curve in doubles keeps to the exact result, and is the sum of its legs", () => {
    fc.assert(
      fc.property(anyStrategy, anyPrice, (strategy, price) => {
        const drawn = expiryCurve(...parts(strategy))(price);
        const tolerance = 0.01 + 1e-12 * Math.abs(drawn);
        expect(Math.abs(drawn - result(strategy, price))).toBeLessThan(tolerance);
        const traded = new Map(
          strategy.book.trades.map(({ instrument }) => [instrumentId(instrument), instrument]),
        );
        const legs = [...traded.values()].reduce(
          (sum, one) => sum + instrumentCurve(...parts(strategy), one)(price),
          0,
        );
        expect(Math.abs(legs - drawn)).toBeLessThan(tolerance + (strategy.book.fees.charged ? 3 : 0));
      }),
    );
  });

  test("an explanation's terms recompute its figure", () => {
    fc.assert(
      fc.property(anyStrategy, anyPrice, (strategy, price) => {
        const { breakEvens, maxProfit, maxLoss, cost } = analyze(...parts(strategy));
        [...breakEvens, maxProfit.term, maxLoss.term, cost, profitAt(...parts(strategy), price)].forEach(
          expectRetraced,
        );
      }),
      { numRuns: 40 },
    );
  });
});
