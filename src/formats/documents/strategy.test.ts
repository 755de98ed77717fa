import { expect, test } from "vitest";
import { attempt } from "../../engine/core/index.ts";
import { readStrategy, writeStrategy } from "./strategy.ts";

const leg = { type: "call", side: "long", count: 1, strike: 500, premium: "32.50", expiry: "1403/10/26" };
const document = {
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/9/26",
  underlying: { name: "ذوب", price: "480" },
  legs: [leg],
};
const withLeg = (change) => ({ ...document, legs: [leg, { ...leg, ...change }] });
const fault = (input) => attempt(() => readStrategy(input)).error?.message;

test("defaults are filled in, and figures made canonical", () => {
  expect(writeStrategy(readStrategy(document))).toMatchObject({
    date: "1403/09/26",
    volatility: 0.4,
    rate: 0.3,
    fees: false,
    legs: [{ strike: "500", premium: "32.5", size: 1000 }],
  });
});

test.each([
  [null, "not-a-document"],
  [{ ...document, kind: "expiry" }, "wrong-kind at kind"],
  [{ ...document, version: 3 }, "newer-version at version"],
  [{ ...document, rulebook: "constructor" }, "unknown-rulebook at rulebook"],
  [{ ...document, underlying: {} }, "missing at underlying.price"],
  [{ ...document, legs: "none" }, "wrong-shape at legs"],
  [withLeg({ type: "swap" }), "unknown-choice at legs[1].type"],
  [withLeg({ strike: "0" }), "zero at legs[1].strike"],
  [withLeg({ strike: -5 }), "negative at legs[1].strike"],
  [withLeg({ strike: Number.NaN }), "not-a-number at legs[1].strike"],
  [withLeg({ strike: "0x10" }), "not-a-number at legs[1].strike"],
  [withLeg({ count: 1.5 }), "not-whole at legs[1].count"],
  [withLeg({ expiry: "1404/12/30" }), "no-such-date at legs[1].expiry"],
  [withLeg({ expiry: "1403/09/25" }), "already-expired at legs[1].expiry"],
])("a fault names its cause and its field: %#", (input, message) => {
  expect(fault(input)).toBe(message);
});

const expired = { ...leg, type: "put", expiry: "1403/09/25" };
const closing = { ...expired, side: "short" };

test("an open series past its expiry is refused, naming the leg", () => {
  for (const legs of [
    [leg, expired],
    [leg, { ...expired, count: 2 }, closing],
  ]) {
    expect(attempt(() => readStrategy({ ...document, legs })).error).toMatchObject({
      code: "already-expired",
      path: "legs[1].expiry",
      details: { context: "put", strike: "500", expiry: "1403/09/25" },
    });
  }
});

test("a closed series may be past its expiry, and an open one may expire today", () => {
  expect(fault({ ...document, legs: [leg, expired, closing] })).toBeUndefined();
  expect(fault(withLeg({ expiry: "1403/09/26" }))).toBeUndefined();
});

test("only a strategy that carries a result is written as version 2", () => {
  const versionOf = (fields) => writeStrategy(readStrategy({ ...document, version: 2, ...fields })).version;
  expect([{}, { postedMargin: 5 }, { carried: { realised: -5 } }].map(versionOf)).toEqual([1, 1, 2]);
});
