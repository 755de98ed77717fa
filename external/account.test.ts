import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { adjustedCloses, dayReturn, historyRun, simulateAccount } from "../src/engine/account/index.ts";
import { addDays, fromGregorian } from "../src/engine/core/index.ts";
import { NO_FEES } from "../src/engine/rules/index.ts";
import { emptyStrategy } from "../src/engine/strategies/index.ts";
import { readAccount, writeAccount } from "../src/formats/documents/account.ts";
import { readMarket } from "../src/formats/market/read.ts";

const startOn = (market) => emptyStrategy(market, NO_FEES);

async function historyOf(name: string, folder = "market") {
  const { days } = await readMarket(readFileSync(join(process.env.EKHTIAR_SHARED, folder, name)));
  return { name, days };
}

test("خودرو's capital increase of 2020-05-16 adjusts the contract, and is no crash", async () => {
  const run = historyRun(await historyOf("export_khodro.csv"), fromGregorian(2020, 3, 14), 66, startOn);
  const call = { type: "call", side: "long", count: 1, strike: 12_000, premium: 900, expiry: run.expiry };
  const shares = { type: "underlying", side: "long", count: 10_000, price: 11_647 };
  const { days, steps } = simulateAccount(readAccount({ ...writeAccount(run), holdings: [call, shares] }));

  const reopening = days.findIndex(({ date }) => date === fromGregorian(2020, 5, 16));
  expect(days[reopening - 1]).toMatchObject({ halted: true, price: "11575" });
  expect(days[reopening]).toMatchObject({ price: "1174", reference: "587" });
  // 12,000 × 587 ÷ 11,575 is 608.55, and a contract of that year's 1,000 shares × 12,000 ÷ 609 is 19,704.4.
  expect(steps.find(({ kind }) => kind === "adjustment")).toMatchObject({
    day: reopening,
    series: [{ after: { strike: "609", size: 19_704 } }],
    shares: { before: 10_000, after: 197_189 },
  });

  expect(Math.min(...days.map(dayReturn))).toBeGreaterThan(-0.05);
  const closes = adjustedCloses(days);
  expect(closes[reopening] / closes[reopening - 1]).toBeCloseTo(2, 9);
  const equities = steps.map(({ after }) => Number(after.equity));
  expect(Math.min(...equities)).toBeGreaterThan(0.98 * equities[0]);
});

test.each(["export_khodro.csv", "export_shasta.csv", "pytse_ahrom.csv"])(
  "every quarter of %s can be simulated",
  async (name) => {
    const history = await historyOf(name);
    const last = addDays(history.days.at(-1).date, -91);
    const starts = history.days.filter(({ date }, index) => index % 40 === 0 && date < last);
    expect(starts.length).toBeGreaterThan(3);
    for (const { date } of starts) {
      const { days } = simulateAccount(readAccount(writeAccount(historyRun(history, date, 90, startOn))));
      const traded = days.filter(({ halted }) => !halted).map((day) => [day.date, day.price]);
      const printed = history.days.filter((day) => day.date >= date && day.date <= days.at(-1).date);
      expect(traded).toEqual(printed.map((day) => [day.date, day.close]));
    }
  },
);

test("from 1399/05/06, خودرو was locked at the floor on 14 of the next 60 days", async () => {
  const { days } = simulateAccount(
    historyRun(await historyOf("export_khodro.csv"), "1399/05/06", 60, startOn),
  );
  expect(days.filter(({ locked }) => locked === "down")).toHaveLength(14);
});

test("a day missing from a history is no dividend", async () => {
  const history = await historyOf("missing-day.csv", "inputs");
  expect(historyRun(history, history.days[0].date, 60, startOn).events).toEqual([]);
});
