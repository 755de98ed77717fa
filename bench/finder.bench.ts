import { expect } from "@playwright/test";
import { openLink, PHONE } from "../e2e/support/index.ts";
import { modelPremium } from "../src/engine/pricing/index.ts";
import { applyPreset, chainOf, startNamed } from "../src/engine/strategies/index.ts";
import { readStrategy, writeStrategy } from "../src/formats/documents/strategy.ts";
import { bench, buildPage, dragFrameTime, median, report } from "./support/index.ts";

const EXPIRIES = ["1403/09/07", "1403/10/05", "1403/11/03", "1403/12/01", "1404/01/06"];

/**
 * Five months of 13 strikes: 130 contracts, where the largest real chains hold 126. Each has a bid
 * and an ask, which under half of a real chain's do, so there is far more to search.
 */
function wholeChain() {
  const base = readStrategy({
    ...{ kind: "strategy", version: 1, rulebook: "tse-1405", date: "1403/08/22", legs: [] },
    underlying: { name: "خودرو", price: 2427 },
    volatility: 0.5,
  });
  const practice = chainOf(base).contracts;
  const month = practice.filter(({ expiry }) => expiry === practice[0].expiry);
  const contracts = EXPIRIES.flatMap((expiry) =>
    month.map((terms) => {
      const close = Number(modelPremium({ ...terms, expiry }, base.market));
      return { ...terms, expiry, close, bid: Math.ceil(close * 0.98), ask: Math.ceil(close * 1.02) + 1 };
    }),
  );
  return applyPreset(
    readStrategy({ ...writeStrategy(base), board: { kind: "market", contracts } }),
    startNamed("short-straddle"),
  );
}

/** Records the milliseconds from each worker request to its reply. */
function timeWorkers() {
  const { postMessage } = Worker.prototype;
  window.searches = [];
  Worker.prototype.postMessage = function (question) {
    const asked = performance.now();
    this.addEventListener(
      "message",
      ({ data }) => window.searches.push({ ms: performance.now() - asked, searched: data.findings.searched }),
      { once: true },
    );
    postMessage.call(this, question);
  };
}

bench.use(PHONE);

bench("finder: a whole chain", async ({ page, context }) => {
  const link = openLink(writeStrategy(wholeChain()));
  const baseline = await buildPage("bench/pages/plain-chart/index.html");
  const plain = await context.newPage();
  await plain.goto(`${baseline.url}#${link.split("?")[1]}`);
  await expect(plain.locator(".recharts-area")).toHaveCount(3);
  await page.addInitScript(timeWorkers);
  await page.goto(link);
  await page.getByRole("button", { name: "پیشنهاد استراتژی" }).click();

  const frames = [];
  for (const view of ["ثابت", "افت", "جهش", "ریزش", "رشد"]) {
    await expect(page.getByRole("list", { name: "نتیجه‌ها" })).toHaveAttribute("aria-busy", "false");
    frames.push(await dragFrameTime(plain));
    await page.bringToFront();
    await page.getByRole("button", { name: view, exact: true }).click();
  }
  await expect(page.getByRole("list", { name: "نتیجه‌ها" })).toHaveAttribute("aria-busy", "false");

  const [first, ...later] = await page.evaluate(() => window.searches);
  const [frame, search] = [median(frames), median(later.map(({ ms }) => ms))];
  report({
    what: "a search ÷ a frame of plain recharts",
    ratio: search / frame,
    atMost: 30,
    from: { "search ms": search, "frame ms": frame, placings: first.searched },
  });
  report({
    what: "the first search, with the worker's start ÷ that frame",
    ratio: first.ms / frame,
    atMost: 30,
    from: { "search ms": first.ms },
  });
  await baseline.close();
});
