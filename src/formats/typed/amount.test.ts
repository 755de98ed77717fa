import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAmount, readAmount } from "./amount.ts";
import { parseNumber } from "./number.ts";
import { parsePercent } from "./percent.ts";
import { outcome } from "./testing/outcome.ts";

test.each([
  ["۱/۲۵۰/۰۰۰", "1250000"],
  ["۱۲/۵۰", "12.5"],
  ["1/2500", "1.25"],
  ["0/500", "0.5"],
  ["-۰/۱۲۵", "-0.125"],
  ["۱٬۲۵۰/۵", "1250.5"],
  ["1/250.75", "1250.75"],
  ["1.250", "1.25"],
  ["1.250.000", "1250000"],
  ["1'250'000", "1250000"],
  ["16\u202f000", "16000"],
  [".5", "0.5"],
  ["5.", "5"],
  ["007", "7"],
  ["-0", "0"],
  ["+۱۲", "12"],
  ["(۱٬۲۰۰)", "-1200"],
  ["(۱٬۲۰۰) ریال", "-1200"],
  ["منفی ۵ تومان", "-50"],
  ["۲۳- تومان", "-230"],
  ["\u202b۵۰۰ ﷼\u202c", "500"],
  ["ريال ۵۰۰", "500"],
  ["۳۸هزارتومن", "380000"],
  ["۱/۵ میلیون تومان", "15000000"],
  ["۲ میلیون و ۵۰۰ هزار ریال", "2500000"],
  ["دویست و سی و پنج هزار و ده تومان", "2350100"],
  ["یک و نیم میلیارد", "1500000000"],
  ["هزار تومان", "10000"],
  ["۳ هزار میلیارد", "3000000000000"],
  ["۱۵۰۰ هزار", "1500000"],
  ["۲ همت", "20000000000000"],
  ["12.345 M", "12345000"],
  ["35,000 Tomans", "350000"],
  ["999,999,999,999,999.99", "999999999999999.99"],
  ["دو میلیارد و نیم تومان", "25000000000"],
  ["هزار و نیم", "1500"],
  ["۲۰ هزار و نیم", "20500"],
  ["یک‌میلیون‌ونیم", "1500000"],
  ["۲میلیونونیم", "2500000"],
  ["۲ میلیون تومان و نیم", "25000000"],
  ["منفی یک میلیون و نیم", "-1500000"],
  ["۲ همت و نیم", "25000000000000"],
  ["یک میلیون و ربع", "1250000"],
  ["یک میلیون و سه ربع", "1750000"],
  ["سه ربع میلیون", "750000"],
  ["یک ربع میلیارد", "250000000"],
  ["دو و نیم میلیون", "2500000"],
  ["۲ و ربع میلیون", "2250000"],
  ["نیم میلیون", "500000"],
  ["دو و نیم", "2.5"],
  ["صد و نیم", "100.5"],
  ["یک میلیارد و دو میلیون و نیم", "1002500000"],
  ["یک میلیارد و دو و نیم میلیون", "1002500000"],
  ["یک میلیارد و نیم میلیون", "1000500000"],
  ["یک میلیون و صفر", "1000000"],
  ["سی صد", "300"],
  ["پان‌صد هزار", "500000"],
  ["هزار و نه صد و پنجاه", "1950"],
  ["هزار و صد", "1100"],
  ["۴ صد هزار", "400000"],
  ["دوهزاروپانصدتومان", "25000"],
  ["سیزدههزار", "13000"],
  ["دو هزار میلیارد و نیم", "unclear-fraction"],
  ["دو هزار و نیم میلیارد", "unclear-fraction"],
  ["۱/۵ میلیون و نیم", "several-numbers"],
  ["یک میلیون و نیم و نیم", "several-numbers"],
  ["یک میلیون نیم", "several-numbers"],
  ["بیست و چهار صد", "several-numbers"],
  ["۱۲ صد", "several-numbers"],
  ["دوسه هزار", "several-numbers"],
  ["یک میلیون و خرده‌ای", "stray-text"],
  ["5mm", "stray-text"],
  ["12,34,567", "bad-grouping"],
  ["0,500", "bad-grouping"],
  ["1,000,", "bad-grouping"],
  ["12 34", "bad-grouping"],
  ["1403/10/26", "two-decimal-marks"],
  ["1e5", "stray-text"],
  ["12²", "stray-text"],
  ["۵٪", "stray-text"],
  ["Infinity", "stray-text"],
  ["تومان", "no-digits"],
  ["-", "no-digits"],
  ["--5", "misplaced-sign"],
  ["10-20", "misplaced-sign"],
  ["۲ و ۳", "several-numbers"],
  ["۵ تومان ۳۰۰", "several-numbers"],
  ["۲ میلیون و", "unfinished-number"],
  ["۵ ریال تومان", "two-currencies"],
  ["9".repeat(41), "too-many-digits"],
])("the amount %s is %s", (text, expected) => {
  expect(outcome(parseAmount, text)).toBe(expected);
});

test("a bare number is in the field's unit, and a named unit wins", () => {
  expect(readAmount("۳۸ هزار", "toman")).toBe("380000");
  expect(readAmount("۵۰۰ ریال", "toman")).toBe("500");
});

test("whatever Intl prints is read back", () => {
  const locale = fc.constantFrom("fa-IR", "ar-EG", "en-US");
  fc.assert(
    fc.property(fc.integer(), locale, (cents, tag) => {
      expect(Number(parseAmount((cents / 100).toLocaleString(tag)))).toBe(cents / 100);
    }),
  );
});

test("a plain number takes no currency", () => {
  expect(parseNumber("۲ هزار")).toBe("2000");
  expect(outcome(parseNumber, "۲ تومان")).toBe("stray-text");
});

test.each([
  ["30", 0.3],
  ["۳۰٪", 0.3],
  ["٪۳۰", 0.3],
  ["0.3", 0.3],
  ["۰/۵ درصد", 0.005],
  ["1", 0.01],
  ["۵٪-", -0.05],
  ["٪", "no-digits"],
])("the percentage %s is %s", (text, expected) => {
  expect(outcome(parsePercent, text)).toBe(expected);
});
