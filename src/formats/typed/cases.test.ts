import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, parseAmount, parseContract, parseDate } from "../../index.ts";
import cases from "../../testing/cases/typing.json";
import { outcome } from "./testing/outcome.ts";

const readers = { parseAmount, parseDate, parseContract };

test.each(cases)("$function($text)", ({ function: name, text, expect: expected }) => {
  if (expected === null) expect(() => readers[name](text)).toThrow(InputError);
  else expect(readers[name](text)).toEqual(expected);
});

test.each(Object.entries(readers))("%s refuses what is not short text", (_, read) => {
  expect([12, null, undefined, {}].map((input) => outcome(read, input))).toEqual(Array(4).fill("not-text"));
  expect(outcome(read, "1".repeat(1e6))).toBe("typed-too-long");
  expect(outcome(read, " \u200f\u200c ")).toBe("nothing-typed");
});

test("any jumble is read or refused, and nothing else happens", () => {
  const pieces = "0 1 12 000 1403 ۵ / . , - ( ) و هزار تومان دی ماه اختیارخ ذوب FS DY01C k".split(" ");
  const jumble = fc.array(fc.constantFrom(...pieces, " "), { maxLength: 9 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(jumble, fc.constantFrom(...Object.values(readers)), (text, read) => {
      expect(JSON.stringify(outcome(read, text))).not.toMatch(/NaN|Infinity|undefined|null/);
    }),
    { numRuns: 5000 },
  );
});
