import { expect, test } from "vitest";
import { feeSchedule } from "../fees/index.ts";
import { suggestedRulebook } from "./lookup.ts";
import { tse1403 } from "./tse-1403.ts";

test.each([
  ["1390/01/01", "tse-1395"],
  ["1396/05/21", "tse-1395"],
  ["1396/05/22", "tse-1401"],
  ["1402/12/29", "tse-1401"],
  ["1403/01/01", "tse-1403"],
  ["1404/07/30", "tse-1403"],
  ["1404/08/01", "tse-1405"],
  ["1404/08/13", "tse-1405"],
])("on %s TSE's rulebook is %s", (date, id) => {
  expect(suggestedRulebook({ exchange: "tse", date }).id).toBe(id);
});

test("IME's rulebook goes by the goods", () => {
  expect(suggestedRulebook({ exchange: "ime", goods: "saffron" }).id).toBe("ime-saffron-1401");
  expect(suggestedRulebook({ exchange: "ime", goods: "other" }).id).toBe("ime-1403");
});

test("a document's fee rate replaces one figure, for that document alone", () => {
  const fees = feeSchedule(
    { rules: tse1403, underlying: {} },
    { charged: true, rates: { optionTrade: "0" } },
  );
  expect(fees.optionTrade).toEqual({ value: "0", confidence: "C", source: "user" });
  expect(fees.underlyingSell.value).toBe("0.0088");
  expect(feeSchedule({ rules: tse1403, underlying: {} }, { charged: true }).optionTrade.value).toBe(
    "0.00103",
  );
});
