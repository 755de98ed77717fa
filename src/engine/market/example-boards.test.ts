import { expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { addDays, partsOf } from "../core/index.ts";
import { expiriesOf } from "../instruments/index.ts";
import { NO_FEES, tradingCalendar } from "../rules/index.ts";
import { emptyStrategy, withNamedLeg } from "../strategies/index.ts";
import { EXAMPLE_UNDERLYINGS, exampleMarketOn } from "./example-boards.ts";
import { optionChain } from "./listed-contracts.ts";

const [khodro, ahrom] = EXAMPLE_UNDERLYINGS;

test("an example's board is of its day, under that day's rules, with real symbols", () => {
  const market = exampleMarketOn(ahrom, "1405/10/03");
  expect(market).toMatchObject({
    date: "1405/10/03",
    rules: { id: "tse-1405" },
    underlying: { name: "اهرم", fund: true },
  });
  const { contracts } = optionChain(market);
  // The fourth Wednesdays of Dey, Bahman and Esfand.
  expect(expiriesOf(contracts)).toEqual(["1405/10/23", "1405/11/28", "1405/12/26"]);
  expect(contracts[0].symbol).toMatch(/^ضهرم10\d\d$/);
  expect(contracts.at(-1).symbol).toMatch(/^طهرم12\d\d$/);
});

test("on any day, every expiry is a working day ahead and every symbol is its own", () => {
  for (let day = 0; day < 800; day += 3) {
    const date = addDays("1405/01/01", day);
    const market = exampleMarketOn(EXAMPLE_UNDERLYINGS[(day / 3) % EXAMPLE_UNDERLYINGS.length], date);
    const { contracts } = optionChain(readStrategy(writeStrategy(emptyStrategy(market, NO_FEES))).market);
    const expiries = expiriesOf(contracts);
    expect(
      expiries.filter((expiry) => expiry > date && tradingCalendar(market.rules).isWorkingDay(expiry)),
    ).toHaveLength(3);
    expect(new Set(contracts.map(({ symbol }) => symbol)).size).toBe(contracts.length);
    for (const { symbol, expiry } of contracts)
      expect(symbol).toMatch(new RegExp(`^[ضط]\\p{L}{3}(?=\\d{4}$)0?${partsOf(expiry).month}`, "u"));
  }
});

test("a site's holiday moves an expiry to the working day before", () => {
  expect(exampleMarketOn(ahrom, "1405/10/01", ["1405/11/28"]).board).toMatchObject({
    later: ["1405/11/27", "1405/12/26"],
  });
});

test("a contract keeps its symbol when the price moves", () => {
  const market = exampleMarketOn(khodro, "1405/10/03");
  const symbolAt = (price) =>
    optionChain({ ...market, price }).contracts.find(({ strike }) => strike === "2600").symbol;
  expect(symbolAt("3100")).toBe(symbolAt("2100"));
});

test("a pasted contract of another underlying starts today, unless it has expired", () => {
  const startOn = (market) => emptyStrategy(market, NO_FEES);
  const dateFor = (expiry) => {
    const named = { type: "call", strike: "30000", underlying: "اهرم", expiry };
    return withNamedLeg(startOn(exampleMarketOn(khodro, "1405/10/03")), named, startOn, "1405/10/03").strategy
      .market.date;
  };
  expect(["1405/12/26", "1403/09/28"].map(dateFor)).toEqual(["1405/10/03", "1403/08/28"]);
});
