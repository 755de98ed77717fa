import { expect, test, vi } from "vitest";
import { analyzeStrategy, settleExpiry } from "../../index.ts";
import { on, PLAIN, sell, simulate } from "../account/testing/runs.ts";

// A seventh rulebook is a data file and a line in the list. Here it mixes figures and procedures
// as no real one does, so code that knew a rulebook by its id would get it wrong.
vi.mock("./all.ts", async (original) => {
  const { RULEBOOKS } = await original();
  const base = RULEBOOKS.find(({ id }) => id === "tse-1403");
  const rule = (value) => ({ value, confidence: "N", source: "tse-listing-1403" });
  const seventh = {
    ...base,
    id: "seventh",
    contract: { ...base.contract, size: rule(500), orderSize: rule({ min: 1, max: 40 }) },
    margin: {
      ...base.margin,
      a: rule("0.25"),
      step: rule("1000"),

      minimum: rule("0.6"),
      offsets: [],
    },
    expiry: { ...base.expiry, allocation: rule("time"), penalty: rule("0.03"), penaltyBase: rule("price") },
    limits: { person: rule(30), scope: rule("month") },
  };
  return { RULEBOOKS: [...RULEBOOKS, seventh] };
});

test("a seventh rulebook sets the margin", () => {
  const { margin } = analyzeStrategy({
    kind: "strategy",
    version: 1,
    rulebook: "seventh",
    date: "1406/01/15",
    underlying: { name: "نمونه", price: "1002" },
    legs: [
      { type: "underlying", side: "long", count: 500, price: "1002" },
      { type: "call", side: "short", count: 1, strike: "1000", premium: "40", expiry: "1406/02/15" },
    ],
  });
  // 25% × 1,002 × 500 = 125,250, up to 126,000; plus 40 × 500; and the shares offset nothing.
  expect(margin).toEqual({ initial: "126000", required: "146000", minimum: "87600" });
});

test("a seventh rulebook sets the allocation and the penalty", () => {
  const { accounts } = settleExpiry({
    kind: "expiry",
    version: 1,
    rulebook: "seventh",
    underlying: { price: "1200" },
    series: [{ id: "C", type: "call", strike: "1000" }],
    accounts: [{ id: "buyer" }, { id: "early", shares: 0 }, { id: "late" }],
    trades: [
      { series: "C", buyer: "buyer", seller: "early", count: 1 },
      { series: "C", buyer: "buyer", seller: "late", count: 9 },
    ],
    requests: [{ account: "buyer", series: "C", count: 1 }],
  });
  // The oldest writer defaults: 200 × 500, plus 3% of 1,200 × 500.
  expect([accounts.early.cash, accounts.late.cash]).toEqual(["-118000", "0"]);
});

test("a seventh rulebook sets an account's margin call, order size and position limit", () => {
  const writing = (count, closes = [500]) =>
    simulate(closes, { ...PLAIN, rulebook: "seventh", actions: [sell(0, count, "call", 500)] });
  // 63,000 and the close of 500 are posted. At 567, 60% of 71,000 + 33,500 is still under that.
  // At 568 the initial margin steps up to 72,000, and the minimum to 63,600.
  expect(on(writing(1, [500, 567]), 1)).toMatchObject({ posted: "63500", minimum: "62700" });
  expect([567, 568].map((close) => writing(1, [500, close]).waiting)).toEqual(["expiry", "call"]);
  expect(() => writing(30)).not.toThrow();
  expect(() => writing(31)).toThrow("client-limit");
  expect(() => writing(41)).toThrow("order-size");
});
