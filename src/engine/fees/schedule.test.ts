import { expect, test } from "vitest";
import { profitAt } from "../../index.ts";
import { tse1405 } from "../rules/index.ts";
import { feeSchedule } from "./schedule.ts";

const rates = (name, fund, own = undefined) => {
  const { underlyingBuy, underlyingSell } = feeSchedule(
    { rules: tse1405, underlying: { name, fund } },
    { charged: true, rates: own },
  );
  return [underlyingBuy.value, underlyingSell.value];
};

test("fund units have their own rates, and a document's own still come first", () => {
  expect(rates("خودرو", false)).toEqual(["0.003712", "0.0088"]);
  expect(rates("اهرم", true)).toEqual(["0.00232", "0.002375"]);
  expect(rates("عیار", true)).toEqual(["0.0012", "0.0012"]);
  expect(rates("اهرم", true, { underlyingBuy: "0.001" })).toEqual(["0.001", "0.002375"]);
});

test("a position in a fund's units pays the fund's rate", () => {
  const legs = [{ type: "underlying", side: "long", count: 1000, price: 27_500 }];
  const document = {
    kind: "strategy",
    version: 1,
    rulebook: "tse-1405",
    date: "1405/10/05",
    fees: true,
    legs,
  };
  // 0.232% of 27,500,000.
  expect(profitAt({ ...document, underlying: { name: "اهرم", price: 27_500, fund: true } }, 27_500)).toBe(
    "-63800",
  );
});
