import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";

test("numbers stay numbers, and text stays text", () => {
  expect(
    toCsv([
      ["نام", -5, "-1.5"],
      ['a,"b"', "=1+1", " @x", "-2+3"],
    ]),
  ).toBe(`\ufeff"نام",-5,-1.5\r\n"a,""b""","'=1+1","' @x","'-2+3"\r\n`);
});
