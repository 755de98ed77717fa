import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { BOARD, boardAt, mockExchange } from "../bin/testing/mock-exchange.ts";
import { examplesIn, headersIn } from "./support/docs.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, PHONE } from "./support/index.ts";
import { doMainJob, titled } from "./support/main-job.ts";
import { test } from "./support/site-copy.ts";

test.use({ ...PHONE, siteHeaders: headersIn("hosting.md") });

test("the guide's config and headers brand the site, and its yellow still reads", async ({ page, site }) => {
  site.write("config.json", `\uFEFF${examplesIn("hosting.md", "json")[0]}`);
  site.write("logo.svg", readFileSync("public/icon.svg", "utf8"));
  site.write("board.json", BOARD);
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

test.describe("with the service worker in control", () => {
  test.use({ serviceWorkers: "allow" });

  async function install(page, url: string) {
    await page.goto(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    return (path: string) =>
      page.evaluate(
        (path) =>
          fetch(path).then(
            (reply) => reply.text(),
            () => "no reply",
          ),
        path,
      );
  }

  test("--host makes the relay the feed, which never comes from the cache", async ({ page, guard }) => {
    guard.allowError(/ERR_CONNECTION_REFUSED/);
    const exchange = await mockExchange();
    const args = ["--import", exchange.preload, "bin/ekhtiar.js", "--host", "127.0.0.1", "--port", "0"];
    const server = spawn(process.execPath, args);
    try {
      const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
      guard.allowOrigin(url);
      const read = await install(page, url);
      const { feed } = JSON.parse(await read("config.json"));
      expect([await read(feed), await read(feed)]).toEqual([BOARD, BOARD]);
      await page.goto(`${url}#/market`);
      await expect(page.getByRole("heading", { name: "اهرم", exact: true })).toBeVisible();
      expect(exchange.requests).toHaveLength(1);
      server.kill();
      await once(server, "exit");
      expect(await read("config.json")).toContain(feed);
      expect(await read(feed)).toBe("no reply");
    } finally {
      server.kill();
      exchange.close();
    }
  });

  test("a static site's feed never comes from the cache", async ({ page, site, guard }) => {
    guard.allowError(/ERR_CONNECTION_REFUSED/);
    site.write("config.json", '{ "feed": "board.json" }');
    site.write("board.json", BOARD);
    const read = await install(page, site.url);
    expect(await read("board.json")).toBe(BOARD);
    site.write("board.json", boardAt(17000));
    expect(await read("board.json")).toBe(boardAt(17000));
    site.stop();
    expect(await read("icon.svg")).toContain("<svg");
    expect(await read("board.json")).toBe("no reply");
  });
});
