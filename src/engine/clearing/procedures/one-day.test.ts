import { describe, expect, it } from "vitest";
import { readExpiry } from "../../../formats/documents/expiry.ts";
import cases from "../../../testing/cases/expiries.json";
import { settle } from "../settle.ts";
import { scenario, trades } from "../testing/scenarios.ts";

const oneDay = (document) =>
  settle(
    scenario({
      rulebook: "tse-1395",
      series: [{ id: "C", type: "call", strike: "500", size: 1000 }],
      ...document,
    }),
  );

/** Buyers by cash, cash first and physical; then writers by cash first and physical. */
function tables(name) {
  const { steps } = settle(readExpiry(cases.find((one) => one.name === name).document));
  return steps.flatMap(({ table }) =>
    table ? [[...Object.values(table.buyers), ...Object.values(table.writers)]] : [],
  );
}

describe("the notice of 1395", () => {
  it("has the first case's table after each stage", () => {
    expect(tables("notice 003, first case")).toEqual([
      [50, 30, 20, 60, 40],
      [0, 30, 20, 10, 40],
      [0, 20, 20, 0, 40],
      [0, 0, 20, 0, 20],
      [0, 0, 0, 0, 0],
    ]);
  });

  it("has the second case's table after each stage", () => {
    expect(tables("notice 003, second case")).toEqual([
      [70, 20, 10, 60, 40],
      [10, 20, 10, 0, 40],
      [10, 0, 10, 0, 20],
      [10, 0, 0, 0, 10],
    ]);
  });
});

describe("the one-day procedure", () => {
  it("delivers out of the money without any consent, and refuses cash there", () => {
    const { series, steps } = oneDay({
      underlying: { price: "490" },
      trades: trades("A<X:2 B<X:3 C<X:4"),
      requests: [
        { account: "A", settlement: "cash" },
        { account: "B", settlement: "cash-then-physical" },
        { account: "C" },
        { account: "X", settlement: "cash-then-physical" },
      ],
    });
    expect(series.C).toEqual({ cash: 0, physical: 7, defaulted: 0, lapsed: 2 });
    expect(steps.find(({ kind }) => kind === "refusal")).toMatchObject({ reason: "cash-needs-profit" });
  });

  it("takes delivery from all remaining writers as one pool", () => {
    const { accounts } = oneDay({
      trades: trades("A<X:6 A<Y:2"),
      requests: [
        { account: "A", count: 4 },
        { account: "X", settlement: "cash-then-physical" },
      ],
    });
    expect([accounts.X.assigned.C, accounts.Y.assigned.C]).toEqual([3, 1]);
  });

  it("asks a cash buyer for the fee alone, and one who may take delivery for the strike value", () => {
    const { accounts } = oneDay({
      trades: trades("A<X:2 B<X:2"),
      funds: { A: { cash: "0" }, B: { cash: "500000" } },
      requests: [
        { account: "A", settlement: "cash" },
        { account: "B", settlement: "cash-then-physical" },
        { account: "X", settlement: "cash-then-physical" },
      ],
    });
    expect([accounts.A.cash, accounts.B.cash]).toEqual(["120000", "60000"]);
  });

  it("moves shares on T+1 and money on T+2, as working days", () => {
    // 1395/11/20 is a Wednesday; then come the weekend and a listed holiday.
    const { steps, days } = oneDay({
      date: "1395/11/20",
      holidays: ["1395/11/23"],
      trades: trades("A<X:1"),
      requests: [{ account: "A" }],
    });
    const dayOf = (payment) =>
      days.find(({ day }) => day === steps.find((step) => step.payment === payment).day);
    expect([dayOf("delivery").date, dayOf("strike").date]).toEqual(["1395/11/24", "1395/11/25"]);
    expect(days[0].deadline).toEqual({ at: "15:00" });
  });

  it("under a halt settles what is in the money and lets the rest lapse, whatever was asked", () => {
    const { series } = oneDay({
      underlying: { price: "560", halted: true },
      series: [
        { id: "C", type: "call", strike: "500" },
        { id: "P", type: "put", strike: "500" },
      ],
      trades: [...trades("A<X:2"), ...trades("A<X:3", "P")],
      requests: [
        { account: "A", count: 1 },
        { account: "A", series: "P" },
      ],
    });
    expect(series).toMatchObject({ C: { cash: 2, physical: 0 }, P: { physical: 0, lapsed: 3 } });
  });
});

it("adds up all writers' contracts in the notice's table", () => {
  const { steps } = oneDay({
    trades: trades("A<X:4 A<Y:3"),
    requests: [1, 2].map((count, at) => ({ account: "XY"[at], settlement: "cash-then-physical", count })),
  });
  expect(steps.find(({ table }) => table).table.writers).toEqual({ "cash-then-physical": 3, physical: 4 });
});
