import { expect, test } from "vitest";
import { withDate } from "./cached.ts";

const cached = { date: "1403/08/22", dateGuessed: true, chain: { contracts: [{ expiry: "1403/09/20" }] } };

test("a corrected date moves the expiries that were counted from it, and no others", () => {
  expect(withDate(cached, "1403/08/19")).toEqual({ ...cached, date: "1403/08/19", dateGuessed: false });
  expect(withDate({ ...cached, expiriesCounted: true }, "1403/08/19").chain.contracts).toEqual([
    { expiry: "1403/09/17" },
  ]);
});
