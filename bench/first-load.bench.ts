import type { Browser } from "@playwright/test";
import { PHONE } from "../e2e/support/index.ts";
import { bench, buildPage, median, report, serveCompressed, slowDown } from "./support/index.ts";

const ROUNDS = 5;

/** Notes when a chart's curve is first painted, and adds up every layout shift. */
function watchPage(): void {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) window.shift += entry.value;
  }).observe({ type: "layout-shift", buffered: true });
  window.charted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector("[data-curve=expiry], .recharts-line-curve")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

async function visit(browser: Browser, url: string): Promise<{ time: number; shift: number }> {
  const page = await browser.newPage(PHONE);
  await page.addInitScript(watchPage);
  await slowDown(page, { line: true });
  await page.goto(url, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.charted);
  await page.waitForLoadState("networkidle");
  const shift = await page.evaluate(() => window.shift);
  await page.close();
  return { time, shift };
}

bench("First load on a cheap phone", async ({ browser }) => {
  const [site, barePage] = [
    await serveCompressed("dist/site"),
    await buildPage("bench/pages/bare/index.html"),
  ];
  const [ours, bare] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await visit(browser, site.url));
    bare.push(await visit(browser, barePage.url));
  }
  const [ourTime, bareTime] = [ours, bare].map((visits) => median(visits.map(({ time }) => time)));
  report({
    what: "time to our first chart ÷ a bare page's",
    ratio: ourTime / bareTime,
    atMost: 1.25,
    from: { "ours, ms": ourTime, "bare, ms": bareTime },
  });
  report({ what: "layout shift", ratio: Math.max(...ours.map(({ shift }) => shift)), atMost: 0 });
  site.close();
  barePage.close();
});
