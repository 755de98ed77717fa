import { describe, expect, it } from "vitest";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { daysBetween } from "../core/index.ts";
import { adjustedDays } from "../market/index.ts";
import { NO_FEES } from "../rules/index.ts";
import { emptyStrategy } from "../strategies/index.ts";
import { withEvent } from "./edits.ts";
import { historyRun, isGuess, otherKind } from "./history.ts";
import { simulateAccount } from "./simulation.ts";

const startOn = (market) => emptyStrategy(market, NO_FEES);

/** Rows of a date in Dey 1403, a close, the previous close, and any high and low. */
function replay(rows) {
  const days = rows.map(([day, close, previous, high, low]) => ({
    date: `1403/10/${day}`,
    close: `${close}`,
    previousClose: `${previous}`,
    ...(high && { range: { high: `${high}`, low: `${low}` } }),
  }));
  const run = historyRun(
    { name: "", days },
    days[0].date,
    daysBetween(days[0].date, days.at(-1).date),
    startOn,
  );
  return { days, run: readAccount(writeAccount(run)) };
}

describe("a replay's queues", () => {
  it("are the days that traded at one price away from the last close, whatever the band", () => {
    const { run } = replay([
      [15, 980, 1000, 980, 980],
      // A thin day: the close moves less than the price that it was locked at.
      [16, 975, 980, 961, 961],
      // At the edge of the band, but traded at other prices too.
      [17, 927, 975, 960, 927],
      [18, 927, 927, 927, 927],
      [19, 927, 927, 945, 945],
    ]);
    expect(simulateAccount(run).days.map(({ locked }) => locked)).toEqual([
      "down",
      "down",
      undefined,
      undefined,
      "up",
    ]);
    expect(writeAccount(run).version).toBe(3);
  });

  it("are the closes at an edge of the band where the file has no high and low", () => {
    const { run } = replay([
      [15, 1000, 1000],
      [16, 950, 1000],
      [17, 940, 950],
    ]);
    expect(simulateAccount(run).days.map(({ locked }) => locked)).toEqual([undefined, "down", undefined]);
    expect(writeAccount(run).version).toBe(1);
  });
});

describe("a previous close that differs from the row before", () => {
  const kinds = (before, day, previous) =>
    replay([
      [before, 1000, 1000],
      [day, 980, previous],
    ]).run.events.map(({ kind }) => kind);

  it("is no dividend where one working day is missing and the band explains it", () => {
    expect([kinds(15, 17, 990), kinds(18, 22, 950)]).toEqual([[], []]);
    expect(
      adjustedDays(
        replay([
          [15, 1000, 1000],
          [17, 980, 990],
        ]).days,
      ),
    ).toMatchObject([{ adjustedClose: expect.closeTo(1000) }, { adjustment: false }]);
  });

  it("is one where no day is missing, the gap was a holiday, or the change is past the band", () => {
    expect([kinds(15, 16, 990), kinds(24, 26, 990), kinds(15, 17, 940)]).toEqual([
      ["dividend"],
      ["dividend"],
      ["dividend"],
    ]);
  });

  it("stays a guess until the learner says what it was", () => {
    const { run } = replay([
      [15, 1000, 1000],
      [16, 980, 990],
    ]);
    const corrected = readAccount(
      writeAccount(withEvent(run, run.events[0], otherKind(simulateAccount(run).days, run.events[0]))),
    );
    expect([isGuess(run, run.events[0]), isGuess(corrected, corrected.events[0])]).toEqual([true, false]);
  });
});
