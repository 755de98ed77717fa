import { expect, test } from "vitest";
import {
  saffronFuturesSymbol,
  saffronOptionSymbol,
  tseName,
  tseSymbol,
} from "../../engine/instruments/index.ts";
import { parseContract } from "./contract.ts";
import { outcome } from "./testing/outcome.ts";

const salam = { type: "call", strike: "16000", underlying: "سلام", expiry: "1402/07/19" };

test.each([
  "اختیارخ سلام-۱۶٬۰۰۰-۱۴۰۲/۰۷/۱۹",
  "اختیارخ سلام-16/000-02/07/19",
  "اختیارخ سلام-16.000-1402.07.19",
  "اختیارخ سلام16,000-020719",
  "اختیار خ  سلام – 16000 – 1402-07-19",
  "اختیار خرید سلام ـ ۱۶۰۰۰ ـ ۱۹ مهر ۱۴۰۲",
  "اختیارخ سلام 16000 1402/07/19",
  "\u202bضسلا7010\tاختيارخ سلام-16000-1402/07/19\u202c",
  "اختيارخ سلام-16000-1402/07/19 (ضسلا7010)",
  "19/07/1402-16000-اختيارخ سلام 7010ضسلا",
])("%s is the call on سلام", (name) => {
  expect(parseContract(name)).toEqual(salam);
});

test.each([
  ["اختیارف ص.دارا-110000", { type: "put", strike: "110000", underlying: "ص.دارا" }],
  ["اختیارخ اخز101-747635", { type: "call", strike: "747635", underlying: "اخز101" }],
  ["اختیارف توان-16000-1402/07/19", { ...salam, type: "put", underlying: "توان" }],
  ["اختیارخ طلا-16000-1402/07/19", { ...salam, underlying: "طلا" }],
  [
    "قرارداد اختیار معامله فروش شمش نقره سررسید تیر ماه 1404 با قیمت اعمال 1،200،000 ریال",
    { type: "put", strike: "1200000", underlying: "شمش نقره" },
  ],
  [" FS DY01 C ۳۸۰۰۰", { type: "call", strike: "380000" }],
  ["ضذوب1003", "symbol-without-terms"],
  ["اختیارخ سلام", "name-without-strike"],
  ["اختیارخ سلام-1402/07/19", "name-without-strike"],
  ["اختیارخ سلام-0-1402/07/19", "strike-not-positive"],
  ["اختیارخ سلام-16,00-1402/07/19", "bad-grouping"],
  ["اختیارخ سلام-16000-1402/07/31", "no-such-day"],
  ["اختیارخ سلام-16000-1402/07", "unreadable-terms"],
  ["اختيارف ت نمونه-5000-01/08/15", "embedded-put"],
  ["SAFDY01", "futures-not-option"],
  ["FSXX01C38000", "unknown-month-code"],
  ["GBOR04C810", "unknown-strike-scale"],
  ["FSDY01X38000", "not-a-contract"],
])("%s gives %j", (text, expected) => {
  expect(outcome(parseContract, text)).toEqual(expected);
});

test("symbols and names are built as the notices print them", () => {
  expect(tseSymbol("put", "ذوب", 1008)).toBe("طذوب1008");
  expect(tseSymbol("call", "خود", 1)).toBe("ضخود001");
  expect(tseSymbol("call", "های وب", 12)).toBe("ضهایو012");
  expect(tseName("سلام", salam)).toBe("اختیارخ سلام-16000-1402/07/19");
  expect(saffronOptionSymbol({ type: "put", strike: "440000", expiry: "1401/10/20" })).toBe("FSDY01P44000");
  expect(saffronFuturesSymbol("1404/08/27")).toBe("SAFAB04");
});
