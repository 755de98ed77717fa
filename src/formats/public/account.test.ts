import { expect, test } from "vitest";
import cases from "../../testing/cases/adjustments.json";
import { adjustContract } from "./account.ts";

const increase = (close, theoretical) => ({ kind: "capital-increase", close, theoretical });

test.each(cases)("$name", ({ contract, action, expect: expected }) => {
  expect(adjustContract(contract, action)).toEqual(expected);
});

test("rounds halves up, and sizes by the rounded strike", () => {
  // 250.5 gives 251, and 1,000 × 501 ÷ 251 is 1,996.02.
  expect(adjustContract({ strike: 501, size: 1000 }, increase(2, 1))).toEqual({ strike: "251", size: 1996 });
  expect(adjustContract({ strike: 300, size: 1001 }, increase(3, 2))).toEqual({ strike: "200", size: 1502 });
});

test.each([
  ["dividend-at-strike", "amount", { kind: "dividend", amount: "500" }],
  ["negative", "amount", { kind: "dividend", amount: -1 }],
  ["theoretical-zero", "theoretical", increase(480, 0)],
  ["zero", "close", increase(0, 160)],
  ["adjusted-to-nothing", "theoretical", increase(1001, 1)],
  ["unknown-choice", "kind", { kind: "merger" }],
])("refuses with %s at %s", (code, path, action) => {
  expect(() => adjustContract({ strike: "500", size: 1000 }, action)).toThrow(
    expect.objectContaining({ code, path }),
  );
});
