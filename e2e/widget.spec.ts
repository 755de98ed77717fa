import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { CACHE } from "../scripts/run.js";
import { examplesIn } from "./support/docs.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, PHONE } from "./support/index.ts";
import { STRADDLE, STRADDLE_BREAK_EVENS, sellStraddle, titled } from "./support/main-job.ts";
import { frameOf, heard, test } from "./support/widget-host.ts";

const [TWO_LINES, TWO_WIDGETS] = examplesIn("embedding.md", "html");
const [KEEP_DOCUMENT, OWN_BOARD, TAKE_ORDERS] = examplesIn("embedding.md", "js");
const AGGRESSIVE = `* { color: red !important; font: 31px serif !important; direction: ltr !important }
  div, iframe, button { display: none !important; height: 9px !important; border: 20px solid !important }`;
const TALL = "section { height: 3000px }";

const set = (page, properties) =>
  page.locator("ekhtiar-widget").evaluate((widget, given) => void Object.assign(widget, given), properties);

async function expectFitted(page) {
  const content = frameOf(page).locator("#root");
  const gap = async () =>
    (await page.locator("ekhtiar-widget").boundingBox()).height - (await content.boundingBox()).height;
  await expect.poll(async () => Math.abs(await gap())).toBeLessThan(1);
}

test("two lines give a working builder in a hostile page, and leave its history alone", async ({
  page,
  openHost,
}) => {
  await openHost({ body: TWO_LINES, css: AGGRESSIVE });
  const widget = frameOf(page);
  const [{ document }] = await heard(page, "ready");
  expect(document.legs).toMatchObject([
    { type: "call", side: "long" },
    { type: "put", side: "long" },
  ]);
  await expect(titled(widget, "خرید استرادل")).toHaveCSS("direction", "rtl");
  await expect(titled(widget, "خرید استرادل")).not.toHaveCSS("color", "rgb(255, 0, 0)");
  await expectFitted(page);
  const entries = await page.evaluate(() => history.length);

  await sellStraddle(widget);
  expect(await heard(page, "change")).toMatchObject([
    { by: "user", document: { legs: [{ side: "short" }, { side: "short" }] } },
  ]);
  await widget.getByRole("button", { name: "شبیه‌سازی سررسید" }).click();
  await expect(titled(widget, /سررسید/)).toBeVisible();
  await expectFitted(page);
  await widget.getByRole("button", { name: "بازگشت", exact: true }).click();
  await expect(titled(widget, "فروش استرادل")).toBeVisible();
  await expectFitted(page);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("options apply as they change, and a bad one leaves the last", async ({ page, openHost }) => {
  await openHost({ body: "<main><h1>Broker</h1><ekhtiar-widget></ekhtiar-widget></main>" });
  const widget = frameOf(page);
  await heard(page, "ready");
  await set(page, {
    lang: "en",
    theme: "dark",
    unit: "toman",
    accent: "#000080",
    board: "saffron",
    preset: "short-put",
  });
  await expect(titled(widget, "Short put")).toHaveCSS("direction", "ltr");
  await expect(widget.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(widget.getByRole("button", { name: /41,000 toman/i }).first()).toBeVisible();
  expect((await heard(page, "change")).at(-1)).toMatchObject({
    by: "host",
    document: { rulebook: "ime-saffron-1401" },
  });
  await expectAccessible(page);

  await set(page, { theme: "blue", preset: "iron-condor", view: "learn/nothing" });
  const errors = await heard(page, "error", 3);
  expect(errors.map(({ path }) => path)).toEqual(["view", "theme", "board"]);
  expect(errors[2].code).toBe("board-lacks-strikes");
  await expect(widget.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(titled(widget, "Short put")).toBeVisible();

  await widget
    .getByRole("listitem")
    .getByRole("button", { name: /^Short/ })
    .click();
  await expect(widget.getByRole("textbox").first()).toBeEditable();
  await set(page, { readonly: true, lang: null });
  await expect(titled(widget, "فروش اختیار فروش")).toBeVisible();
  await expect(widget.getByRole("textbox", { disabled: false })).toHaveCount(0);

  for (const view of ["expiry", "account", "market", "learn", "rules"]) {
    await set(page, { view });
    await expect.poll(() => page.frames()[1].url()).toContain(`#/${view}`);
    await expect(widget.getByRole("heading", { level: 1 })).toBeVisible();
    await expectFitted(page);
  }
  expect(await heard(page, "error")).toHaveLength(3);
});

test("a document set before the script loads waits its turn, and a bad one keeps it", async ({
  page,
  openHost,
}) => {
  const script = `document.querySelector("ekhtiar-widget").document = ${JSON.stringify(STRADDLE)}`;
  await openHost({ body: "<ekhtiar-widget></ekhtiar-widget>", script });
  const breakEvens = frameOf(page).getByRole("button", { name: STRADDLE_BREAK_EVENS });
  expect(await heard(page, "ready")).toMatchObject([{ document: STRADDLE }]);
  await expect(breakEvens).toBeVisible();

  await set(page, { document: { ...STRADDLE, legs: [{ ...STRADDLE.legs[0], strike: "-1" }] } });
  await set(page, { document: { ...STRADDLE, version: 99 } });
  await set(page, { document: "straddle" });
  await set(page, { document: { ...STRADDLE, date: "1403/10/27" } });
  expect(await heard(page, "error", 4)).toMatchObject([
    { code: "negative", path: "legs[0].strike", message: "این مقدار نمی‌تواند منفی باشد." },
    { code: "newer-version" },
    { code: "not-a-document" },
    {
      code: "already-expired",
      path: "legs[0].expiry",
      message: expect.stringMatching(/اختیار خرید با قیمت اعمال .?۵۰۰/),
    },
  ]);
  expect(await page.locator("ekhtiar-widget").evaluate((widget) => widget.document)).toMatchObject(STRADDLE);

  // The expiry view has nothing to settle in an empty position.
  await set(page, { view: "expiry" });
  await heard(page, "change");
  await set(page, { document: { ...STRADDLE, legs: [] } });
  await expect(frameOf(page).getByText(/اختیاری نیست که به سررسید برسد/)).toBeVisible();
  await set(page, { view: "build", document: STRADDLE });
  await expect(breakEvens).toBeVisible();

  // Moving an iframe reloads it.
  await page.evaluate(() => document.body.prepend(document.querySelector("ekhtiar-widget")));
  expect((await heard(page, "ready", 2))[1].document).toMatchObject(STRADDLE);
  await expect(breakEvens).toBeVisible();
});

test("the guide's two widgets share a page, and one goes without a trace", async ({ page, openHost }) => {
  await openHost({ body: TWO_WIDGETS });
  await page.locator("ekhtiar-widget").last().scrollIntoViewIfNeeded();
  await heard(page, "ready", 2);
  const [chart, lesson] = [frameOf(page, "[view=chart]"), frameOf(page, "[lang=en][view]")];
  await expect(chart.getByText(/زعفران.*تومان/).first()).toBeVisible();
  await expect(chart.getByRole("textbox")).toHaveCount(0);
  await expect(titled(lesson, /margin/i)).toBeVisible();

  await page.locator("[view=chart]").evaluate((widget) => widget.remove());
  await expect.poll(() => page.frames().length).toBe(2);
  await expect(titled(lesson, /margin/i)).toBeVisible();
});

test("the guide's host keeps the position between visits", async ({ page, openHost }) => {
  await openHost({ body: TWO_LINES, script: KEEP_DOCUMENT });
  await expect(titled(frameOf(page), "خرید اختیار خرید")).toBeVisible();
  await sellStraddle(frameOf(page));
  await heard(page, "change");
  await page.reload();
  await expect(titled(frameOf(page), "فروش استرادل")).toBeVisible();
});

test("the host's board and fees price the legs, which an order carries to its form", async ({
  page,
  openHost,
}) => {
  await openHost({
    body: `${TWO_LINES}<textarea id="order-form"></textarea>`,
    script: `{${OWN_BOARD}}{${TAKE_ORDERS}}`,
  });
  const widget = frameOf(page);
  // Both asks, 33 + 46 a share, and the fee of 0.0005 on each: 16.5 rounds to 17, and 23.
  await expect(widget.getByRole("button", { name: /^حداکثر زیان/ })).toContainText("۷۹٬۰۴۰");
  await sellStraddle(widget);

  const board = await page.locator("ekhtiar-widget").evaluate((element) => element.board);
  board.contracts[0].bid = "31";
  await set(page, { board });
  await heard(page, "change", 2);
  await widget.getByRole("button", { name: "ثبت سفارش" }).click();
  await expect(page.locator("#order-form")).toHaveValue("short 1 ضذوب1003\nshort 1 طذوب1003");
  const sold = { side: "short", count: 1, strike: "500", size: 1000, expiry: "1403/10/26" };
  expect((await heard(page, "order"))[0].legs).toEqual([
    { ...sold, type: "call", premium: "31", symbol: "ضذوب1003" },
    { ...sold, type: "put", premium: "45", symbol: "طذوب1003" },
  ]);
});

test("the guide's React host holds the document in its state", async ({ page, openHost }) => {
  const root = join(CACHE, "react-host");
  mkdirSync(root, { recursive: true });
  const mount = `import { createRoot } from "react-dom/client";
    const root = createRoot(document.querySelector("main"));
    (window.draw = (dark) => root.render(<OptionsLab dark={dark} />))(false);`;
  writeFileSync(join(root, "host.tsx"), examplesIn("embedding.md", "tsx")[0] + mount);
  const { output } = await build({
    configFile: false,
    root,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input: join(root, "host.tsx") } },
  });
  await openHost({
    body: '<main></main><script type="module" src="/react.js"></script>',
    files: { "/react.js": output[0].code },
  });

  await sellStraddle(frameOf(page));
  await expect(page.locator("output")).toContainText('"side":"short"');
  await page.evaluate(() => window.draw(true));
  await expect(frameOf(page).locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(titled(frameOf(page), "فروش استرادل")).toBeVisible();
  expect(await heard(page, "change")).toHaveLength(1);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("it loads when near, and takes neither the focus nor the scrolling", async ({ page, openHost }) => {
    const requested = [];
    page.on("request", (request) => requested.push(new URL(request.url()).pathname));
    await openHost({
      body: "<input aria-label=search><section></section><ekhtiar-widget></ekhtiar-widget><section></section>",
      css: TALL,
    });
    await page.getByRole("textbox").focus();
    await page.evaluate(() =>
      customElements.whenDefined("ekhtiar-widget").then(() => new Promise(requestIdleCallback)),
    );
    expect(requested.filter((path) => !/^\/(host|listener|favicon|$)/.test(path))).toEqual(["/embed.js"]);

    await page.evaluate(() => scrollTo(0, 2000));
    await heard(page, "ready");
    await set(page, { view: "learn/margin" });
    await expect(titled(frameOf(page), /وجه تضمین/)).toBeVisible();
    await set(page, { view: "build" });
    await expect(titled(frameOf(page), "خرید استرادل")).toBeVisible();
    await expect(page.getByRole("textbox")).toBeFocused();
    expect(await page.evaluate(() => scrollY)).toBe(2000);

    // Browsers do not render a frame that is out of sight, so it takes its new height as it comes in.
    await page.evaluate(() => scrollTo(0, 3000));
    await expectFitted(page);
    await expectNoSidewaysScroll(page);
    await page.mouse.move(200, 200);
    await page.mouse.wheel(0, 100);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(3100);

    // The frame is far taller than the screen, and the sheet must still open in sight.
    await frameOf(page)
      .getByRole("button", { name: /^حداکثر زیان/ })
      .tap();
    await expect(frameOf(page).getByRole("dialog")).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => scrollY)).toBe(3100);
  });
});
