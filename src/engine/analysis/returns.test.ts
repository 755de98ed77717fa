import { expect, test } from "vitest";
import { EXPIRY, long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { capitalOf } from "./capital.ts";
import { returnsOf } from "./returns.ts";
import { expectRetraced } from "./testing/retrace.ts";

const capital = (rulebook, legs, price = 3000) =>
  Number(capitalOf(...parts(position(rulebook, price, legs))).value);

test("a buyer ties up the premium, and a naked writer on TSE the initial margin", () => {
  expect(capital("tse-1403", [long("call", 3000, 190)])).toBe(190_000);
  expect(capital("tse-1403", [short("call", 3000, 190)])).toBe(610_000);
});

test("a credit spread ties up a whole margin before 1405, and then only its worst loss", () => {
  const spread = [short("call", 2800, 320), long("call", 3000, 190)];
  expect(capital("tse-1403", spread)).toBe(610_000 + 190_000);
  expect(capital("tse-1405", spread)).toBe(200_000 - 130_000);
});

test("futures tie up a tenth of their net value, and a short sale of shares all of it", () => {
  expect(capital("ime-saffron-1401", [shares(3), shares(1, "short")], 400_000)).toBe(8_000_000);
  expect(capital("tse-1403", [shares(10, "short")])).toBe(30_000);
});

test("a covered call's return counts the opening fees, and the exercise fee and tax once it is called away", () => {
  const { capital, outcomes, riskFree } = returnsOf(
    ...parts(position("tse-1403", 3000, [shares(1000), short("call", 3250, 100)])),
  );
  const [fees, tiedUp] = [11_136 + 103, 2_900_000 + 11_136 + 103];
  expect(Number(capital.value)).toBe(tiedUp);
  const { best, unchanged, worst } = Object.fromEntries(outcomes.map((outcome) => [outcome.name, outcome]));
  const calledAway = 350_000 - fees - 1625 - 16_250;
  expect(Number(best.result.value)).toBe(calledAway);
  expect(Number(best.yearly.value)).toBeCloseTo(((calledAway / tiedUp) * 365) / 30, 8);
  expect(best.compounded).toBeCloseTo((1 + calledAway / tiedUp) ** (365 / 30) - 1, 8);
  expect(Number(unchanged.period.value)).toBeCloseTo((100_000 - fees) / tiedUp, 10);
  expect([worst.period.value, worst.yearly, worst.compounded]).toEqual(["-1", undefined, undefined]);
  expect(riskFree.compounded).toBeCloseTo(Math.exp(0.3) - 1, 8);
  [best.yearly, riskFree.yearly].forEach(expectRetraced);
});

test("a level extreme ends at the strike where the result next changes", () => {
  const stretch = (name, legs) => {
    const { price, above, upTo } = returnsOf(...parts(position("tse-1403", 3000, legs))).outcomes.find(
      (outcome) => outcome.name === name,
    );
    return [price, above, upTo];
  };
  expect(stretch("best", [short("put", 2800, 90), short("call", 3250, 100)])).toEqual(["2800", true, "3250"]);
  expect(stretch("worst", [long("put", 2800, 90), long("call", 3250, 100)])).toEqual(["2800", true, "3250"]);
  expect(stretch("best", [shares(1000), short("call", 3250, 100)])).toEqual(["3250", true, undefined]);
});

test("exercise costs fall on the net position in a series, and are rounded once", () => {
  const unchanged = (legs) => {
    const { outcomes } = returnsOf(
      ...parts(position("tse-1403", 3101, legs, { feeRates: { optionTrade: 0 } })),
    );
    return Number(outcomes.find(({ name }) => name === "unchanged").result.value);
  };
  const call = long("call", 3001, 40);
  // Each contract gains 60,000. The fee is 0.05% of 3,001,000, or 1,500.5, on each that is held.
  expect(unchanged([call, call])).toBe(120_000 - 3001);
  expect(unchanged([call, call, short("call", 3001, 40)])).toBe(60_000 - 1501);
});

test("an option that ends at the money costs nothing to exercise", () => {
  const { outcomes } = returnsOf(...parts(position("tse-1403", 3000, [long("call", 3000, 100)])));
  const results = Object.fromEntries(outcomes.map(({ name, result }) => [name, result.value]));
  expect(results).toMatchObject({ unchanged: "-100103", worst: "-100103" });
  expect(outcomes.filter(({ result }) => result.key === "strategy.netResult")).toMatchObject([
    { name: "rise" },
  ]);
});

test("a rise and a fall are of one standard deviation", () => {
  // 40% a year is 11.47% in 30 days: 3,364.5 and 2,674.96, to three figures.
  const held = returnsOf(...parts(position("tse-1403", 3000, [long("call", 3000, 100)]))).outcomes;
  expect(held.map(({ name, price }) => `${name} ${price}`)).toEqual([
    "rise 3360",
    "unchanged 3000",
    "fall 2670",
    "worst 3000",
  ]);
});

test("an unlimited result has no return, and expiry day no yearly one", () => {
  const { outcomes, unlimited } = returnsOf(
    ...parts(position("tse-1403", 3000, [long("call", 3000, 10)], { date: EXPIRY })),
  );
  expect(unlimited).toBe("best");
  expect(outcomes.map(({ name, yearly }) => [name, yearly])).toEqual([
    ["unchanged", undefined],
    ["worst", undefined],
  ]);
});

test("a position that ties up nothing has no return", () => {
  expect(returnsOf(...parts(position("tse-1403", 3000, [long("call", 3000, 0)]))).outcomes).toEqual([]);
});

test("a yearly return is given for a small loss, and not past all the capital or past tenfold", () => {
  const outcome = (name, legs) =>
    returnsOf(...parts(position("tse-1403", 3000, legs))).outcomes.find((one) => one.name === name);
  // A put with no time value, so only the fees are lost: 11,136 on the shares and 258 on the put, and exercise.
  const small = outcome("unchanged", [shares(1000), long("put", 3250, 250)]);
  expect(Number(small.yearly.value)).toBeCloseTo(
    (-(11_136 + 258 + 1625 + 16_250) / 3_261_394) * (365 / 30),
    8,
  );
  // All is lost in 30 days, which would be −1,217% a year.
  const lost = outcome("unchanged", [long("call", 3250, 100)]);
  expect([lost.yearly, lost.yearlyBelow]).toEqual([undefined, -1]);
  expect(outcome("rise", [long("call", 3000, 10)])).not.toHaveProperty("yearly");
});
