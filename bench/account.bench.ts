import { expect } from "@playwright/test";
import { simulateAccount } from "../src/engine/account/index.ts";
import { calendarWith, tse1403 } from "../src/engine/rules/index.ts";
import { readAccount } from "../src/formats/documents/account.ts";
import { bench, race, report } from "./support/index.ts";

const FIRST = "1403/09/26";

/** A short straddle that is increased and reduced every day, on a path that moves but causes no margin call. */
function tradedDaily(days: number) {
  const calendar = calendarWith(tse1403, []);
  const dates = [FIRST];
  while (dates.length < days) dates.push(calendar.shift(dates.at(-1), 1));
  const order = (date: string, side: string, type: string) => ({
    kind: "order",
    date,
    side,
    type,
    strike: 5000,
    count: 1,
  });
  return readAccount({
    kind: "account",
    version: 1,
    rulebook: tse1403.id,
    date: FIRST,
    expiry: dates.at(-1),
    underlying: { price: 5000 },
    rate: 0,
    fees: true,
    cash: 1e9,
    path: { kind: "drawn", levels: [1, 1.03, 0.98, 1.01] },
    actions: [
      order(FIRST, "sell", "put"),
      order(FIRST, "sell", "call"),
      ...dates.map((date, day) => order(date, day % 2 ? "buy" : "sell", "call")),
    ],
  });
}

bench("account: a long run", async () => {
  const [short, long] = [tradedDaily(200), tradedDaily(2000)];
  expect([short, long].map((run) => simulateAccount(run).steps.at(-1).day)).toEqual([199, 1999]);
  const t = await race({
    "200 days, ms": () => simulateAccount(short),
    "2,000 days, ms": () => simulateAccount(long),
  });
  report({ what: "2,000 days ÷ 200", ratio: t["2,000 days, ms"] / t["200 days, ms"], atMost: 20, from: t });
});

bench("account: 1,000 runs leave the page free", async ({ page }) => {
  await page.goto("./#/account");
  await page.getByRole("button", { name: "فروش استرادل" }).click();
  await page.getByRole("tab", { name: "شبیه‌سازی ۱٬۰۰۰ مسیر" }).click();
  await page.getByRole("button", { name: "اجرا", exact: true }).click();
  const { total, longest } = await page.evaluate(async () => {
    const start = performance.now();
    let [last, longest] = [start, 0];
    while (document.querySelector("progress")) {
      await new Promise(requestAnimationFrame);
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }
    return { total: last - start, longest };
  });
  await expect(page.getByText("۱٬۰۰۰ مسیر از")).toBeVisible();
  const from = { "all the runs, ms": total, "the longest frame, ms": longest };
  report({ what: "all the runs ÷ the longest frame meanwhile", ratio: total / longest, atLeast: 10, from });
});
