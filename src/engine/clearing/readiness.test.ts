import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readinessOf } from "./readiness.ts";
import { settle } from "./settle.ts";
import { anyExpiry, scenario, trades } from "./testing/scenarios.ts";

const rows = ({ series }) =>
  series[0].needs.map(({ ending, counted, money, shares, fee, tax }) => [
    ending,
    counted,
    money.value,
    shares,
    fee.value,
    tax.value,
  ]);

describe("what a party must have ready", () => {
  const expiry = scenario({
    rulebook: "tse-1395",
    fees: true,
    underlying: { price: "3300" },
    series: [{ id: "C", type: "call", strike: "3000", close: "310" }],
    trades: trades("A<X:5"),
    requests: [
      { account: "A", count: 2 },
      { account: "X", settlement: "cash-then-physical" },
    ],
  });

  it("asks a buyer for what it exercises", () => {
    expect(rows(readinessOf(expiry, "A"))).toEqual([
      ["cash", false, "0", 0, "77500", "0"],
      ["delivery", true, "60000000", 0, "31000", "0"],
    ]);
    expect(readinessOf(expiry, "A").money.value).toBe("60031000");
  });

  it("asks a writer who agreed to cash to be ready for both endings of its whole position", () => {
    const ready = readinessOf(expiry, "X");
    expect(rows(ready)).toEqual([
      ["cash", true, "15000000", 0, "77500", "0"],
      ["delivery", true, "0", 50_000, "77500", "750000"],
      ["default", false, "16500000", 0, "77500", "0"],
    ]);
    expect([ready.money.value, ready.shares.value]).toEqual(["15077500", "50000"]);
  });

  it("has a writer who agreed to part in cash ready to deliver the rest as well", () => {
    const requests = [{ account: "X", settlement: "cash-then-physical", count: 2 }];
    const partly = scenario({ fees: true, trades: trades("A<X:5"), requests });
    // Two differences of 60,000, five fees of 250, and the tax of 2,500 on three deliveries.
    expect(readinessOf(partly, "X").money.value).toBe("128750");
  });

  it("counts opposite futures in place of margin", () => {
    const saffron = scenario({
      rulebook: "ime-saffron-1401",
      underlying: { price: "410000" },
      futuresMargin: "4000000",
      series: [{ id: "C", type: "call", strike: "350000" }],
      trades: trades("A<X:3"),
      funds: { A: { futures: { far: -2 } } },
      requests: [{ account: "A" }],
    });
    expect(readinessOf(saffron, "A").money.value).toBe("4000000");
  });

  it("gives opposite futures to the deepest series, and asks a writer for the difference too", () => {
    const saffron = scenario({
      rulebook: "ime-saffron-1401",
      underlying: { price: "410000" },
      futuresMargin: "4000000",
      series: [
        { id: "C", type: "call", strike: "400000" },
        { id: "D", type: "call", strike: "350000" },
      ],
      trades: [...trades("A<X:2"), ...trades("A<X:2", "D")],
      funds: { X: { futures: { near: 3 } } },
    });
    const { series, money } = readinessOf(saffron, "X");
    expect(series.map(({ series: { id }, needs }) => [id, needs[0].covered])).toEqual([
      ["D", 2],
      ["C", 1],
    ]);
    expect(money.value).toBe(String(4_000_000 + 12_000_000 + 2_000_000));
  });

  it("asks a put's buyer for shares only once it has asked for delivery", () => {
    const shares = (requests) =>
      readinessOf(
        scenario({ series: [{ id: "C", type: "put", strike: "600" }], trades: trades("A<X:5"), requests }),
        "A",
      ).shares.value;
    expect([shares([]), shares([{ account: "A", count: 2 }])]).toEqual(["0", "2000"]);
  });

  it("asks a writer under a halt for the difference on all it wrote, and for no shares", () => {
    const ready = (price) =>
      readinessOf(scenario({ underlying: { price, halted: true }, trades: trades("A<X:5") }), "X");
    expect(ready("560")).toMatchObject({ money: { value: "300000" }, shares: { value: "0" } });
    expect(ready("500").series[0].needs).toEqual([]);
  });

  it("is enough: with just that, everyone settles as if funds had no limit", () => {
    fc.assert(
      fc.property(anyExpiry, (any) => {
        const ample = { ...any, accounts: any.accounts.map(({ id, futures }) => ({ id, futures })) };
        const accounts = ample.accounts.map((party) => {
          const { money, shares } = readinessOf(ample, party.id);
          return { ...party, cash: money.value, shares: Number(shares.value) };
        });
        expect(settle({ ...ample, accounts }).accounts).toEqual(settle(ample).accounts);
      }),
      { numRuns: 200 },
    );
  });
});

describe("what a buyer forfeits", () => {
  const of = (requests, more = {}) =>
    readinessOf(
      scenario({
        date: "1403/10/26",
        underlying: { price: "700" },
        trades: trades("A<X:1000"),
        requests,
        ...more,
      }),
      "A",
    );

  it("is the whole amount in the money while nothing is asked, by expiry day", () => {
    const { series, unsecured, lastDay } = of([]);
    expect([series[0].forfeit.value.value, unsecured.value, lastDay.date]).toEqual([
      "200000000",
      "200000000",
      "1403/10/26",
    ]);
  });

  it("names the cash day before it, which skips the holiday of 25 Dey", () => {
    expect(of([]).cashDay.date).toBe("1403/10/24");
  });

  it("is secured only by a request for delivery", () => {
    const left = (request) => of([{ account: "A", ...request }]).unsecured.value;
    expect([{ count: 600 }, { settlement: "cash" }, { settlement: "cash-then-physical" }].map(left)).toEqual([
      "80000000",
      "200000000",
      "0",
    ]);
  });

  it("is nothing out of the money, or in a halt", () => {
    for (const underlying of [{ price: "400" }, { price: "700", halted: true }])
      expect(of([], { underlying }).series[0].forfeit).toBeUndefined();
  });
});
