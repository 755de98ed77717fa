import { describe, expect, it } from "vitest";
import { settle } from "../settle.ts";
import { scenario, trades } from "../testing/scenarios.ts";

const saffron = (document) =>
  settle(
    scenario({
      rulebook: "ime-saffron-1401",
      underlying: { price: "410000" },
      futuresMargin: "4000000",
      series: [{ id: "C", type: "call", strike: "350000" }],
      requests: [{ account: "A" }],
      ...document,
    }),
  );

describe("expiry into futures", () => {
  it("refuses a request at the money, consent or not", () => {
    const { series } = saffron({
      underlying: { price: "350000" },
      trades: trades("A<X:1"),
      requests: [{ account: "A", outOfMoney: true }],
    });
    expect(series.C.lapsed).toBe(1);
  });

  it("lets each opposite future cover one contract, and no future of the same direction", () => {
    const exercised = (futures) =>
      saffron({ trades: trades("A<X:5"), funds: { A: { cash: "7999999", futures } } }).series.C.physical;
    expect([exercised({ near: -1, far: -2 }), exercised({ near: 3 })]).toEqual([4, 1]);
  });

  it("has a partly funded writer honour what it can, and pay 1% of the futures' value on the rest", () => {
    const { series, accounts } = saffron({
      fees: true,
      trades: trades("A<X:3"),
      funds: { X: { cash: "8000000" } },
    });
    expect(series.C).toMatchObject({ physical: 2, defaulted: 1 });
    // The fee is 0.14% of all three contracts at the settlement price: 410,000 × 100 × 3.
    expect(accounts.X).toMatchObject({ futures: -2, cash: String(-18_000_000 - 410_000 - 172_200) });
  });

  it("assigns by time unless told otherwise, and a writer who buys back loses its oldest place", () => {
    const { accounts } = saffron({
      trades: trades("A<X:2 A<Y:2 A<X:2 X<A:2"),
      requests: [{ account: "A", count: 3 }],
    });
    expect([accounts.X.assigned.C, accounts.Y.assigned.C]).toEqual([1, 2]);
  });

  it("takes the rulebook's share of the contract's value where no margin is given", () => {
    const exercised = (cash) =>
      saffron({ futuresMargin: undefined, trades: trades("A<X:1"), funds: { A: { cash } } }).series.C
        .physical;
    expect([exercised("4100000"), exercised("4099999")]).toEqual([1, 0]);
  });

  it("sends to delivery only the near futures that the new ones did not close", () => {
    const { steps } = saffron({
      trades: trades("A<X:2"),
      funds: { A: { futures: { near: -2 } }, X: { futures: { far: 2 } } },
    });
    expect(steps.find(({ kind }) => kind === "futures-expiry").lines).toEqual([
      { account: "X", count: -2, units: -200 },
    ]);
  });
});
