import { expect, test } from "vitest";
import { addDays } from "../core/index.ts";
import { adjustedDays, historicalVolatility, volatilityWindows } from "./history.ts";

/** Each day's close is its previous close times the ratio; `splits` halve the share before those days. */
function history(ratios: number[], { every = 1, splits = [] } = {}) {
  let close = 1000;
  return [1, ...ratios].map((ratio, index) => {
    const previous = splits.includes(index) ? close / 2 : close;
    close = previous * ratio;
    return {
      date: addDays("1403/01/01", index * every),
      close: String(close),
      previousClose: String(previous),
    };
  });
}

const zigzag = (count: number) =>
  Array.from({ length: count }, (_, index) => Math.exp(index % 2 ? 0.02 : -0.02));

test("returns of ±2% a day are a sample deviation of 2%, over a year of 365 days", () => {
  expect(historicalVolatility(history(zigzag(10)))).toBeCloseTo(0.02 * Math.sqrt((10 / 9) * 365), 12);
});

test("the same returns a week apart are that much calmer", () => {
  expect(historicalVolatility(history(zigzag(10), { every: 7 }))).toBeCloseTo(
    0.02 * Math.sqrt(((10 / 9) * 365) / 7),
    12,
  );
});

test("a capital increase changes neither the volatility nor the adjusted chart's shape", () => {
  const [plain, split] = [history(zigzag(10)), history(zigzag(10), { splits: [4] })];
  expect(historicalVolatility(split)).toBeCloseTo(historicalVolatility(plain), 12);
  adjustedDays(split).forEach(({ adjustedClose, adjustment }, index) => {
    expect(adjustedClose).toBeCloseTo(Number(plain[index].close) / 2, 9);
    expect(adjustment).toBe(index === 4);
  });
});

test("a window holds only the latest days, and one that the history cannot fill is not offered", () => {
  const windows = volatilityWindows(history([...zigzag(30), ...Array(20).fill(1.01)]));
  expect(windows).toMatchObject([
    { id: "month", returns: 20, volatility: 0 },
    { id: "all", returns: 50 },
  ]);
  expect(volatilityWindows(history(zigzag(4)))).toEqual([]);
});
