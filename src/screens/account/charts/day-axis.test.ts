import { expect, test } from "vitest";
import { grownSpan } from "./day-axis.ts";

test("a growing axis holds the day on show, and after the first days the line fills two thirds of it", () => {
  expect(grownSpan(0, 46)).toBe(4);
  expect(grownSpan(0, 2)).toBe(2);
  for (let day = 3; day <= 2000; day++) {
    const span = grownSpan(day, 2000);
    expect(day / span).toBeLessThanOrEqual(1);
    expect(day / span).toBeGreaterThan(0.63);
  }
  expect(grownSpan(2000, 2000)).toBe(2000);
});
