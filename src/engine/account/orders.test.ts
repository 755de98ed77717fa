import { describe, expect, it } from "vitest";
import { buy, DAYS, FIRST, last, on, PLAIN, refusal, sell, settle, simulate } from "./testing/runs.ts";

const at520 = (actions, more = {}) => simulate([520], { ...PLAIN, actions, ...more });
const SAFFRON = { ...PLAIN, rulebook: "ime-saffron-1401", cash: 100_000_000 };

// At 520 the call at 500 closes at 20, and its initial margin is 104,000 rounded up to 110,000.
describe("an order", () => {
  it("posts the initial margin and holds the sale's proceeds beside it", () => {
    const { transfers, after } = at520([sell(0, 2, "call", 500)]).steps[1];
    expect(transfers.map(({ reason, amount }) => [reason, amount])).toEqual([
      ["contracts", "2"],
      ["premium", "40000"],
      ["initial-margin", "220000"],
      ["proceeds-held", "40000"],
    ]);
    expect(after).toMatchObject({ cash: "9780000", posted: "260000", equity: "10000000" });
  });

  it("adds to, reduces and reverses one net position", () => {
    const orders = [
      sell(0, 2, "call", 500),
      sell(1, 3, "call", 500),
      buy(2, 1, "call", 500),
      buy(3, 7, "call", 500),
    ];
    const simulation = at520([...orders, sell(4, 3, "call", 500)]);
    const held = [0, 1, 2, 3, 4].map((day) => [
      on(simulation, day).options.map(({ count }) => count),
      on(simulation, day).posted,
    ]);
    expect(held).toEqual([
      [[-2], "260000"],
      [[-5], "650000"],
      [[-4], "520000"],
      [[3], "0"],
      [[], "0"],
    ]);
  });

  it("pays its fee, rounded to the rial", () => {
    const simulation = at520([buy(0, 1000, "underlying"), sell(0, 1, "call", 500)], { fees: true });
    // 0.3712% of 520,000 is 1,930.24, and 0.103% of 20,000 is 20.6.
    expect(on(simulation, 0)).toMatchObject({ result: "-1951", posted: "0" });
  });

  it("needs the initial margin to the rial, and its own proceeds do not count", () => {
    expect(on(at520([sell(0, 1, "call", 500)], { cash: 110_000 }), 0).cash).toBe("0");
    expect(refusal(() => at520([sell(0, 1, "call", 500)], { cash: 109_999 }))).toMatchObject({
      code: "no-initial-margin",
      details: { needed: "110000", lacking: "1", confidence: "N" },
    });
  });

  it("cannot sell the shares that cover a call without margin for it", () => {
    const orders = [buy(0, 1000, "underlying"), sell(0, 1, "call", 500), sell(1, 1, "underlying")];
    expect(refusal(() => at520(orders, { cash: 520_000 }))).toMatchObject({ code: "no-initial-margin" });
    expect(on(at520(orders), 1).posted).toBe("130000");
  });

  it("may always buy an obligation back, out of the margin and then on credit", () => {
    const simulation = simulate([520, 900], {
      ...PLAIN,
      cash: 110_000,
      actions: [sell(0, 1, "call", 500), buy(1, 1, "call", 500)],
    });
    expect(last(simulation)).toMatchObject({
      cash: "-270000",
      posted: "0",
      options: [],
      marginCall: undefined,
    });
  });

  it.each([
    ["order-size", "count", [sell(0, 1001, "call", 500)]],
    ["off-tick", "price", [buy(0, 1, "call", 500, { price: "20.5" })]],
    ["no-seller", "price", [buy(0, 1, "call", 500, { price: 19 })]],
    ["no-buyer", "price", [sell(0, 1, "call", 500, { price: 21 })]],
    ["outside-band", "price", [buy(0, 1, "underlying", undefined, { price: 547 })]],
    ["no-funds", "count", [buy(0, 501, "call", 500)]],
    ["not-listed", "strike", [buy(0, 1, "call", 550)]],
    ["shares-not-held", "count", [sell(0, 1, "underlying")]],
    ["market-closed", "date", [buy(0, 1, "call", 500, { date: "1403/10/20" })]],
    ["outside-run", "date", [buy(0, 1, "call", 500, { date: "1403/10/14" })]],
    ["not-expiry-day", "date", [settle({ date: FIRST })]],
  ])("is refused with %s", (code, field, actions) => {
    expect(refusal(() => at520(actions))).toMatchObject({ code, path: `actions[0].${field}` });
  });

  it("is refused in a halt, on a listed holiday, out of order and after settlement", () => {
    const order = buy(2, 1, "call", 500);
    const halt = { kind: "halt", date: DAYS[2], until: DAYS[3] };
    const calm = { kind: "story", story: "calm" };
    expect(refusal(() => at520([order], { events: [halt] })).code).toBe("order-in-halt");
    expect(refusal(() => at520([order], { holidays: [DAYS[2]], path: calm })).code).toBe("market-closed");
    expect(refusal(() => at520([order, buy(1, 1, "call", 500)])).code).toBe("actions-out-of-order");
    expect(refusal(() => at520([order, settle(), buy(9, 1, "call", 500)])).code).toBe("run-over");
  });

  it("finds no seller of shares in a buying queue, while options still trade", () => {
    const queue = (order) => simulate([500, 525], { ...PLAIN, actions: [order] });
    expect(refusal(() => queue(buy(1, 1, "underlying"))).code).toBe("buying-queue");
    expect(on(queue(buy(1, 1, "call", 500)), 1).options).toHaveLength(1);
  });

  it("takes at most 25 contracts on IME", () => {
    const error = refusal(() => simulate([410_000], { ...SAFFRON, actions: [buy(0, 26, "call", 410_000)] }));
    expect(error).toMatchObject({ code: "order-size", details: { max: 25 } });
  });
});

describe("saffron futures", () => {
  it("are settled at each close, against a margin of their own", () => {
    const simulation = simulate([400_000, 404_000, 396_000, 380_000], {
      ...SAFFRON,
      actions: [buy(0, 2, "underlying")],
    });
    const days = [0, 1, 2, 3]
      .map((day) => on(simulation, day))
      .map(({ required, posted, result }) => [required, posted, result]);
    expect(days).toEqual([
      ["8000000", "8000000", "0"],
      ["8080000", "8080000", "800000"],
      ["7920000", "6480000", "-800000"],
      ["7600000", "3280000", "-4000000"],
    ]);
    expect(simulation.waiting).toBe("call");
  });
});
