import { chooseBoard, figure, legField, ON_ZOB, start } from "./support/builder.ts";
import { fromNewerRelease } from "./support/documents.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, openLink, PHONE, test } from "./support/index.ts";

const DRAFT = "ekhtiar:draft:build";
const title = (page) => page.getByRole("heading", { level: 1 });
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), DRAFT);

test.use(PHONE);

test("a position survives a reload and a new visit, and the back button walks back", async ({ page }) => {
  await page.goto("./");
  await start(page, "فروش استرادل");
  await chooseBoard(page, "سلام");
  await (await legField(page, "۱", "تعداد")).fill("7");
  await page.reload();
  await expect(await legField(page, "۱", "تعداد")).toHaveValue("۷");

  await page.getByRole("link", { name: "دیده‌بان" }).click();
  await page.goBack();
  await expect(await legField(page, "۱", "تعداد")).toHaveValue("۷");
  await page.goBack();
  await expect(await legField(page, "۱", "قیمت اعمال")).toHaveValue("۲٬۴۰۰");
  await page.goBack();
  await expect(title(page)).toHaveText("خرید اختیار خرید");
  await page.goForward();
  await expect(title(page)).toHaveText("فروش استرادل");

  await page.goto("about:blank");
  await page.goto("./");
  await expect(await legField(page, "۱", "تعداد")).toHaveValue("۷");
});

test("a damaged or newer link says so, and leaves one's own work alone", async ({ page }) => {
  await page.goto("./");
  await start(page, "فروش استرادل");
  await expect(title(page)).toHaveText("فروش استرادل");
  const before = await stored(page);
  for (const [link, cause] of [
    [page.url().slice(0, -25), "آسیب‌دیده"],
    [openLink(fromNewerRelease(JSON.parse(before))), "نسخهٔ تازه‌تری"],
    ["./#/open?doc=!!", "آسیب‌دیده"],
    [openLink({ kind: "recipe", version: 1 }), "نمی‌شناسیم"],
  ]) {
    await page.goto("about:blank");
    await page.goto(link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(title(page)).toHaveText("فروش استرادل");
    expect(await stored(page)).toBe(before);
  }
  await start(page, "خرید استرانگل");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expect(title(page)).toHaveText("خرید استرانگل");
});

test("a damaged store is kept as it was, while work goes on beside it", async ({ page }) => {
  await page.goto("./#/rules");
  await page.evaluate((key) => localStorage.setItem(key, '{"kind":"strat'), DRAFT);
  await page.goto("./#/build");
  await expect(page.getByRole("alert")).toContainText("نگه داشته‌ایم");
  await start(page, "فروش استرادل");
  await page.goto("about:blank");
  await page.goto("./");
  await expect(title(page)).toHaveText("فروش استرادل");
  expect(await stored(page)).toBe('{"kind":"strat');

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /^دریافت فایل آن/ }).click();
  expect(String(Buffer.concat(await (await (await download).createReadStream()).toArray()))).toBe(
    '{"kind":"strat',
  );
  expect(JSON.parse(await stored(page)).legs[0].side).toBe("short");
});

test("the app works with storage blocked", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.goto("./");
  await start(page, "فروش استرادل");
  await page.reload();
  await expect(title(page)).toHaveText("فروش استرادل");
});

test("tomans, English and the dark theme are remembered", async ({ page }) => {
  await page.goto(ON_ZOB);
  await (await legField(page, "۱", /^قیمت اختیار/)).fill("31");
  await (await legField(page, "۲", /^قیمت اختیار/)).fill("40");
  await page.getByRole("button", { name: /نمایش به تومان/ }).click();
  await expect(figure(page, "حداکثر زیان")).toContainText("−۷٬۱۰۰ تومان");
  await expect(page.getByText(/بین ۴۲٫۹ و ۵۷٫۱\sتومان/)).toBeVisible();
  await (await legField(page, "۱", "قیمت اعمال")).fill("60");

  await page.getByRole("button", { name: "تنظیمات" }).click();
  await page.getByRole("radio", { name: "تیره" }).check();
  await page.getByRole("radio", { name: "انگلیسی" }).click();
  await page.reload();
  await expect(title(page)).toHaveText("Long strangle");
  await expect(page.locator("html")).toHaveAttribute("dir", "ltr");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("slider", { name: /^Strike of Long call/ })).toHaveAttribute(
    "aria-valuenow",
    "600",
  );
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
