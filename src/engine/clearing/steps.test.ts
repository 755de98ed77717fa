import { describe, expect, it } from "vitest";
import { requestsAfter } from "./balances.ts";
import { settle } from "./settle.ts";
import { scenario, trades } from "./testing/scenarios.ts";

// One scenario for each procedure, with every step worked out from the rules.

function lineOf({ account, count, weight, kept, deposit, near, far, cash }) {
  if (deposit !== undefined) return `${account} ${near}+${far}+${cash} for ${deposit}`;
  if (weight !== undefined) return `${account} ${count} of ${weight}`;
  return kept === undefined ? `${account} ${count}` : `${account} ${count} keeps ${kept}`;
}

/** A step's day, rule, name and figure; then its accounts; then the figures that explain it. */
function told(step) {
  const { day, provenance, kind, round, reason, payment, side, price, total, contracts, pool } = step;
  const figure = price ?? total ?? (pool === undefined ? contracts : `${contracts} of ${pool}`);
  const name = [day, provenance.confidence, payment ?? reason ?? kind, round, side, figure];
  const lines = step.lines ? `: ${step.lines.map(lineOf).join(", ")}` : "";
  const working =
    step.explanation.length > 0 ? ` = ${step.explanation.map(({ value }) => value).join(", ")}` : "";
  return name.filter((part) => part !== undefined).join(" ") + lines + working;
}

const cashOf = ({ accounts }) => Object.values(accounts).map(({ cash }) => Number(cash));
const cashFirst = (account, count) => ({ account, settlement: "cash-then-physical", count });

describe("two days", () => {
  const result = settle(
    scenario({
      fees: true,
      date: "1403/10/26",
      underlying: { price: "560", cashDayPrice: "540" },
      trades: trades("A<X:6 B<Y:4 C<Y:2"),
      funds: { C: { cash: "500250" }, Y: { shares: 1000 }, Z: {} },
      requests: [
        cashFirst("A"),
        { account: "B", settlement: "cash", count: 5 },
        { account: "C" },
        { account: "Z", count: 1 },
        cashFirst("X", 3),
        cashFirst("Y", 2),
      ],
    }),
  );

  it("go step by step", () => {
    expect(result.steps.map(told)).toEqual([
      "-1 N positions 12",
      "-1 N price 540 = 40",
      "-1 N requests: A 6, X 3, B 5, Y 2",
      "-1 C above-position: B 1 keeps 4",
      "-1 C allocation cash long 5 of 10: A 3 of 6, B 2 of 4",
      "-1 N match cash 5 of 5 = 200000",
      "-1 N cash-settlement 200000 = 200000",
      "-1 N unmatched: B 2 keeps 2",
      "-1 C goes-to-delivery: A 3 keeps 3",
      "0 N price 560 = 60",
      "0 N requests: A 3, C 2, Z 1",
      "0 C above-position: Z 1 keeps 0",
      "0 C unfunded: C 1 keeps 1 = 500000, 250",
      "0 C allocation delivery short 4 of 7: X 2 of 3, Y 2 of 4",
      "0 N match delivery 4 of 7 = 2000000",
      "0 C default 1: Y 1 keeps 1 = 1000, 2500, 250",
      "0 N lapse 3 = 60",
      "2 N delivery 3000 = 3000",
      "2 N strike 1500000 = 1500000",
      "2 C default 60000 = 60000",
      "2 C penalty 5000 = 5000",
      "2 U fee 4500 = 1500",
      "2 C tax 7500 = 5000",
      "2 N end",
    ]);
    expect(result.steps.filter(({ table }) => table)).toEqual([]);
    expect(result.steps.at(-1)).toMatchObject({ cash: 5, physical: 3, defaulted: 1, lapsed: 3 });
  });

  it("leave each account its cash", () => {
    expect(cashOf(result)).toEqual([
      120_000 - 1_000_000 + 65_000 - 1500,
      -120_000 + 1_000_000 - 1250 - 5000,
      80_000 - 500,
      -80_000 + 500_000 - 65_000 - 1000 - 2500,
      -500_000 - 250,
      0,
    ]);
  });

  it("show each account's latest request", () => {
    const asked = (count) => requestsAfter(result.steps, count, "A").get("C");
    expect([2, 3, result.steps.length].map(asked)).toMatchObject([undefined, [{ count: 6 }], [{ count: 3 }]]);
  });

  it("fall on working days", () => {
    // 1403/10/26 is a Wednesday, and the day before it was a holiday.
    expect(result.days).toEqual([
      { day: -1, role: "cash", date: "1403/10/24" },
      { day: 0, role: "expiry", date: "1403/10/26" },
      { day: 1, role: "waiting", date: "1403/10/29" },
      { day: 2, role: "payment", date: "1403/10/30" },
    ]);
  });

  it("explain a refusal by the price of its own day", () => {
    const refusals = (underlying) =>
      settle(scenario({ underlying, trades: trades("A<X:2"), requests: [cashFirst("A")] }))
        .steps.filter(({ reason }) => reason === "cash-needs-profit" || reason === "no-consent")
        .map(told);
    expect(refusals({ cashDayPrice: "490", price: "560" })).toEqual([
      "-1 N cash-needs-profit: A 2 keeps 0 = 0",
    ]);
    expect(refusals({ cashDayPrice: "560", price: "490" })).toEqual(["0 N no-consent: A 2 keeps 0 = 0"]);
  });
});

describe("one day", () => {
  const expiry = scenario({
    rulebook: "tse-1395",
    fees: true,
    underlying: { price: "440" },
    series: [{ id: "C", type: "put", strike: "500", size: 1000, close: "50" }],
    trades: trades("A<X:4 B<X:3 C<Y:3"),
    requests: [
      { account: "A", settlement: "cash" },
      cashFirst("B"),
      { account: "C", count: 2 },
      cashFirst("X", 5),
    ],
  });

  it("goes step by step", () => {
    const { steps, days } = settle(expiry);
    expect(steps.map(told)).toEqual([
      "0 N positions 10",
      "0 N price 440 = 60",
      "0 N requests: A 4, X 5, B 3, C 2",
      "0 N match cash-only 4 of 5 = 240000",
      "0 N match cash-first 1 of 1 = 60000",
      "0 C allocation delivery short 4 of 5: X 2 of 2, Y 2 of 3",
      "0 N match delivery-after-cash 2 of 5 = 1000000",
      "0 N match delivery 2 of 3 = 1000000",
      "0 N lapse 1 = 60",
      "1 N delivery 4000 = 4000",
      "2 N cash-settlement 300000 = 300000",
      "2 N strike 2000000 = 2000000",
      "2 N fee 4500 = 1750",
      "2 C tax 10000 = 5000",
      "2 N end",
    ]);
    expect(days.map(({ role }) => role)).toEqual(["expiry", "delivery", "payment"]);
  });

  it("lets a halted series lapse out of the money", () => {
    const { steps } = settle({ ...expiry, underlying: { price: "500", halted: true } });
    expect(steps.map(told)).toEqual(["0 N positions 10", "0 N price 500 = 0", "0 N lapse 10 = 0", "2 N end"]);
  });

  it("has no requests, deadline or delivery under a halt", () => {
    const { steps, days } = settle({ ...expiry, underlying: { price: "440", halted: true } });
    expect(steps.map(told)).toEqual([
      "0 N positions 10",
      "0 N price 440 = 60",
      "0 N match halt 10 of 10 = 600000",
      "2 N cash-settlement 600000 = 600000",
      "2 N fee 5000 = 1750",
      "2 N end",
    ]);
    expect(days).toEqual([
      { day: 0, role: "expiry" },
      { day: 1, role: "waiting" },
      { day: 2, role: "payment" },
    ]);
  });
});

describe("into futures", () => {
  const result = settle(
    scenario({
      rulebook: "ime-saffron-1401",
      date: "1401/10/20",
      futuresExpiry: "1401/10/27",
      underlying: { price: "410000" },
      futuresMargin: "4000000",
      series: [{ id: "C", type: "call", strike: "350000" }],
      trades: trades("A<X:2 A<Y:2 B<Y:2 C<Y:1"),
      funds: { A: { cash: "4000000", futures: { near: -1, far: -1 } }, Y: { cash: "4000000" } },
      requests: [{ account: "A" }, { account: "B", settlement: "cash" }, { account: "C" }, cashFirst("X")],
    }),
  );

  it("goes step by step", () => {
    expect(result.steps.map(told)).toEqual([
      "0 N positions 7",
      "0 N price 410000 = 60000",
      "0 N requests: A 4, B 2, C 1",
      "0 C no-cash-settlement: B 2 keeps 0",
      "0 N no-margin: A 1 keeps 3 = 4000000",
      "0 N cover long: A 1+1+1 for 4000000, C 0+0+1 for 4000000 = 4000000",
      "0 N allocation delivery short 4 of 7: X 2 of 2, Y 2 of 5",
      "0 N match delivery 4 of 7 = 140000000",
      "0 N cover short: X 0+0+2 for 8000000, Y 0+0+1 for 4000000 = 4000000",
      "0 C default 1: Y 1 keeps 1 = 4000000",
      "0 N lapse 3 = 60000",
      "0 N futures 3 = 3",
      "0 N marking 18000000 = 18000000",
      "0 C default 6000000 = 6000000",
      "0 C penalty 410000 = 410000",
      "futures N futures-expiry: A 1, X -2, Y -1, C 1",
      "futures N end",
    ]);
    expect(cashOf(result)).toEqual([18_410_000, -12_000_000, -12_410_000, 0, 6_000_000]);
  });

  it("ends on the futures' own expiry", () => {
    expect(result.days).toEqual([
      { day: 0, role: "expiry", date: "1401/10/20", deadline: { minutesAfterClose: 15 } },
      { day: "futures", role: "futures", date: "1401/10/27" },
    ]);
  });
});
