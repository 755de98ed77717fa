import { pathToFileURL } from "node:url";
import { expect, firefox, test } from "@playwright/test";
import { onPath } from "../scripts/browser.js";
import { expectPersian } from "./support/checks.ts";
import { doMainJob, sellStraddle, titled } from "./support/main-job.ts";
import { frameOf, heard, serveHost } from "./support/widget-host.ts";

const executablePath = process.env.FIREFOX_PATH || onPath(["firefox-esr", "firefox"])[0];

test("the main journey, the widget and the one file work in Firefox", async ({ baseURL }) => {
  test.skip(!executablePath, "There is no Firefox in FIREFOX_PATH or on PATH.");
  test.slow();
  // This channel drives an ordinary Firefox by WebDriver BiDi.
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath,
    args: [],
    env: process.env,
  });
  const host = await serveHost({ site: baseURL, body: "<ekhtiar-widget></ekhtiar-widget>" });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));

    await page.goto(baseURL);
    const strike = page.getByRole("slider", { name: /^قیمت اعمال/ });
    await strike.hover();
    await page.mouse.down();
    await page.mouse.move(1400, (await strike.boundingBox()).y, { steps: 4 });
    await page.mouse.up();
    await expect(strike).not.toHaveAttribute("aria-valuenow", "500");

    await doMainJob(page, baseURL);
    await expectPersian(page);

    await page.goto(host.url);
    await sellStraddle(frameOf(page));
    expect(await heard(page, "change")).toMatchObject([{ by: "user" }]);

    await page.goto(pathToFileURL("dist/site/ekhtiar.html").href);
    await expect(titled(page, "خرید استرادل")).toBeVisible();
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    host.close();
  }
});
