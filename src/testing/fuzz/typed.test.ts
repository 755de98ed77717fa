import { expect } from "vitest";
import { parsePercent } from "../../formats/typed/percent.ts";
import { parseAmount, parseContract, parseDate } from "../../index.ts";
import { damagedText, damagedValue, pick } from "./damage.ts";
import { fuzz } from "./fuzz.ts";

const typing = (samples) => (random) =>
  (random() < 0.95 ? damagedText : damagedValue)(random, pick(random, samples));

const AMOUNT = /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/;

fuzz("typed amounts", {
  runs: 2000,
  make: typing([
    "۱۲٬۵۰۰",
    "1,250.5",
    "۱/۵ میلیون تومان",
    "۲/۵۰۰/۰۰۰ ریال",
    "۳ هزار و ۵۰۰",
    "-0.25",
    "12 500",
  ]),
  read: parseAmount,
  use: (amount) => expect(amount).toMatch(AMOUNT),
});

fuzz("typed percentages", {
  runs: 1000,
  make: typing(["۳۰٪", "0.3", "۱۲/۵ درصد", "%45"]),
  read: parsePercent,
});

fuzz("typed dates", {
  runs: 2000,
  make: typing(["۱۴۰۳/۱۰/۲۶", "03-10-26", "14031026", "2025-01-15", "۲۶ دی ۱۴۰۳", "1403/12/30"]),
  read: parseDate,
  use: (date) => expect(parseDate(date)).toBe(date),
});

fuzz("typed contracts", {
  runs: 2000,
  make: typing(["اختيارخ سلام-16000-1402/07/19", "اختیارف ص.دارا12,000-03/10/26", "FSDY01C38000"]),
  read: parseContract,
  use({ type, strike, expiry }) {
    expect(["call", "put"]).toContain(type);
    expect(strike).toMatch(AMOUNT);
    expect(Number(strike)).toBeGreaterThan(0);
    if (expiry) expect(parseDate(expiry)).toBe(expiry);
  },
});
