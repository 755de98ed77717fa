import { describe, expect, it } from "vitest";
import { imeSaffron1401, tse1401, tse1403 } from "../rules/index.ts";
import { CLIENTS, clientCap, limitBreach, marketFigure, sameDirection, staysBlocked } from "./limits.ts";
import { buy, DAYS, EXPIRY, on, PLAIN, refusal, sell, simulate } from "./testing/runs.ts";

const held = (type, strike, count, expiry = EXPIRY) => ({
  instrument: { type, strike, expiry, size: 1000 },
  count,
});
const FREE = { clientBlocked: false, marketBlocked: false, brokerBlocked: false };

it("gives each kind of client its cap", () => {
  const caps = (rules) => CLIENTS.map((client) => clientCap(rules, client));
  expect(caps(tse1403)).toEqual([200_000, 400_000, undefined, 400_000]);
  expect(caps(imeSaffron1401)).toEqual([1000, 1000, 1000, undefined]);
  expect(caps(tse1401)).toEqual([undefined, undefined, undefined, undefined]);
});

it("counts one direction over a month on TSE, and over a symbol on IME", () => {
  const positions = [
    held("call", "500", 5),
    held("put", "400", -7),
    held("call", "600", -2),
    held("put", "500", 1),
    held("call", "500", 90, "1403/11/24"),
  ];
  expect(sameDirection(tse1403, positions, positions[0].instrument)).toEqual({ up: 12, down: 3 });
  expect(sameDirection(imeSaffron1401, positions, positions[0].instrument)).toEqual({ up: 5, down: 0 });
});

it("takes the larger open interest at each strike for the market's figure", () => {
  expect(marketFigure([held("call", "500", 30), held("put", "500", 45), held("call", "600", 8)])).toBe(53);
});

it("blocks past the cap, and holds the block at exactly 80%", () => {
  let blocked = false;
  const states = [450_000, 450_001, 400_000, 360_000, 359_999, 450_000].map((figure) => {
    blocked = staysBlocked(tse1401, blocked, figure, 450_000);
    return blocked;
  });
  expect(states).toEqual([false, true, true, true, false, false]);
});

describe("an order", () => {
  const positions = [held("call", "500", 60), held("put", "500", -30)];
  const verdict = (restrictions, order) =>
    limitBreach(tse1403, { ...FREE, ...restrictions }, positions, order)?.code;

  it("may reach the client's cap but not pass it", () => {
    expect(verdict({ clientCap: 100 }, held("put", "400", -10))).toBeUndefined();
    expect(verdict({ clientCap: 100 }, held("put", "400", -11))).toBe("client-limit");
    expect(verdict({ clientCap: 100 }, held("put", "400", 100))).toBeUndefined();
  });

  it("always passes when it reduces, and not when it reverses", () => {
    const all = { clientCap: 1, clientBlocked: true, marketBlocked: true, brokerBlocked: true };
    expect(verdict(all, held("call", "500", -60))).toBeUndefined();
    expect(verdict(all, held("put", "500", 30))).toBeUndefined();
    expect(verdict(all, held("call", "500", -61))).toBe("market-blocked");
  });

  it("may still buy under the broker's block", () => {
    expect(verdict({ brokerBlocked: true }, held("call", "500", 1))).toBeUndefined();
    expect(verdict({ brokerBlocked: true }, held("put", "500", -1))).toBe("broker-blocked");
  });
});

describe("in a run", () => {
  const limits = (day, figures) => ({ kind: "limits", date: DAYS[day], ...figures });
  const run = (events, ...actions) => simulate([520], { ...PLAIN, events, actions });

  it("counts the learner's contracts into the market's figure", () => {
    const events = [
      limits(0, { marketCap: 1000, openInterest: 995 }),
      limits(2, { openInterest: 794 }),
      limits(3, { openInterest: 793 }),
    ];
    const simulation = run(events, buy(0, 6, "call", 500));
    expect([0, 2, 3].map((day) => on(simulation, day).restrictions.marketBlocked)).toEqual([
      true,
      true,
      false,
    ]);
    expect(refusal(() => run(events, buy(0, 6, "call", 500), buy(2, 1, "put", 500))).code).toBe(
      "market-blocked",
    );
  });

  it("stops sales once the broker's clients owe more than half its equity", () => {
    const events = [limits(0, { brokerEquity: 4_000_000, brokerObligations: 1_000_000 })];
    const sales = [sell(0, 2, "call", 500), sell(0, 1, "put", 500)];
    expect(on(run(events, ...sales), 0).restrictions.brokerBlocked).toBe(true);
    expect(refusal(() => run(events, ...sales, sell(1, 1, "put", 500))).code).toBe("broker-blocked");
  });

  it("blocks a client found past the cap from the next day, until a close finds it back", () => {
    const events = [limits(1, { clientCap: 5 })];
    const [opening, back, other] = [
      buy(0, 8, "call", 500),
      sell(2, 3, "call", 500),
      (day) => buy(day, 1, "put", 500),
    ];
    expect(on(run(events, opening, other(1)), 1).options).toHaveLength(2);
    expect(refusal(() => run(events, opening, back, other(2))).code).toBe("client-blocked");
    expect(on(run(events, opening, back, other(3)), 3).options).toHaveLength(2);
  });
});
