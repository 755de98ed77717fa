import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { blockedAfter, marginHistories, scenarioMarginInputs } from "./blocked-margin.ts";
import { playPosition } from "./position/play.ts";
import { startPositionExpiry } from "./position/position-expiry.ts";
import { settle } from "./settle.ts";
import { anyExpiry, scenario, trades } from "./testing/scenarios.ts";

/** Each change as the step that makes it and the amount that is then blocked. */
function changes(expiry, account, kind = "options") {
  const { steps } = settle(expiry);
  const history = marginHistories(steps, [account], scenarioMarginInputs(expiry)).get(account);
  return history[kind].map(({ index, blocked }) => `${steps[index].payment ?? steps[index].kind} ${blocked}`);
}

// At 560: 20% × 560 × 1,000 = 112,000, rounded up to 120,000, plus 60,000 in the money, is 180,000 a contract.
describe("a writer's margin", () => {
  it("is released for what lapses at once, and for what is assigned only when that is paid for", () => {
    const expiry = scenario({ trades: trades("A<W:5"), requests: [{ account: "A", count: 3 }] });
    expect(changes(expiry, "W")).toEqual(["positions 900000", "lapse 540000", "strike 0"]);
    expect(changes(expiry, "A")).toEqual([]);
  });

  it("is released for the cash day's contracts on that day, and goes by that day's price", () => {
    const expiry = scenario({
      underlying: { price: "560", cashDayPrice: "540" },
      trades: trades("A<W:5"),
      requests: [
        { account: "A", settlement: "cash-then-physical" },
        { account: "W", settlement: "cash-then-physical", count: 2 },
      ],
    });
    // 108,000 rounds up to 110,000, and 40,000 is in the money.
    expect(changes(expiry, "W")).toEqual(["positions 750000", "cash-settlement 450000", "strike 0"]);
  });

  it("spares covered calls, and is held until a default's penalty is paid", () => {
    const expiry = scenario({
      trades: trades("A<W:5"),
      requests: [{ account: "A" }],
      funds: { W: { shares: 3500 } },
    });
    expect(changes(expiry, "W")).toEqual(["positions 360000", "penalty 0"]);
  });

  it("does not rise when a spread's long leg lapses first", () => {
    const expiry = scenario({
      rulebook: "tse-1405",
      series: [
        { id: "C", type: "call", strike: "500" },
        { id: "H", type: "call", strike: "600" },
      ],
      trades: [...trades("A<W:3"), ...trades("W<B:3", "H")],
      requests: [{ account: "A" }],
    });
    // The strike gap: 100 × 1,000 × 3.
    expect(changes(expiry, "W")).toEqual(["positions 300000", "strike 0"]);
  });

  it("is all released by the end, and no margin is ever negative", () => {
    fc.assert(
      fc.property(anyExpiry, (expiry) => {
        const { steps } = settle(expiry);
        const accounts = expiry.accounts.map(({ id }) => id);
        for (const history of marginHistories(steps, accounts, scenarioMarginInputs(expiry)).values()) {
          expect(blockedAfter(history, "options", steps.length).toNumber()).toBe(0);
          expect(history.futures.filter(({ blocked }) => Number(blocked) < 0)).toEqual([]);
        }
      }),
    );
  });
});

describe("a strategy's margin", () => {
  const opening = (...legs) => {
    const strategy = readStrategy({
      kind: "strategy",
      version: 1,
      rulebook: "tse-1403",
      date: "1403/09/26",
      underlying: { price: "480" },
      legs,
    });
    const { steps, marginInputs } = playPosition(startPositionExpiry(strategy));
    return blockedAfter(marginHistories(steps, ["you"], marginInputs).get("you"), "options", 1).toNumber();
  };
  const call = { type: "call", side: "short", count: 2, strike: "500", premium: "30", expiry: "1403/10/26" };

  it("goes by the day of the trade, and not by the final price", () => {
    // (20% × 480 − 20) × 1,000 = 76,000, rounded up to 80,000, plus a close of 30,000.
    expect(opening(call)).toBe(220_000);
  });

  it("is nothing for a covered call", () => {
    expect(opening(call, { type: "underlying", side: "long", count: 2000, price: "480" })).toBe(0);
  });
});

describe("futures margin", () => {
  const saffron = (funds) =>
    scenario({
      rulebook: "ime-saffron-1401",
      underlying: { price: "410000" },
      futuresMargin: "4000000",
      series: [
        { id: "C", type: "call", strike: "350000" },
        { id: "P", type: "put", strike: "450000" },
      ],
      trades: [...trades("A<B:2"), ...trades("A<F:1", "P")],
      requests: [{ account: "A" }, { account: "A", series: "P" }],
      funds,
    });

  it("stays for the futures that open, and returns for a contract that the writer defaults on", () => {
    const expiry = saffron({ F: { cash: "0" } });
    expect(changes(expiry, "A", "futures")).toEqual(["cover 8000000", "cover 12000000", "default 8000000"]);
    expect(changes(expiry, "B", "futures")).toEqual(["cover 8000000"]);
  });

  it("stays only for the net of new futures", () => {
    expect(changes(saffron({}), "A", "futures").at(-1)).toBe("end 4000000");
  });

  it("is not deposited where opposite futures stand in", () => {
    const expiry = saffron({ A: { futures: { near: -2 } }, F: { cash: "0" } });
    expect(changes(expiry, "A", "futures")).toEqual(["cover 4000000", "default 0"]);
  });
});
