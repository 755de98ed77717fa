import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { impliedVolatility, optionGreeks, optionValue } from "../src/index.ts";

const rowsOf = (name: string) =>
  JSON.parse(readFileSync(join(process.env.EKHTIAR_SHARED, "oracles", `${name}.json`), "utf8"));

function expectAll(rows, compute) {
  expect(rows.length).toBeGreaterThan(50);
  const misses = rows
    .map((row) => ({ ...row, ours: compute(row) }))
    .filter(({ ours, value, tolerance }) => !(Math.abs(ours - value) <= tolerance));
  expect(misses).toEqual([]);
}

test.each(["bsm-prices", "black76-prices", "bsm-deep-tails"])("%s", (name) =>
  expectAll(rowsOf(name), optionValue),
);

test("implied volatilities", () => expectAll(rowsOf("implied-vol"), impliedVolatility));

test("Greeks, with those that follow from ours", () => {
  const byVol = (row, name) =>
    (optionGreeks({ ...row, vol: row.vol + 1e-6 })[name] -
      optionGreeks({ ...row, vol: row.vol - 1e-6 })[name]) /
    2e-6;
  expectAll(rowsOf("bsm-greeks"), (row) => {
    const greeks = optionGreeks(row);
    const derived = {
      elasticity: (greeks.delta * row.spot) / optionValue(row),
      dividendRho: -row.years * row.spot * greeks.delta,
      itmProbability: Math.abs(greeks.rho / (row.years * row.strike * Math.exp(-row.rate * row.years))),
      vanna: byVol(row, "delta"),
      volga: byVol(row, "vega"),
    };
    return { ...greeks, ...derived }[row.greek];
  });
});

test("American prices", () => {
  const rows = rowsOf("american-prices").flatMap((row) => {
    if (row.method === "exact-limit") return [row];
    if (row.method === "high-precision") return [{ ...row, tolerance: 2e-5 }];
    // The reference trees are good to 2e-4 of the value; `value` is only an approximation's output.
    return row.treeValue === null
      ? []
      : [{ ...row, value: row.treeValue, tolerance: 2e-4 * Math.max(row.treeValue, 1) }];
  });
  expectAll(rows, (row) => optionValue({ ...row, style: "american" }));
});
