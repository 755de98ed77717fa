import { describe, expect, it } from "vitest";
import { settle } from "../settle.ts";
import { scenario, trades } from "../testing/scenarios.ts";

const run = (document) => settle(scenario(document));
const agrees = (account, count) => ({ account, settlement: "cash-then-physical", count });
const put = (id, strike) => ({ id, type: "put", strike });

describe("the cash day", () => {
  it("goes by its own price, and is closed out of the money", () => {
    const { series } = run({
      underlying: { price: "560", cashDayPrice: "500.4" },
      trades: trades("A<X:5"),
      requests: [agrees("A"), agrees("X")],
    });
    expect(series.C).toMatchObject({ cash: 0, physical: 5 });
  });

  it("cuts the second day's request down to what is left, in a step that says so", () => {
    const { series, steps } = run({
      trades: trades("A<X:5"),
      requests: [{ account: "A", settlement: "cash", count: 3 }, { account: "A", count: 4 }, agrees("X")],
    });
    expect(series.C).toMatchObject({ cash: 3, physical: 2 });
    expect(steps.find(({ reason }) => reason === "above-position").lines).toEqual([
      { account: "A", count: 2, kept: 2 },
    ]);
  });

  it("never exercises more than a request for both days names", () => {
    const { series } = run({ trades: trades("A<X:5"), requests: [agrees("A", 3), agrees("X", 2)] });
    expect(series.C).toEqual({ cash: 2, physical: 1, defaulted: 0, lapsed: 2 });
  });

  it("shares cash among writers by the count agreed, and among too many buyers likewise", () => {
    const writers = run({
      trades: trades("A<X:9 A<Y:3"),
      requests: [{ account: "A", settlement: "cash", count: 2 }, agrees("X", 1), agrees("Y", 3)],
    });
    expect([writers.accounts.X.assigned.C, writers.accounts.Y.assigned.C]).toEqual([1, 1]);
    const buyers = run({
      trades: trades("A<X:3 B<X:3"),
      requests: [{ account: "B", settlement: "cash" }, { account: "A", settlement: "cash" }, agrees("X", 3)],
    });
    expect([buyers.accounts.A.cash, buyers.accounts.B.cash]).toEqual(["120000", "60000"]);
  });

  it.each([
    ["tse-1401", "-410000", { cash: 3, physical: 2, lapsed: 1 }],
    ["tse-1403", "-380000", { cash: 3, physical: 3, lapsed: 0 }],
  ])(
    "counts part of a contract in shares only where the rulebook allows it: %s",
    (rulebook, cash, outcome) => {
      const { series, accounts } = run({
        rulebook,
        trades: trades("A<X:3 B<X:3"),
        requests: [{ ...agrees("A"), fraction: true }, { ...agrees("B"), fraction: true }, agrees("X", 3)],
      });
      expect(series.C).toMatchObject(outcome);
      expect(accounts.A).toMatchObject({ cash, shares: 1000 });
    },
  );
});

describe("funds on TSE", () => {
  it("drops a buyer's unfunded contracts, counting the fee", () => {
    const funded = (cash) =>
      run({ fees: true, trades: trades("A<X:5"), funds: { A: { cash } }, requests: [{ account: "A" }] });
    expect(funded("1500750").series.C).toMatchObject({ physical: 3, lapsed: 2 });
    expect(funded("1500749").series.C).toMatchObject({ physical: 2, lapsed: 3 });
  });

  it("does not let what an account receives fund what it owes", () => {
    const { series, accounts } = run({
      series: [
        { id: "C", type: "call", strike: "500" },
        { id: "D", type: "call", strike: "550" },
      ],
      trades: [...trades("A<X:1"), ...trades("B<A:1", "D")],
      funds: { A: { shares: 0 } },
      requests: [{ account: "A" }, { account: "B", series: "D" }],
    });
    expect(series.D.defaulted).toBe(1);
    expect(accounts.A).toMatchObject({ cash: String(-500_000 - 10_000 - 5500), shares: 1000 });
  });

  it("funds the deepest series first", () => {
    const { series } = run({
      series: [put("P", "600"), put("Q", "700")],
      trades: [...trades("A<X:1", "P"), ...trades("A<X:1", "Q")],
      funds: { A: { shares: 1999 } },
      requests: [
        { account: "A", series: "P" },
        { account: "A", series: "Q" },
      ],
    });
    expect([series.P.physical, series.Q.physical]).toEqual([0, 1]);
  });

  it.each([
    ["pro-rata", [2000, 2000]],
    ["tracking", [1000, 3000]],
  ])("shares a default among the buyers under %s", (allocation, shares) => {
    const { accounts } = run({
      allocation,
      trades: trades("A<X:3 B<Y:3"),
      funds: { X: { shares: 1000 } },
      requests: [{ account: "A" }, { account: "B" }],
    });
    expect([accounts.A.shares, accounts.B.shares]).toEqual(shares);
  });

  it("out of the money, a default costs the penalty alone", () => {
    const { accounts } = run({
      underlying: { price: "490" },
      trades: trades("A<X:2"),
      funds: { X: { shares: 0 } },
      requests: [{ account: "A", outOfMoney: true }],
    });
    expect(accounts.X.cash).toBe("-10000");
  });
});

describe("fees and tax", () => {
  const charged = (document) =>
    run({ fees: true, series: [{ ...put("C", "601"), size: 1001 }], ...document });

  it("rounds the fee once over both days, and taxes only the shares delivered", () => {
    const { accounts } = charged({ trades: trades("A<X:3"), requests: [agrees("A"), agrees("X", 1)] });
    // The fee is 0.05% of 3 × 601,601, which is 902.4; the tax 0.5% of 2 × 601,601, which is 6,016.01.
    expect(accounts.A.cash).toBe(String(41_041 + 1_203_202 - 902 - 6016));
    expect(accounts.X.cash).toBe(String(-41_041 - 1_203_202 - 902));
  });

  it("spares fund units the tax", () => {
    const { accounts } = charged({
      underlying: { price: "560", fund: true },
      trades: trades("A<X:1"),
      requests: [{ account: "A" }],
    });
    expect(accounts.A.cash).toBe(String(601_601 - 301));
  });
});
