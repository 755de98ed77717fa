import { readFileSync } from "node:fs";
import { fromNewerRelease, linkedDocument } from "./support/documents.ts";
import { expect, expectPersian, openLink, test } from "./support/index.ts";

// Checks that this release opens the data stored by earlier ones.

const json = (path: string) => JSON.parse(readFileSync(`src/${path}.json`, "utf8"));
const STORAGE = json("testing/frozen/local-storage");
const DATABASE = json("testing/frozen/indexed-db");
const NEWER = json("locales/fa/errors/documents")["newer-version"];
const DRAFTS = Object.entries({
  "ekhtiar:draft:build": "build",
  "ekhtiar:draft:expiry": "expiry",
  "ekhtiar:draft:account": "account",
  "ekhtiar:draft:teachers": "learn/teachers",
  "ekhtiar:draft:assignment": "learn/assignment",
});

/** Fills the store from a page that runs none of the app. */
async function store(page, entries: Record<string, string>): Promise<void> {
  const blank = { contentType: "text/html", body: '<link rel="icon" href="data:,">' };
  await page.route("**/blank", (route) => route.fulfill(blank), { times: 1 });
  await page.goto("./blank");
  await page.evaluate((all) => {
    localStorage.clear();
    Object.assign(localStorage, all);
  }, entries);
}

const stored = (page) => page.evaluate(() => ({ ...localStorage }));

test("each screen opens its frozen draft whole, under the frozen settings", async ({ page }) => {
  await store(page, STORAGE);
  for (const [key, route] of DRAFTS) {
    await page.goto(`./#/${route}`);
    await expect(page).toHaveURL(new RegExp(`#/${route}\\?.*d=`));
    expect(linkedDocument(page)).toEqual(JSON.parse(STORAGE[key]));
  }
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await stored(page)).toMatchObject(STORAGE);
});

for (const [kind, route, name] of [
  ["strategy", "build", "سلام"],
  ["account", "account", "ذوب"],
]) {
  test(`the version 2 ${kind} opens whole, from a link and as a draft`, async ({ page }) => {
    const sample = json(`testing/frozen/files/${kind}.v2`);
    for (const [drafts, link] of [
      [{}, openLink(sample)],
      [{ [`ekhtiar:draft:${route}`]: JSON.stringify(sample) }, `./#/${route}`],
    ] as const) {
      await store(page, drafts);
      await page.goto(link);
      await expect(page).toHaveURL(new RegExp(`#/${route}\\?.*d=`));
      await expect(page.getByRole("main")).toContainText(name);
      await expect(page.getByRole("alert")).toHaveCount(0);
      await expectPersian(page);
      expect(linkedDocument(page)).toEqual(sample);
    }
  });
}

test("the market opens its frozen board and history", async ({ page }) => {
  await store(page, {});
  await page.evaluate(
    ({ database, version, store: name, records }) =>
      new Promise((done) => {
        const request = indexedDB.open(database, version);
        request.onupgradeneeded = () => {
          const objects = request.result.createObjectStore(name);
          for (const [key, record] of Object.entries(records)) objects.put(record, key);
        };
        request.onsuccess = () => done(request.result.close());
      }),
    DATABASE,
  );
  await page.goto("./#/market");
  await expect(page.getByRole("main")).toContainText(/اهرم.*۱۴٬۰۰۰/s);
  await page.goto("./#/market?history=Iran.Khodro");
  await expect(page.getByRole("main")).toContainText(/Iran\.Khodro.*۱٬۱۱۰/s);
});

test("a newer draft is refused with a message on each screen, and stays as it is", async ({ page }) => {
  for (const [key, route] of [...DRAFTS, ["ekhtiar:draft:progress", "learn/progress"]]) {
    const newer = { [key]: JSON.stringify(fromNewerRelease(JSON.parse(STORAGE[key]))) };
    await store(page, newer);
    await page.goto(`./#/${route}`);
    await expect(page.getByText(NEWER), route).toBeVisible();
    expect(await stored(page)).toMatchObject(newer);
  }
});

test("a link to a newer document of each kind is refused with a message", async ({ page }) => {
  for (const kind of [
    "strategy",
    "expiry",
    "position-expiry",
    "account",
    "assignment",
    "result",
    "progress",
  ]) {
    await page.goto("about:blank");
    await page.goto(openLink(fromNewerRelease(json(`testing/frozen/files/${kind}.v1`))));
    await expect(page.getByText(NEWER), kind).toBeVisible();
  }
});
