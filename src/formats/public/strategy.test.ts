import { expect, test } from "vitest";
import { analyzeStrategy, profitAt } from "../../index.ts";
import margins from "../../testing/cases/margins.json";
import cases from "../../testing/cases/strategies.json";
import trades from "../../testing/cases/trades.json";

test.each([...cases, ...margins, ...trades])(
  "$name",
  ({ document, expect: { profitAt: results = {}, ...figures } }) => {
    expect(analyzeStrategy(document)).toMatchObject(figures);
    for (const [price, result] of Object.entries(results)) expect(profitAt(document, price)).toBe(result);
  },
);

test("a call calendar is valued at its first expiry", () => {
  const call = { type: "call", count: 1, strike: 100, size: 100 };
  const { breakEvens, maxProfit, maxLoss, chanceOfProfit } = analyzeStrategy({
    ...{ kind: "strategy", version: 1, rulebook: "tse-1403", date: "1403/09/26" },
    ...{ underlying: { price: 100 }, volatility: 0.2, rate: 0 },
    legs: [
      { ...call, side: "short", premium: 2.29, expiry: "1403/10/26" },
      { ...call, side: "long", premium: 3.23, expiry: "1403/11/26" },
    ],
  });
  expect([...breakEvens, maxProfit].map((figure) => Number(figure).toFixed(2))).toEqual([
    "96.58",
    "103.67",
    "134.72",
  ]);
  expect(maxLoss).toBe("94");
  expect(chanceOfProfit).toBeCloseTo(0.463, 3);
});

test("bad input names its field", () => {
  const [{ document }] = cases;
  const withLeg = (change) => ({ ...document, legs: [{ ...document.legs[0], ...change }] });
  const refusal = (code, path) => expect.objectContaining({ code, path });
  expect(() => analyzeStrategy(withLeg({ strike: "-5" }))).toThrow(refusal("negative", "legs[0].strike"));
  expect(() => analyzeStrategy(withLeg({ expiry: "1395/09/30" }))).toThrow(
    refusal("already-expired", "legs[0].expiry"),
  );
  expect(() => profitAt(document, "-1")).toThrow(refusal("negative", "price"));
  expect(() => profitAt(document, Number.NaN)).toThrow(refusal("not-a-number", "price"));
});
