import { expect, test } from "vitest";
import {
  difference,
  given,
  larger,
  nearest,
  nextStep,
  product,
  quotient,
  smaller,
  sum,
} from "./explanation.ts";

const of = (value) => given("x", value);

test("arithmetic is decimal, and exact at the largest stated amounts", () => {
  expect(sum("s", [of("0.1"), of("0.2")]).value).toBe("0.3");
  expect(difference("d", of(10), of(3), of(7)).value).toBe("0");
  expect(product("p", [of("999999999999999"), of(1e9), of(1e9)]).value).toBe(
    `999999999999999${"0".repeat(18)}`,
  );
  expect(product("p", [of(-5), of(0)]).value).toBe("0");
  expect(quotient("q", of(2), of(3)).value).toBe("0.666666666667");
});

test("the first of equal branches wins", () => {
  expect(larger("m", [of(5), of(9), of(9)])).toMatchObject({ value: "9", winner: 1 });
  expect(smaller("m", [of(5), of(9), of(5)])).toMatchObject({ value: "5", winner: 0 });
});

test("the next step lifts an exact multiple too", () => {
  const up = (value) => nextStep("r", of(value), of(10_000)).value;
  expect([99_999, 100_000, 100_001].map(up)).toEqual(["100000", "110000", "110000"]);
});

test("half a rial goes up", () => {
  expect(["2.5", "2.49"].map((value) => nearest("n", of(value)).value)).toEqual(["3", "2"]);
});

test("a term keeps its rule's mark and source, and nothing else of the rule", () => {
  const provenance = { value: "0.2", confidence: "N", source: "tse-listing-1403" };
  expect(given({ key: "a", unit: "ratio", provenance }, "0.2").provenance).toEqual({
    confidence: "N",
    source: "tse-listing-1403",
  });
});
