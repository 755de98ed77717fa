import { expect, openLink } from "./support/index.ts";
import { STRADDLE, sellStraddle, titled } from "./support/main-job.ts";
import { frameOf, heard, test } from "./support/widget-host.ts";

const WIDGET = "<ekhtiar-widget></ekhtiar-widget>";
const update = (options, documents = []) => ({
  ekhtiar: 1,
  type: "update",
  detail: { options, documents, viewportHeight: 900 },
});

test("messages from a third frame, and malformed ones, are ignored on both sides", async ({
  page,
  openHost,
  baseURL,
}) => {
  // The third frame has the widget's origin, so only the check of the message's source rejects it.
  await openHost({
    body: `${WIDGET}<iframe name="third" title="third" src="${baseURL}config.json"></iframe>`,
  });
  await heard(page, "ready");
  const widget = page.frames().find((frame) => frame.url().includes("widget.html"));
  const order = { ekhtiar: 1, type: "order", detail: { underlying: "x", legs: [], document: STRADDLE } };

  await page.frame("third").evaluate((order) => parent.postMessage(order, "*"), order);
  await widget.evaluate(() => Object.assign(window, { name: "widget" }) && undefined);
  await page
    .frame("third")
    .evaluate(
      (message) => open("", "widget").postMessage(message, "*"),
      update({ theme: "dark" }, [STRADDLE]),
    );
  const malformed = [
    null,
    "update",
    { ...update({ theme: "dark" }), ekhtiar: 2 },
    update(null),
    update({ theme: "dark" }, {}),
    { ekhtiar: 1, type: "constructor", detail: {} },
  ];
  await page.locator("ekhtiar-widget iframe").evaluate((frame, all) => {
    for (const message of all) frame.contentWindow.postMessage(message, "*");
  }, malformed);
  await widget.evaluate(
    (all) => {
      for (const message of all) parent.postMessage(message, "*");
    },
    [...malformed, { ...order, detail: { legs: "all" } }],
  );

  // Messages arrive in order, so all of those came before this change does.
  await frameOf(page).getByRole("button", { name: "خرید استرانگل" }).click();
  await heard(page, "change");
  expect(await page.evaluate(() => window.heard.map(({ type }) => type))).toEqual(["ready", "change"]);
  await expect(frameOf(page).locator("html")).toHaveAttribute("data-theme", "light");
});

test("a host gets nothing that the learner saved in the app, and changes none of it", async ({
  page,
  openHost,
}) => {
  await page.goto(openLink({ ...STRADDLE, underlying: { name: "راز", price: "480" } }));
  await page.getByRole("button", { name: "خرید استرانگل" }).click();
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("راز");
  const saved = await page.evaluate(() => ({ ...localStorage }));

  await openHost({ body: WIDGET });
  await sellStraddle(frameOf(page));
  await heard(page, "change");
  expect(await page.evaluate(() => JSON.stringify(window.heard))).not.toContain("راز");
  // Two ports of one host share their storage, so the frame could have read it.
  expect(await page.frames()[1].evaluate(() => ({ ...localStorage }))).toEqual(saved);
});

test("every view works with storage blocked, and never asks for it", async ({ page, openHost }) => {
  await page.addInitScript(() => {
    window.asked = [];
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, {
        get() {
          window.asked.push(name);
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  });
  await openHost({ body: WIDGET });
  await sellStraddle(frameOf(page));
  for (const view of ["expiry", "account", "market", "learn", "learn/margin"]) {
    const before = await frameOf(page).getByRole("heading", { level: 1 }).innerText();
    await page.locator("ekhtiar-widget").evaluate((widget, view) => widget.setAttribute("view", view), view);
    await expect(frameOf(page).getByRole("heading", { level: 1 })).not.toHaveText(before);
  }
  expect(await page.frames()[1].evaluate(() => window.asked)).toEqual([]);
});

test("a frame that fails to load says so, and can be tried again", async ({ page, openHost, guard }) => {
  guard.allowError(/404.*widget\.html/);
  await page.route("**/widget.html", (route) => route.fulfill({ status: 404, body: "Not found" }), {
    times: 1,
  });
  await openHost({ body: WIDGET });
  await expect(page.getByRole("alert")).toContainText("آزمایشگاه اختیار بارگیری نشد.");
  expect(await heard(page, "error")).toMatchObject([{ code: "load-failed" }]);
  await page.getByRole("button", { name: "تلاش دوباره" }).click();
  await expect(titled(frameOf(page), "خرید استرادل")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a site that lists its hosts serves those and refuses the rest", async ({ page, openHost }) => {
  const hosts = ["https://www.broker.example"];
  await page.route("**/config.json", (route) => route.fulfill({ json: { hosts } }));
  await openHost({ body: WIDGET });
  expect(await heard(page, "error")).toMatchObject([{ code: "host-not-allowed" }]);
  await expect(page.getByRole("alert")).toContainText("اجازه");
  hosts.push(new URL(page.url()).origin);
  await page.getByRole("button", { name: "تلاش دوباره" }).click();
  await heard(page, "ready");
});
