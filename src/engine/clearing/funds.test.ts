import { describe, expect, it } from "vitest";
import { readinessOf } from "./readiness.ts";
import { settle } from "./settle.ts";
import { scenario, trades } from "./testing/scenarios.ts";

// At a strike of 501, the fee of 0.05% is 250.5 rials for one contract: 251 for one, 501 for two.
const market = (type, more) =>
  scenario({
    fees: true,
    underlying: { price: type === "call" ? "560" : "440" },
    series: [{ id: "C", type, strike: "501" }],
    trades: trades("A<X:2"),
    ...more,
  });
const agrees = { account: "X", settlement: "cash-then-physical", count: 1 };
const oneOfEach = [{ account: "A", settlement: "cash", count: 1 }, { account: "A", count: 1 }, agrees];
const twoRequests = Array(2).fill({ account: "A", count: 1 });

describe("funds that are set aside in parts", () => {
  it.each([
    [
      "a buyer who asks twice",
      "call",
      twoRequests,
      "A",
      1_002_501,
      { physical: 2 },
      { physical: 1, lapsed: 1 },
    ],
    [
      "a buyer on both days",
      "call",
      oneOfEach,
      "A",
      501_501,
      { cash: 1, physical: 1 },
      { cash: 1, lapsed: 1 },
    ],
    // The difference of 61,000, the strike value of 501,000, and the fee.
    [
      "a writer on both days",
      "put",
      oneOfEach,
      "X",
      562_501,
      { cash: 1, physical: 1 },
      { cash: 1, defaulted: 1 },
    ],
  ])(
    "are enough for %s at exactly what is charged, and not a rial less",
    (_, type, requests, id, due, met, unmet) => {
      const run = (cash) => settle(market(type, { requests, funds: { [id]: { cash } } }));
      expect(run(due).series.C).toMatchObject(met);
      expect(run(due - 1).series.C).toMatchObject(unmet);
    },
  );

  it("are what a buyer is told to have ready", () => {
    expect(readinessOf(market("call", { requests: oneOfEach }), "A").money.value).toBe("501501");
  });

  it("are free again for delivery where no writer agreed to cash", () => {
    const requests = [{ account: "A", settlement: "cash-then-physical" }];
    const physical = (cash) => settle(market("call", { requests, funds: { A: { cash } } })).series.C.physical;
    expect([physical(1_002_501), physical(1_002_500)]).toEqual([2, 1]);
  });
});

it("has a default's damages paid before a shallower series is funded", () => {
  const secondDelivered = (cash) =>
    settle(
      scenario({
        series: [
          { id: "C", type: "call", strike: "400" },
          { id: "P", type: "put", strike: "600" },
        ],
        trades: [...trades("A<X:1"), ...trades("A<X:1", "P")],
        funds: { X: { cash, shares: 0 } },
        requests: [{ account: "A" }, { account: "A", series: "P" }],
      }),
    ).series.P.physical;
  // The call's difference of 160,000 and penalty of 4,000, then the put's strike value.
  expect([secondDelivered(764_000), secondDelivered(763_999)]).toEqual([1, 0]);
});
