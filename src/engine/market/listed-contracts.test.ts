import { describe, expect, test } from "vitest";
import { practice } from "../analysis/testing/positions.ts";
import { expiriesOf, strikesAround, strikesOf } from "../instruments/index.ts";
import { modelPremium } from "../pricing/index.ts";
import { imeSaffron1401, tse1403 } from "../rules/index.ts";
import { BUILT_IN_BOARDS } from "./built-in-boards.ts";
import { optionChain } from "./listed-contracts.ts";

const builtIn = (id, price?) => {
  const { market } = BUILT_IN_BOARDS.find((board) => board.id === id);
  return price ? { ...market, price } : market;
};

describe("the ladder", () => {
  test.each([
    [2000, [1800, 1900, 2000, 2200, 2400]],
    [2990, [2600, 2800, 3000, 3250, 3500]],
    [30_500, [26_000, 28_000, 30_000, 34_000, 38_000]],
    [55_000, [46_000, 50_000, 56_000, 62_000, 68_000]],
    [79_000, [68_000, 74_000, 80_000, 90_000, 100_000]],
    [0.5, [100, 200, 300]],
  ])("counts each band from its own edge, around %d", (price, strikes) => {
    expect(strikesAround(tse1403, price, 2).map(Number)).toEqual(strikes);
  });

  test("climbs by 10,000 on IME", () => {
    expect(strikesAround(imeSaffron1401, 416_000, 1)).toEqual(["410000", "420000", "430000"]);
  });
});

describe("built-in boards", () => {
  test.each([
    ["zob", "ضذوب1000", "call", "200", "1403/10/26", 1000],
    ["zob", "طذوب1008", "put", "1000", "1403/10/26", 1000],
    ["salam", "ضسلا7011", "call", "18000", "1402/07/19", 1000],
    ["saffron", "FSDY01C38000", "call", "380000", "1401/10/20", 100],
  ])("%s lists %s as its notice does", (id, symbol, type, strike, expiry, size) => {
    expect(optionChain(builtIn(id)).contracts).toContainEqual({ symbol, type, strike, expiry, size });
  });

  test("strikes are added only once the price reaches an end", () => {
    expect(strikesOf(optionChain(builtIn("salam")).contracts)).toEqual(["16000", "18000"]);
    expect(strikesOf(optionChain(builtIn("salam", "20100")).contracts)).toEqual([
      "16000",
      "18000",
      "20000",
      "22000",
    ]);
  });
});

test("a practice board lists its term and two later months, on working days", () => {
  expect(expiriesOf(optionChain(practice().market).contracts)).toEqual([
    "1403/10/26",
    "1403/11/27",
    "1403/12/26",
  ]);
});

test("a model premium is per share on TSE, per contract on IME, and never under a tick", () => {
  // At the money with no rate, a 20% option of 30 days is worth 2.287% of the price.
  const quote = (rulebook, strike) =>
    modelPremium(
      { type: "call", strike, size: 100, expiry: "1403/10/26" },
      practice({ rulebook, rate: 0, volatility: 0.2, underlying: { price: 10_000 } }).market,
    );
  expect(quote("tse-1403", "10000")).toBe("229");
  expect(Number(quote("ime-saffron-1401", "10000"))).toBeCloseTo(22_870, -1);
  expect(quote("tse-1403", "90000")).toBe("1");
});
