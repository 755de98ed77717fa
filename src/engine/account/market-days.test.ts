import { describe, expect, it } from "vitest";
import { writeAccount } from "../../formats/documents/account.ts";
import { UNDERLYING } from "../instruments/index.ts";
import { NO_FEES } from "../rules/index.ts";
import { emptyStrategy } from "../strategies/index.ts";
import { historyRun } from "./history.ts";
import { STORIES } from "./run.ts";
import { simulateAccount } from "./simulation.ts";
import { buy, DAYS, last, refusal, simulate, simulated } from "./testing/runs.ts";

const MONTH = { date: "1403/09/26" };
const daysOf = (path, more = {}) => simulate([480], { ...MONTH, path, ...more }).days;
const story = (name, more = {}) => daysOf({ kind: "story", story: name }, more);
const prices = (days) => days.map(({ price }) => Number(price));

describe("days", () => {
  it("skip weekends, Nowruz and listed holidays", () => {
    const days = story("calm", { date: "1403/12/27", expiry: "1404/01/09", holidays: ["1404/01/06"] });
    expect(days.map(({ date }) => date.slice(5))).toEqual(["12/27", "12/28", "01/05", "01/09"]);
  });

  it("are refused past 2,000, as are actions past 10,000", () => {
    expect(refusal(() => story("calm", { expiry: "1490/01/20" })).code).toBe("too-many-days");
    expect(refusal(() => story("calm", { actions: new Array(10_001) })).code).toBe("too-many-actions");
    expect(refusal(() => daysOf({ kind: "closes", closes: new Array(2001) })).code).toBe("too-many-days");
  });
});

describe("a path", () => {
  it.each(STORIES)("keeps the %s story within the daily band, but for a reopening", (name) => {
    const days = story(name, { band: "0.04" });
    const moves = days.filter((_, day) => day > 0 && !days[day - 1].halted);
    for (const { price, reference } of moves)
      expect(Math.abs(price / reference - 1)).toBeLessThanOrEqual(0.0400001);
  });

  it("locks a queue for days on end", () => {
    expect(
      story("queue")
        .map(({ locked }) => (locked === "up" ? "L" : "-"))
        .join(""),
    ).toContain("LLLLLL");
  });

  it("stands still in a halt and gaps after it", () => {
    const days = story("halt");
    const reopening = days.findLastIndex(({ halted }) => halted) + 1;
    expect(new Set(prices(days.filter(({ halted }) => halted))).size).toBe(1);
    expect(days[reopening].price / days[reopening].reference).toBeLessThan(0.7);
  });

  it("is the same for a seed, and another for another", () => {
    const walk = (seed) => prices(daysOf({ kind: "random", seed }));
    expect(walk(7)).toEqual(walk(7));
    expect(walk(7)).not.toEqual(walk(8));
  });

  it("follows a drawing, and catches up with one that the band held back", () => {
    const drawn = (levels) => prices(simulate([1000], { path: { kind: "drawn", levels } }).days);
    expect(drawn([1, 1.09])).toEqual([1000, 1010, 1020, 1030, 1040, 1050, 1060, 1070, 1080, 1090]);
    expect(drawn([1, ...Array(9).fill(1.12)]).slice(0, 5)).toEqual([1000, 1050, 1102, 1120, 1120]);
  });

  it("goes on from the adjusted price after a capital increase", () => {
    const events = [{ kind: "capital-increase", date: DAYS[2], increase: 1 }];
    const { days } = simulate([1000], { path: { kind: "drawn", levels: [1, 1.09] }, events });
    expect(prices(days).slice(0, 4)).toEqual([1000, 1010, 510, 515]);
  });
});

describe("listing", () => {
  it("adds strikes by the ladder as the price reaches the ends of the board", () => {
    const { days } = simulate([1800, 1890, 1980, 2050, 2210]);
    expect(days[0].board.map(({ strike }) => strike)).toEqual(["1600", "1700", "1800", "1900", "2000"]);
    expect(days.slice(1, 5).map(({ listed }) => listed)).toEqual([[], [], ["2200"], ["2400"]]);
  });

  it("opens a new strike to orders only once it is listed", () => {
    const order = (day) => simulate([1800, 1890, 2050], { actions: [buy(day, 1, "call", 2200)] });
    expect(refusal(() => order(1)).code).toBe("not-listed");
    expect(order(2).waiting).toBe("expiry");
  });
});

describe("a history", () => {
  const rows = [
    ["1403/10/01", 1000, 1000],
    ["1403/10/02", 1020, 1000],
    // Two working days without a close, then a dividend of 14.9%.
    ["1403/10/05", 870, 868],
    // A halt of a week, then an increase of 200%.
    ["1403/10/15", 300, 290],
    ["1403/10/16", 310, 300],
  ];
  const days = rows.map(([date, close, previous]) => ({
    date,
    close: `${close}`,
    previousClose: `${previous}`,
  }));
  const stretch = (from, term, fees = NO_FEES) =>
    historyRun({ name: "نمونه", days }, from, term, (market) => emptyStrategy(market, fees));

  it("brings its halts and adjustments along", () => {
    const run = stretch("1403/09/29", 15);
    expect(run.events).toEqual([
      { kind: "dividend", date: "1403/10/05", amount: "152" },
      { kind: "halt", date: "1403/10/08", until: "1403/10/14" },
      { kind: "capital-increase", date: "1403/10/15", increase: "2", theoretical: "290" },
    ]);
    expect(prices(simulated(writeAccount(run)).simulation.days)).toEqual([
      1000, 1020, 870, 870, 870, 870, 870, 870, 300, 310,
    ]);
  });

  it("charges the fees that its start gives", () => {
    const fees = { charged: true, rates: { underlyingBuy: "0.002" } };
    const run = stretch("1403/10/01", 9, fees);
    const order = { kind: "order", date: "1403/10/01", instrument: UNDERLYING, side: "long", count: 500 };
    expect(run.book.fees).toEqual(fees);
    // 0.2% of 500 shares at 1,000.
    expect(last(simulateAccount({ ...run, actions: [order] })).fees).toBe("1000");
  });

  it("expires in a halt that outlasts the term", () => {
    const { days: simulatedDays } = simulated(writeAccount(stretch("1403/10/01", 9))).simulation;
    expect(simulatedDays.at(-1)).toMatchObject({ date: "1403/10/10", halted: true, price: "870" });
  });

  it("is refused when it is too short for the term", () => {
    expect(refusal(() => stretch("1403/10/02", 15)).code).toBe("history-too-short");
    expect(refusal(() => stretch("1404/01/01", 1)).code).toBe("history-too-short");
    expect(refusal(() => simulate([480], { expiry: "1403/10/29" })).code).toBe("no-close-at-expiry");
  });
});
