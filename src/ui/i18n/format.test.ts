import { expect, test } from "vitest";
import { createFormat } from "./format.ts";

const rials = createFormat("fa", "rial");
const tomans = createFormat("fa", "toman");

test("an amount names its unit, and is exact to the rial in either", () => {
  expect(rials.money("1250003")).toBe("۱٬۲۵۰٬۰۰۳\u00a0ریال");
  expect(tomans.money("1250003", { decimals: 0 })).toBe("۱۲۵٬۰۰۰٫۳\u00a0تومان");
  expect(createFormat("en", "rial").amount("123456789012345678901")).toBe("123,456,789,012,345,678,901");
});

test("a sign keeps its side, and zero has none", () => {
  expect(rials.amount(-23)).toBe("\u200e−۲۳");
  expect(rials.amount(23, { signed: true })).toBe("\u200e+۲۳");
  expect([rials.amount(-0.001), rials.amount(0.001, { signed: true }), rials.compact(-0)]).toEqual([
    "۰",
    "۰",
    "۰",
  ]);
});

test("what is no figure shows as a dash", () => {
  expect([rials.number(Number.NaN), rials.amount(Infinity)]).toEqual(["—", "—"]);
});

test("axes abbreviate, in the chosen unit", () => {
  expect(rials.compact(2_500_000)).toMatch(/^۲٫۵\sمیلیون$/);
  expect(tomans.compact(2_500_000)).toMatch(/^۲۵۰\sهزار$/);
});

test("dates, percentages and lists read as Persian", () => {
  expect(rials.longDate("1403/10/06")).toBe("۶ دی ۱۴۰۳");
  expect(rials.percent("0.00103", { decimals: 4 })).toBe("۰٫۱۰۳٪");
  expect(rials.list(["الف", "ب", "پ"]).replace(/\u200f/g, "")).toBe("الف، ب و پ");
});

test("one rial is singular in English, and unchanged in Persian", () => {
  const { money } = createFormat("en", "rial");
  expect([money(1), money(11), rials.money(1)]).toEqual(["1\u00a0rial", "11\u00a0rials", "۱\u00a0ریال"]);
});
