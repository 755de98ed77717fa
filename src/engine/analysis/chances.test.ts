import { describe, expect, test } from "vitest";
import { addDays, normalDraw, seededRandom } from "../core/index.ts";
import { marginCurve, postedMargin } from "../margin/index.ts";
import { EXPIRY, long, parts, position, shares, short } from "../margin/testing/positions.ts";
import { tradingCalendar } from "../rules/index.ts";
import { analyze } from "./analysis.ts";
import { chanceOfProfit } from "./chance-of-profit.ts";
import { expiryCurve } from "./curves.ts";
import { densityAt, distributionOn } from "./distribution.ts";
import { chanceOfMarginCall } from "./margin-call-chance.ts";
import { LATER } from "./testing/positions.ts";
import { expectRetraced } from "./testing/retrace.ts";

const TERM = 30;
const chance = (strategy) =>
  Number(chanceOfProfit(...parts(strategy), analyze(...parts(strategy)).regions).value);

/** One step of a lognormal walk whose mean grows at the rate, or on futures not at all. */
function walker({ market }) {
  const random = seededRandom(7);
  const { volatility } = market;
  const growth = market.rules.exchange === "ime" ? 0 : market.rate;
  return (price, days) =>
    price *
    Math.exp(
      ((growth - volatility ** 2 / 2) * days) / 365 + volatility * Math.sqrt(days / 365) * normalDraw(random),
    );
}

const POSITIONS = {
  "a short straddle": position("tse-1403", 480, [short("call", 500, 29), short("put", 500, 37)], {
    volatility: 0.6,
  }),
  "a short put under the offsets of 1405": position("tse-1405", 3000, [short("put", 2800, 45), shares(500)]),
  "a calendar": position("tse-1403", 3000, [
    short("call", 3000, 175),
    long("call", 3000, 270, { expiry: LATER }),
  ]),
  "a saffron strangle": position("ime-saffron-1401", 410_000, [
    short("put", 380_000, 600_000),
    short("call", 440_000, 800_000),
  ]),
};

describe.each(Object.entries(POSITIONS))("against a seeded simulation, %s", (_, strategy) => {
  const today = Number(strategy.market.price);

  test("has the same chance of profit", () => {
    const [step, curve] = [walker(strategy), expiryCurve(...parts(strategy))];
    const gains = Array.from({ length: 100_000 }, () => curve(step(today, TERM))).filter(
      (result) => result > 0,
    );
    expect(Math.abs(chance(strategy) - gains.length / 100_000)).toBeLessThan(0.005);
    expectRetraced(chanceOfProfit(...parts(strategy), analyze(...parts(strategy)).regions));
  });

  test("has the same chance of a margin call", () => {
    const [step, posted] = [walker(strategy), Number(postedMargin(...parts(strategy)))];
    const closes = Array.from({ length: TERM - 1 }, (_, index) => {
      const date = addDays(strategy.market.date, index + 1);
      return tradingCalendar(strategy.market.rules).isWorkingDay(date)
        ? marginCurve(...parts(strategy), date)
        : null;
    });
    const called = Array.from({ length: 20_000 }).filter(() => {
      let price = today;
      return closes.some((margin) => {
        price = step(price, 1);
        return margin && margin(price).minimum > posted;
      });
    });
    expect(called.length).toBeGreaterThan(1000);
    expect(
      Math.abs(Number(chanceOfMarginCall(...parts(strategy)).value) - called.length / 20_000),
    ).toBeLessThan(0.012);
    expectRetraced(chanceOfMarginCall(...parts(strategy)));
  });
});

test("with no volatility the price is its forward, and the chance all or nothing", () => {
  // The forward is 1,024.96.
  expect(chance(position("tse-1403", 1000, [long("call", 1000, 24)], { volatility: 0 }))).toBe(1);
  expect(chance(position("tse-1403", 1000, [long("call", 1000, 25)], { volatility: 0 }))).toBe(0);
});

test("on expiry day, breaking even is not a profit", () => {
  expect(chance(position("tse-1403", 1030, [long("call", 1000, 30)], { date: EXPIRY }))).toBe(0);
});

test("a buyer and a covered writer get no margin call; a writer who posts too little is sure of one", () => {
  const callChance = (legs, more?) =>
    chanceOfMarginCall(...parts(position("tse-1403", 3000, legs, more))).value;
  expect(callChance([long("call", 3000, 100)])).toBe("0");
  expect(callChance([shares(1000), short("call", 3000, 100)])).toBe("0");
  expect(callChance([short("call", 3000, 100)], { postedMargin: "1000" })).toBe("1");
  expect(callChance([short("call", 3000, 100)], { postedMargin: "1000", volatility: 0 })).toBe("1");
});

test("the density holds all the chance, with the forward as its mean", () => {
  const distribution = distributionOn(POSITIONS["a calendar"].market, EXPIRY);
  const prices = Array.from({ length: 9000 }, (_, index) => index);
  expect(prices.reduce((sum, price) => sum + densityAt(distribution, price), 0)).toBeCloseTo(1, 8);
  expect(prices.reduce((sum, price) => sum + price * densityAt(distribution, price), 0)).toBeCloseTo(
    3000 * Math.exp((0.3 * TERM) / 365),
    4,
  );
});
