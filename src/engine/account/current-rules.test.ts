import { describe, expect, it } from "vitest";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { MOST_WORK } from "../margin/index.ts";
import { practiceMarket } from "../market/index.ts";
import { haltedClosingOn, NO_FEES, tse1403, tse1405 } from "../rules/index.ts";
import { emptyStrategy } from "../strategies/index.ts";
import { relisted, withActions } from "./edits.ts";
import { runOf } from "./scenarios.ts";
import { opensOnDayOff } from "./sessions.ts";
import { simulateAccount } from "./simulation.ts";
import { optionsMargin } from "./state.ts";
import { last, refusal } from "./testing/runs.ts";

const [FIRST, EXPIRY] = ["1405/09/28", "1405/10/09"];
const order = (date, side, count, type, strike) => ({ kind: "order", date, side, count, type, strike });
const stored = (more = {}) => ({
  ...{ kind: "account", version: 1, rulebook: "tse-1405", date: FIRST, expiry: EXPIRY, cash: 20_000_000 },
  ...{ underlying: { price: 1000 }, volatility: 0, rate: 0, path: { kind: "drawn", levels: [1, 3] } },
  ...more,
});
const daysOf = (run) => simulateAccount(run).days.map(({ date, price }) => `${date.slice(5)} ${price}`);

describe("an account's calendar and band", () => {
  it("are the current ones when it is new, and are stored with it", () => {
    const market = practiceMarket({ underlying: { name: "" }, price: "1000", date: FIRST }, 11);
    const document = writeAccount({
      ...runOf(emptyStrategy(market, NO_FEES), ["1405/09/30"]),
      path: { kind: "drawn", levels: [1, 3] },
    });
    expect(document).toMatchObject({
      band: "0.03",
      holidays: expect.arrayContaining(["1405/09/30", "1405/10/02"]),
    });
    expect(daysOf(readAccount(document)).slice(0, 4)).toEqual([
      "09/28 1000",
      "09/29 1030",
      "10/01 1060",
      "10/05 1091",
    ]);
  });

  it("tell whether it opens on a day off", () => {
    const run = readAccount(stored({ holidays: ["1405/10/02"] }));
    const opensOff = (date) => opensOnDayOff({ ...run, market: { ...run.market, date } });
    // A Tuesday, the holiday after it, and a Thursday.
    expect(["1405/10/01", "1405/10/02", "1405/10/03"].map(opensOff)).toEqual([false, true, true]);
  });

  it("stay as they were in one that was stored without them", () => {
    const run = readAccount(stored({ actions: [order("1405/10/02", "buy", 1, "call", 1000)] }));
    expect(daysOf(run).slice(0, 5)).toEqual([
      "09/28 1000",
      "09/29 1050",
      "09/30 1102",
      "10/01 1157",
      "10/02 1214",
    ]);
  });

  it("follow a change of rulebook, unless the learner set the band", () => {
    const bandUnder = (band) =>
      relisted(readAccount(stored({ rulebook: "tse-1403", band })), { rules: tse1405 }).band;
    expect([bandUnder(undefined), bandUnder("0.1")]).toEqual(["0.03", "0.1"]);
  });
});

describe("a halt on expiry day", () => {
  const halted = (action, more = {}) =>
    simulateAccount(
      readAccount(
        stored({
          ...{ volatility: 0.5, events: [{ kind: "halt", date: "1405/09/29", until: EXPIRY }] },
          actions: [order(FIRST, "sell", 5, "call", 900), action],
          ...more,
        }),
      ),
    );

  it("lets a position be closed in the last hour, with no time value left", () => {
    expect(halted(order(EXPIRY, "buy", 5, "call", 900)).steps.at(-1)).toMatchObject({
      price: "100",
      after: { positions: [] },
    });
  });

  it("refuses any other order, and any on the day before", () => {
    const codeOf = (action) => refusal(() => halted(action)).code;
    const orders = [
      order(EXPIRY, "buy", 6, "call", 900),
      order(EXPIRY, "sell", 1, "call", 900),
      order(EXPIRY, "buy", 1, "underlying"),
    ];
    expect(orders.map(codeOf)).toEqual(["closing-only", "closing-only", "closing-only"]);
    expect(codeOf(order("1405/10/08", "buy", 5, "call", 900))).toBe("order-in-halt");
  });

  it("had no last hour before 1404/05/06", () => {
    expect(["1404/05/05", "1404/05/06"].map((date) => haltedClosingOn(tse1403, date)?.value.minutes)).toEqual(
      [undefined, 60],
    );
  });
});

it("buys back at a margin call only the groups that need margin", () => {
  const butterfly = [
    order(FIRST, "buy", 1, "put", 800),
    order(FIRST, "buy", 1, "put", 1000),
    order(FIRST, "sell", 2, "put", 900),
  ];
  const run = readAccount(
    stored({
      actions: [...butterfly, order(FIRST, "sell", 3, "call", 1200)],
      path: { kind: "drawn", levels: [1, 2] },
    }),
  );
  const { date } = simulateAccount(run).steps.at(-1);
  const { options, required } = last(
    simulateAccount(withActions(run, date, [{ kind: "answer", date, choice: "buy-back" }])),
  );
  expect([options.map(({ type, count }) => `${count} ${type}`), required]).toEqual([
    ["1 put", "1 put", "-2 put"],
    "0",
  ]);
});

it("runs a tangled position through a long account on a share of the work, and says so", () => {
  const sizes = [100_002, 100_346, 101_118, 102_734, 103_906, 105_482, 107_294, 108_638];
  const expiry = "1406/09/28";
  const calls = sizes.map((size) => ({
    type: "call",
    side: "short",
    count: 1000,
    strike: 100_000,
    premium: 1,
    size,
    expiry,
  }));
  const holdings = [...calls, { type: "underlying", side: "long", count: 400_000_001, price: 100_000 }];
  const flat = {
    underlying: { price: 100_000 },
    path: { kind: "drawn", levels: [1, 1] },
    cash: 1e15,
    client: "fund",
  };
  const { after } = simulateAccount(readAccount(stored({ ...flat, expiry, holdings }))).steps.at(-1);
  expect(after.mostWork).toBeLessThan(MOST_WORK / 30);
  expect(optionsMargin(after)).toMatchObject({ isLeast: false, required: { value: after.required } });
});
