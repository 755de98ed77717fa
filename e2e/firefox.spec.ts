import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
// Playwright's own BiDi client sends commands that an ESR does not know yet.
import puppeteer from "puppeteer-core";
import { onPath } from "../scripts/browser.js";
import { serveHost } from "./support/widget-host.ts";

const executablePath = process.env.FIREFOX_PATH || onPath(["firefox-esr", "firefox"])[0];

const textOf = (app, selector) =>
  expect.poll(() => app.$$eval(selector, (all) => all.map((element) => element.textContent).join("\n")));
const press = (app, name) =>
  app
    .locator(`::-p-xpath(//button[@aria-label="${name}" or starts-with(normalize-space(), "${name}")])`)
    .click();

async function sellStraddle(app) {
  await textOf(app, "h1").toMatch(/^خرید/);
  await press(app, "فروش استرادل");
  await textOf(app, "h1").toBe("فروش استرادل");
}

async function retype(page, field, text) {
  await field.click({ count: 3 });
  await page.keyboard.type(text);
}

async function fieldsNamed(page, name) {
  const selector = `::-p-xpath(//input[@id=//label[starts-with(normalize-space(), "${name}")]/@for][not(@type="range")])`;
  await page.waitForSelector(selector);
  return page.$$(selector);
}

async function takeJourney(page) {
  const strike = await page.waitForSelector("[role=slider][aria-valuenow='2400']");
  const { x, y } = await strike.clickablePoint();
  await strike.hover();
  await page.mouse.down();
  await page.mouse.move(x + 170, y, { steps: 4 });
  await page.mouse.up();
  // This browser runs on the real date, and the chart's span follows the days to expiry.
  await page.waitForSelector("[role=slider][aria-valuenow='2400']", { hidden: true });

  await sellStraddle(page);
  for (const [leg, premium] of [
    ["فروش ۱ اختیار خرید", "250"],
    ["فروش ۱ اختیار فروش", "۱۲۰"],
  ]) {
    await press(page, leg);
    await retype(page, (await fieldsNamed(page, "قیمت اختیار"))[0], premium);
  }
  // The figures are those that journey.spec.ts works out.
  await textOf(page, "main").toContain("۸۷۰٬۰۰۰");
  await press(page, "وجه تضمین لازم");
  await textOf(page, "dialog").toContain("۴۹۰٬۰۰۰");
  await page.keyboard.press("Escape");

  await press(page, "شبیه‌سازی سررسید");
  await retype(page, (await fieldsNamed(page, "قیمت در سررسید"))[0], "3000");
  await expect(async () => {
    await press(page, "مرحلهٔ بعد");
    expect(await page.$eval("main", (main) => main.textContent)).toContain("سود و زیان نهایی");
  }).toPass({ intervals: [50] });
  await textOf(page, '[data-line="expiry.ledgerResult"]').toContain("−۲۴۳٬۵۸۲");
  await page.reload();
  await textOf(page, "main").toContain("−۲۴۳٬۵۸۲");
}

test("the main journey, the widget and the one file work in Firefox", async ({ baseURL }) => {
  test.skip(!executablePath, "There is no Firefox in FIREFOX_PATH or on PATH.");
  test.slow();
  const defaultViewport = { width: 1440, height: 900 };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport });
  const host = await serveHost({ site: baseURL, body: "<ekhtiar-widget></ekhtiar-widget>" });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));

    await page.goto(baseURL);
    await takeJourney(page);

    await page.goto(host.url);
    await page.waitForFunction(() => window.heard.some(({ type }) => type === "ready"));
    await sellStraddle(page.frames()[1]);
    await page.waitForFunction(() => window.heard.some(({ by }) => by === "user"));

    await page.goto(pathToFileURL("dist/site/ekhtiar.html").href);
    await sellStraddle(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    host.close();
  }
});
