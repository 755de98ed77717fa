import { expect, test } from "vitest";
import { normalCdf } from "./normal.ts";

// Computed with mpmath at 60 digits.
test.each([
  [-37, 5.725571222524577e-300],
  [-20, 2.7536241186062337e-89],
  [-8, 6.220960574271784e-16],
  [-3, 0.0013498980316300946],
  [-0.5, 0.3085375387259869],
  [0.25, 0.5987063256829237],
  [2, 0.9772498680518208],
  [6, 0.9999999990134123],
])("the distribution keeps its digits at %d", (z, expected) => {
  expect(Math.abs(normalCdf(z) / expected - 1)).toBeLessThan(2e-15);
});

test("the distribution runs from 0 to 1", () => {
  expect([-Infinity, 0, Infinity].map(normalCdf)).toEqual([0, 0.5, 1]);
});
