import { describe, expect, it } from "vitest";
import { entryTrade } from "../portfolio/index.ts";
import { accountResult } from "./state.ts";
import { buy, DAYS, last, on, PLAIN, refusal, sell, settle, simulate } from "./testing/runs.ts";

// Under `PLAIN` the call at 500 closes at the price less 500, in any month.
const traded = (closes, actions, more = {}) => simulate(closes, { ...PLAIN, actions, ...more });
const NEXT_MONTH = { expiry: "1403/11/27" };

/** Realised, unrealised, fees and their total. */
function resultOf(after) {
  const { realised, unrealised, fees, total } = accountResult(after);
  return [realised, unrealised, fees, total].map((term) => term?.value ?? "0");
}

/** Each position's signed count and entry price. */
const entriesOf = ({ positions, market }) =>
  positions.map((position) => `${position.count} at ${entryTrade(market.rules, position).price}`);

describe("entry prices and results", () => {
  const closes = [520, 540, 560, 550, 545];
  const orders = [
    buy(0, 2, "call", 500),
    buy(1, 2, "call", 500),
    sell(2, 1, "call", 500),
    sell(3, 5, "call", 500),
  ];

  it("average the purchases, and realise a partial close against that average", () => {
    const simulation = traded(closes, orders);
    expect(entriesOf(on(simulation, 1))).toEqual(["4 at 30"]);
    expect(resultOf(on(simulation, 1))).toEqual(["0", "40000", "0", "40000"]);
    expect(entriesOf(on(simulation, 2))).toEqual(["3 at 30"]);
    expect(resultOf(on(simulation, 2))).toEqual(["30000", "90000", "0", "120000"]);
  });

  it("open what passes zero at the trade's own price", () => {
    const after = on(traded(closes, orders), 4);
    expect(entriesOf(after)).toEqual(["-2 at 50"]);
    // 30,000 earlier, and 3 × (50 − 30) × 1,000.
    expect(resultOf(after)).toEqual(["90000", "10000", "0", "100000"]);
  });

  it("keep a roll's loss", () => {
    const roll = [buy(1, 10, "call", 500), sell(1, 10, "call", 500, NEXT_MONTH)];
    const after = on(traded([520, 560, 545], [sell(0, 10, "call", 500), ...roll]), 2);
    expect(entriesOf(after)).toEqual(["-10 at 60"]);
    expect(resultOf(after)).toEqual(["-400000", "150000", "0", "-250000"]);
  });

  it("keep fees out of the entry price and of both results", () => {
    const after = on(
      traded([520, 540], [buy(0, 10, "call", 500), sell(1, 4, "call", 500)], { fees: true }),
      1,
    );
    expect(entriesOf(after)).toEqual(["6 at 20"]);
    // 0.103% of 200,000 is 206, and of 160,000 is 164.8.
    expect(resultOf(after)).toEqual(["80000", "120000", "371", "199629"]);
  });

  const covered = [buy(0, 1000, "underlying"), sell(0, 1, "call", 500)];

  it("count a dividend as realised, and leave the entry prices alone", () => {
    const events = [{ kind: "dividend", date: DAYS[1], amount: 40 }];
    const after = on(traded([600, 560], covered, { events }), 1);
    expect(entriesOf(after)).toEqual(["1000 at 600", "-1 at 100"]);
    expect(resultOf(after)).toEqual(["40000", "-40000", "0", "0"]);
  });

  it("spread the same cost over more shares after a capital increase, and realise nothing", () => {
    const events = [{ kind: "capital-increase", date: DAYS[1], increase: 2 }];
    const after = on(traded([600, 210], covered, { events }), 1);
    expect(after.positions.map(({ cost }) => cost)).toEqual(["600000", "-100000"]);
    // 100,000 ÷ 2,994 is 33.4001….
    expect(entriesOf(after)).toEqual(["3000 at 200", expect.stringMatching(/^-1 at 33\.4001/)]);
    // 3,000 × 10 on the shares, and 100,000 − 2,994 × (210 − 167) on the call.
    expect(resultOf(after)).toEqual(["0", "1258", "0", "1258"]);
  });

  it("realise an exercised call's premium, and enter its shares at the strike", () => {
    const after = last(traded([530, 560], [buy(0, 1, "call", 500), settle()]));
    expect(entriesOf(after)).toEqual(["1000 at 500"]);
    expect(resultOf(after)).toEqual(["-30000", "60000", "0", "30000"]);
  });

  it("realise delivered shares at the strike", () => {
    const after = last(traded([530, 560], [buy(0, 3000, "underlying"), sell(1, 1, "call", 500), settle()]));
    expect(entriesOf(after)).toEqual(["2000 at 530"]);
    // A premium of 60,000, less 1,000 × (530 − 500).
    expect(resultOf(after)).toEqual(["30000", "60000", "0", "90000"]);
  });

  it("leave open futures unrealised, although each close settles them", () => {
    const saffron = { rulebook: "ime-saffron-1401", cash: 100_000_000 };
    const simulation = traded(
      [400_000, 404_000, 406_000, 401_000],
      [buy(0, 3, "underlying"), sell(2, 1, "underlying")],
      saffron,
    );
    expect(resultOf(on(simulation, 1))).toEqual(["0", "1200000", "0", "1200000"]);
    expect(entriesOf(on(simulation, 3))).toEqual(["2 at 400000"]);
    expect(resultOf(on(simulation, 3))).toEqual(["600000", "200000", "0", "800000"]);
  });
});

describe("an order in a later month", () => {
  it("is a position of its own, which outlives the front month's settlement", () => {
    const simulation = traded(
      [520, 540],
      [buy(0, 1, "call", 500), sell(0, 2, "call", 500, NEXT_MONTH), settle()],
    );
    expect(on(simulation, 0).options.map(({ count }) => count)).toEqual([1, -2]);
    // The delivered shares cover one call. The other needs 110,000 and its close of 40,000.
    expect(last(simulation)).toMatchObject({
      options: [{ ...NEXT_MONTH, count: -2, close: "40" }],
      underlying: 1000,
      required: "150000",
    });
  });

  it("is priced with its own time to run", () => {
    const actions = [buy(0, 1, "call", 500, NEXT_MONTH)];
    // At the money and with no interest: 500 × (2N(σ√t ÷ 2) − 1) for 42 days at 40% is 27.05.
    expect(on(simulate([500], { rate: 0, volatility: 0.4, actions }), 0).options).toMatchObject([
      { close: "27" },
    ]);
  });

  it("is refused in a month or at a strike that is not listed", () => {
    for (const order of [
      buy(0, 1, "call", 500, { expiry: "1403/11/20" }),
      buy(0, 1, "call", 550, NEXT_MONTH),
    ]) {
      expect(refusal(() => traded([520], [order])).code).toBe("not-listed");
    }
  });
});

it("keeps a series listed that the holdings have closed, at its own volatility", () => {
  const leg = { type: "call", count: 1, strike: 525, premium: 9, volatility: 0.4, ...NEXT_MONTH };
  const holdings = ["long", "short"].map((side) => ({ ...leg, side }));
  // 525 × (2N(σ√t ÷ 2) − 1) is 28.4.
  const { options } = on(traded([525], [buy(0, 1, "call", 525, NEXT_MONTH)], { holdings }), 0);
  expect(options).toMatchObject([{ strike: "525", close: "28" }]);
});
