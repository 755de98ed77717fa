import { readFileSync } from "node:fs";
import { examplesIn, headersIn } from "./support/docs.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, PHONE } from "./support/index.ts";
import { doMainJob, titled } from "./support/main-job.ts";
import { test } from "./support/site-copy.ts";

test.use({ ...PHONE, siteHeaders: headersIn("hosting.md") });

test("the guide's config and headers brand the site, and its yellow still reads", async ({ page, site }) => {
  site.write("config.json", `\uFEFF${examplesIn("hosting.md", "json")[0]}`);
  site.write("logo.svg", readFileSync("public/icon.svg", "utf8"));
  await page.goto(site.url);
  await expect(page).toHaveTitle(/کارگزاری نمونه/);
  await expect(page.getByRole("link", { name: "کارگزاری نمونه" }).locator("img")).toHaveJSProperty(
    "complete",
    true,
  );
  await expect(page.getByRole("contentinfo")).toContainText(/زیانی بیش از سرمایه.*آموزشی است/);
  await expect(page.getByRole("switch", { name: "با کارمزد" })).toBeChecked();
  await expectNoSidewaysScroll(page);

  const onward = page.getByRole("link", { name: "درس اول" });
  await expect(onward).toHaveCSS("background-color", /rgb\(1\d\d, \d+, 0\)/);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(onward).toHaveCSS("background-color", "rgb(255, 212, 0)");
  await expectAccessible(page);
  await doMainJob(page, site.url);
});

test("a bad setting is named to the owner, and the good ones apply", async ({ page, site, guard }) => {
  guard.allowError(/^config\.json: /);
  site.write(
    "config.json",
    '{ "name": "<b>نمونه</b>", "accent": "yellow", "fees": { "tse": { "option": 0.1 } } }',
  );
  await page.goto(site.url);
  await expect(page.getByRole("link", { name: "<b>نمونه</b>" })).toBeVisible();
  expect((await page.consoleMessages()).map((message) => message.text())).toEqual(
    expect.arrayContaining([
      "config.json: not-a-colour at accent",
      "config.json: unknown-setting at fees.tse.option",
    ]),
  );

  site.write("config.json", "{ not JSON");
  await page.reload();
  await expect(titled(page, "خرید اختیار خرید")).toBeVisible();
});

test("the pages' own policy refuses an inline script", async ({ page, guard }) => {
  guard.allowError(/Content Security Policy/);
  await page.goto("./");
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    return window.ran === true;
  });
  expect(ran).toBe(false);
});
