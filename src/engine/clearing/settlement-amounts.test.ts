import { expect, it } from "vitest";
import { settlementAmounts } from "./settlement-amounts.ts";
import { scenario, trades } from "./testing/scenarios.ts";

const expiry = scenario({ underlying: { price: "560", cashDayPrice: "540.5" }, trades: trades("A<X:2") });
const leaves = (term) => term.terms?.flatMap(leaves) ?? [`${term.key.replace("expiry.", "")} ${term.value}`];

it.each([
  ["cash-settlement", 2000, "82000", "cashDayPrice 541, strikePrice 500, zero 0, size 1000, contracts 2"],
  ["cash-settlement", 1500, "61500", "cashDayPrice 541, strikePrice 500, zero 0, settledShares 1500"],
  ["default", 1000, "60000", "price 560, strikePrice 500, zero 0, size 1000, contracts 1"],
  ["penalty", 1000, "5000", "penaltyRate 0.01, strikePrice 500, size 1000, contracts 1"],
])("%s on %i shares is %s, from its own day's figures", (payment, units, value, figures) => {
  const term = settlementAmounts(expiry, expiry.series[0]).explain(payment, units);
  expect([term.value, leaves(term).join(", ")]).toEqual([value, figures]);
});
