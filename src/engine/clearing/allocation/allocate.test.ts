import { describe, expect, it } from "vitest";
import { settle } from "../settle.ts";
import { scenario, trades } from "../testing/scenarios.ts";

const agrees = (account, count) => ({ account, settlement: "cash-then-physical", count });
const allocations = ({ steps }) => steps.filter(({ kind }) => kind === "allocation");

describe("under tracking", () => {
  it("each pair settles by its own two choices", () => {
    const { accounts, steps } = settle(
      scenario({
        allocation: "tracking",
        trades: trades("A<X:3 B<Y:3"),
        requests: [agrees("A"), agrees("B"), agrees("Y", 2)],
      }),
    );
    // Only B's writer agreed to cash, for two. A takes delivery of all three.
    expect(accounts).toMatchObject({
      A: { cash: "-1500000", shares: 3000 },
      B: { cash: String(120_000 - 500_000), shares: 1000 },
    });
    expect(allocations({ steps })[0].pairs).toMatchObject([
      { holder: "A", writer: "X", count: 3 },
      { holder: "B", writer: "Y", count: 1 },
    ]);
  });

  it("a contract that was settled in cash is not delivered as well", () => {
    const { accounts } = settle(
      scenario({
        allocation: "tracking",
        trades: trades("A<X:1 A<Y:1 B<X:1"),
        requests: [agrees("A"), agrees("X")],
      }),
    );
    expect([accounts.X, accounts.Y]).toMatchObject([{ cash: "-60000", shares: 0 }, { shares: -1000 }]);
  });

  it("a buyer whose own writer did not agree gets no cash, and no step says so as a match", () => {
    const { steps, series } = settle(
      scenario({
        allocation: "tracking",
        trades: trades("A<X:1 B<Y:1"),
        requests: [{ account: "A", settlement: "cash" }, agrees("Y")],
      }),
    );
    expect([series.C.lapsed, steps.some(({ kind }) => kind === "match")]).toEqual([2, false]);
  });

  it("a buyer exercises its oldest contracts, and a writer honours its oldest obligations", () => {
    const { accounts } = settle(
      scenario({
        allocation: "tracking",
        trades: trades("A<X:2 B<X:2 B<Y:2 C<X:1"),
        funds: { X: { shares: 2000 } },
        requests: [
          { ...agrees("A"), count: 2 },
          { account: "B", count: 3 },
          { account: "C" },
          agrees("X", 1),
        ],
      }),
    );
    // A has one contract in cash. X's 2,000 shares then go to A and to B, who gets 1,000 more from Y.
    expect(["A", "B", "C", "Y"].map((id) => accounts[id].shares)).toEqual([1000, 2000, 0, -1000]);
    expect(accounts.C.cash).toBe("65000");
  });
});

describe("under time priority", () => {
  it("a sale that was settled in cash has left the queue by the delivery day", () => {
    const result = settle(
      scenario({
        allocation: "time",
        trades: trades("A<X:2 A<Y:2 A<X:2"),
        requests: [{ account: "A", settlement: "cash", count: 2 }, { account: "A", count: 3 }, agrees("X")],
      }),
    );
    expect([result.accounts.X.shares, result.accounts.Y.shares]).toEqual([-1000, -2000]);
    expect(allocations(result)[0].queue).toEqual([
      { account: "Y", trade: 1, weight: 2, count: 2 },
      { account: "X", trade: 2, weight: 2, count: 1 },
    ]);
  });

  it("a writer stands in the cash queue with no more than it agreed to, over all its sales", () => {
    const { accounts } = settle(
      scenario({
        allocation: "time",
        trades: trades("A<X:2 A<X:2 A<Y:2"),
        requests: [{ account: "A", settlement: "cash", count: 4 }, agrees("X", 3), agrees("Y")],
      }),
    );
    expect([accounts.X.assigned.C, accounts.Y.assigned.C]).toEqual([3, 1]);
  });
});

it("shows how even one contract was allocated", () => {
  const result = settle(scenario({ trades: trades("A<X:1 A<Y:2"), requests: [{ account: "A", count: 1 }] }));
  expect(allocations(result)).toMatchObject([{ lines: [{ count: 0 }, { count: 1 }] }]);
});
