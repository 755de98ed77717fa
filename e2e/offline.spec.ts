import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { LESSONS } from "../src/course/lessons/catalogue.ts";
import { expect, expectPersian } from "./support/index.ts";
import { doMainJob, sellStraddle, titled } from "./support/main-job.ts";
import { test } from "./support/site-copy.ts";

const ROUTES = [
  "build",
  "expiry",
  "account",
  "market",
  "learn",
  "rules",
  ...LESSONS.map(({ id }) => `learn/${id}`),
];
const HISTORY = {
  name: "ذوب.csv",
  mimeType: "text/csv",
  buffer: Buffer.from("date,close,yesterday\n20241215,470,462\n20241216,480,470\n"),
};

async function openEverything(page) {
  const heading = page.getByRole("heading", { level: 1 });
  for (const route of ROUTES) {
    const before = await heading.innerText();
    await page.evaluate((route) => location.assign(`#/${route}`), route);
    await expect(heading).not.toHaveText(before);
    await expect(page.locator("[data-loading]")).toHaveCount(0);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expectPersian(page);
  }
  // Market files are read in a worker.
  await page.evaluate(() => location.assign("#/market"));
  await page.locator("input[type=file]").first().setInputFiles(HISTORY);
  await expect(page.getByText("۴۸۰").first()).toBeVisible();
}

const stored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test.describe("installed", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit, every screen and lesson works with no network", async ({ page, site, context }) => {
    site.write("config.json", '{ "name": "کارگزاری نمونه", "logo": "logo.svg" }');
    site.write("logo.svg", readFileSync("public/icon.svg", "utf8"));
    await page.goto(site.url);
    await stored(page);
    await expect.poll(() => page.evaluate(async () => Boolean(await caches.match("logo.svg")))).toBe(true);
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
    // A test's browser context is a private one, where nothing can be installed.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

    site.stop();
    await page.close();
    const later = await context.newPage();
    await doMainJob(later, site.url);
    await expect(later).toHaveTitle(/کارگزاری نمونه/);
    await openEverything(later);
  });

  test("an update is offered, and moves only the tab that takes it", async ({
    page,
    site,
    context,
    guard,
  }) => {
    await page.goto(site.url);
    await stored(page);
    const other = await context.newPage();
    await other.goto(site.url);
    await sellStraddle(other);
    await page.getByRole("button", { name: "خرید استرانگل" }).click();

    site.deploy();
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    const release = (tab) => tab.locator("script[type=module]");
    await expect(other.getByRole("button", { name: "به‌روزرسانی" })).toBeVisible();
    await expect(release(page)).not.toHaveAttribute("src", /next/);
    await page.getByRole("button", { name: "به‌روزرسانی" }).click();
    await expect(release(page)).toHaveAttribute("src", /next/);
    await expect(titled(page, "خرید استرانگل")).toBeVisible();

    await expect(release(other)).not.toHaveAttribute("src", /next/);
    guard.allowError(/404|dynamically imported/);
    await other.getByRole("button", { name: /انتخاب دارایی پایه/ }).click();
    await expect(release(other)).toHaveAttribute("src", /next/);
    await expect(titled(other, "فروش استرادل")).toBeVisible();
  });
});

test("with no service worker, a tab left open across a deploy goes on with its document", async ({
  page,
  site,
  guard,
}) => {
  guard.allowError(/404|dynamically imported/);
  await page.goto(site.url);
  await sellStraddle(page);
  site.deploy();
  await page.getByRole("button", { name: "شبیه‌سازی سررسید" }).click();
  await expect(titled(page, /سررسید/)).toBeVisible();
  await page.goBack();
  await expect(titled(page, "فروش استرادل")).toBeVisible();
});

test("the one file runs by itself from a disk", async ({ page }, { outputDir }) => {
  const file = `${outputDir}/کلاس ۱/ekhtiar.html`;
  mkdirSync(dirname(file), { recursive: true });
  copyFileSync("dist/site/ekhtiar.html", file);
  const requested = new Set();
  page.on("request", (request) => requested.add(request.url()));
  await doMainJob(page, pathToFileURL(file).href);
  await openEverything(page);
  expect(await page.evaluate(() => [...document.fonts].some(({ status }) => status === "loaded"))).toBe(true);
  expect([...requested].filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(file).href]);
});
