import { describe, expect, it } from "vitest";
import cases from "../../testing/cases/expiries.json";
import { settleExpiry } from "./expiry.ts";

const sound = {
  kind: "expiry",
  version: 1,
  rulebook: "tse-1403",
  underlying: { price: "560" },
  series: [{ id: "C", type: "call", strike: "500" }],
  accounts: [{ id: "A" }, { id: "B" }],
  trades: [{ series: "C", buyer: "A", seller: "B", count: 5 }],
  requests: [{ account: "A", series: "C" }],
};
const [trade] = sound.trades;

describe("settleExpiry", () => {
  it.each(cases)("$name", ({ document, expect: expected }) => {
    expect(settleExpiry(document)).toMatchObject(expected);
  });

  it.each([
    ["unknown-account", "trades[0].buyer", { trades: [{ ...trade, buyer: "Z" }] }],
    ["unknown-account", "requests[0].account", { requests: [{ account: "Z", series: "C" }] }],
    ["unknown-series", "trades[0].series", { trades: [{ ...trade, series: "P" }] }],
    ["unknown-series", "requests[0].series", { requests: [{ account: "A", series: "constructor" }] }],
    ["self-trade", "trades[0].seller", { trades: [{ ...trade, seller: "A" }] }],
    ["repeated-id", "accounts[2].id", { accounts: [...sound.accounts, { id: "A" }] }],
    ["repeated-id", "series[1].id", { series: [...sound.series, ...sound.series] }],
    [
      "writer-cash-only",
      "requests[0].settlement",
      { requests: [{ account: "B", series: "C", settlement: "cash" }] },
    ],
    ["not-whole", "trades[0].count", { trades: [{ ...trade, count: 1.5 }] }],
    ["not-whole", "requests[0].count", { requests: [{ account: "A", series: "C", count: 0.5 }] }],
    ["negative", "accounts[0].shares", { accounts: [{ id: "A", shares: -1 }, { id: "B" }] }],
    ["unknown-choice", "allocation", { allocation: "lottery" }],
    ["futures-expire-first", "futuresExpiry", { date: "1401/10/20", futuresExpiry: "1401/10/19" }],
    [
      "too-many-units",
      "series[0].size",
      { series: [{ ...sound.series[0], size: 1e9 }], trades: [{ ...trade, count: 1e9 }] },
    ],
    // Empty arrays: the refusal comes before any entry is read.
    ["too-many-accounts", "accounts", { accounts: new Array(200_001) }],
    ["too-many-trades", "trades", { trades: new Array(2_000_001) }],
  ])("refuses with %s at %s", (code, path, change) => {
    expect(() => settleExpiry({ ...sound, ...change })).toThrow(expect.objectContaining({ code, path }));
  });

  it("keeps ids such as __proto__ as ordinary keys", () => {
    const result = settleExpiry({
      ...sound,
      series: [{ id: "__proto__", type: "call", strike: "500" }],
      accounts: [{ id: "constructor" }, { id: "__proto__" }],
      trades: [{ series: "__proto__", buyer: "constructor", seller: "__proto__", count: 2 }],
      requests: [{ account: "constructor", series: "__proto__" }],
    });
    const writer = new Map(Object.entries(JSON.parse(JSON.stringify(result.accounts)))).get("__proto__");
    expect(writer.shares).toBe(-2000);
    expect(Object.entries(writer.assigned)).toEqual([["__proto__", 2]]);
  });
});
