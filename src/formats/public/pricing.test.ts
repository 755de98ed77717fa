import { expect, test } from "vitest";
import { HULL } from "../../engine/pricing/testing/options.ts";
import { impliedVolatility, optionGreeks, optionValue } from "./pricing.ts";

test("takes amounts as decimal strings, and no yield as zero", () => {
  const { yield: _, ...option } = { ...HULL, spot: "42", strike: "40.0" };
  expect(optionValue(option)).toBeCloseTo(4.76, 2);
  expect(impliedVolatility({ ...option, price: "4.7594" })).toBeCloseTo(0.2, 4);
});

test("an American put deep in the money is worth its exercise", () => {
  const put = { ...HULL, type: "put", spot: 20, style: "american" } as const;
  expect(optionValue(put)).toBe(20);
  expect(optionGreeks(put).delta).toBe(-1);
  expect(impliedVolatility({ ...put, price: 19.5 })).toBeNull();
});

test.each([
  ["type", "straddle", "unknown-choice"],
  ["style", "asian", "unknown-choice"],
  ["spot", -1, "negative"],
  ["spot", "", "not-a-number"],
  ["strike", 0, "zero"],
  ["strike", 1e200, "amount-too-large"],
  ["years", -0.1, "negative"],
  ["rate", undefined, "missing"],
  ["rate", 5000, "rate-out-of-range"],
  ["yield", Infinity, "not-a-number"],
  ["vol", Number.NaN, "not-a-number"],
])("refuses a %s of %s", (path, value, code) => {
  for (const run of [optionValue, optionGreeks]) {
    expect(() => run({ ...HULL, [path]: value })).toThrow(expect.objectContaining({ code, path }));
  }
});

test("refuses what is no option, and a quote with no price", () => {
  expect(() => optionValue(null)).toThrow(expect.objectContaining({ code: "wrong-shape" }));
  expect(() => impliedVolatility(HULL)).toThrow(expect.objectContaining({ code: "missing", path: "price" }));
});
