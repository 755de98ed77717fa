import { expect, test } from "vitest";
import { long, parts, position, short } from "../margin/testing/positions.ts";
import { turnedByCosts, turnedByFees } from "./after-costs.ts";
import { analyze } from "./analysis.ts";

const turned = (legs, more = {}) => {
  const [book, market] = parts(position("tse-1405", 20_000, legs, more));
  const { best, worst } = turnedByCosts(book, market, analyze(book, market));
  return [best?.value, worst?.value];
};
const held = { type: "underlying", side: "long", count: 10_000, price: 20_000 };

test("a covered call's best result of 600,000 is a loss after costs, whether or not the chart counts fees", () => {
  // 742,400 on the shares, 21,218 on the calls, and on 180,000,000 delivered 90,000 in fees and 900,000 in tax.
  expect(turned([held, short("call", 18_000, 2060, { count: 10 })], { fees: false })).toEqual([
    "-1153618",
    undefined,
  ]);
  // With fees on, a premium of 2,100 leaves 235,970 before the costs of exercise.
  expect(turned([held, short("call", 18_000, 2100, { count: 10 })], { fees: true })).toEqual([
    "-754030",
    undefined,
  ]);
});

test("nothing is said where costs leave the sign alone", () => {
  expect(turned([held, short("call", 22_000, 500, { count: 10 })])).toEqual([undefined, undefined]);
  expect(turned([long("call", 20_000, 900)])).toEqual([undefined, undefined]);
});

test("a conversion that gains at every price loses at its dearest delivery", () => {
  const legs = [held, short("call", 20_000, 1000, { count: 10 }), long("put", 20_000, 900, { count: 10 })];
  // 1,000,000, less 742,400 + 10,300 + 9,270 to open, and 100,000 + 1,000,000 on delivery.
  expect(turned(legs)[1]).toBe("-861970");
});

test("a result now that fees would turn is given after them", () => {
  const at = (price) => turnedByFees(...parts(position("tse-1405", price, [held])))?.value;
  expect([20_050, 20_100, 19_900].map(at)).toEqual(["-242400", undefined, undefined]);
});
