import { expect, test } from "vitest";
import { settle } from "../settle.ts";
import { assignmentIndex } from "../steps.ts";
import { scenario, trades } from "../testing/scenarios.ts";
import { proRataTie } from "./tie.ts";

function tieOf(text, count, allocation = "pro-rata") {
  const expiry = scenario({ allocation, trades: trades(text), requests: [{ account: "A", count }] });
  const { steps } = settle(expiry);
  return proRataTie(steps[assignmentIndex(steps)], expiry.trades);
}

test("equal remainders go to the account that traded first", () => {
  // 5 of 4, 3 and 3 are 2, 1.5 and 1.5.
  expect(tieOf("A<X:4 A<Z:3 A<Y:3", 5)).toEqual({
    remainder: 0.5,
    earlier: [{ account: "Z", firstTrade: 1 }],
    later: [{ account: "Y", firstTrade: 2 }],
  });
});

test("a first trade counts even when it was a purchase", () => {
  expect(tieOf("Y<X:1 A<Z:3 A<Y:4 A<X:3", 5)).toMatchObject({ earlier: [{ account: "Y", firstTrade: 0 }] });
});

test("a larger remainder is no part of the tie", () => {
  // 2 of 4, 3 and 3 are 0.8, 0.6 and 0.6.
  expect(tieOf("A<X:4 A<Y:3 A<Z:3", 2)).toMatchObject({
    earlier: [{ account: "Y" }],
    later: [{ account: "Z" }],
  });
});

test.each([
  ["equal remainders both get a contract", "A<X:4 A<Y:3 A<Z:3", 3],
  ["equal remainders both go without", "A<X:4 A<Y:3 A<Z:3", 4],
  ["nothing is left over", "A<X:2 A<Y:2", 2],
  ["the method is another", "A<X:3 A<Y:3", 1, "time"],
])("there is no tie when %s", (_, text, count, method) => {
  expect(tieOf(text, count, method)).toBeUndefined();
});
