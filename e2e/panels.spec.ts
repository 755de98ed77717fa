import { readFile } from "node:fs/promises";
import { figure, legRows, ON_ZOB, openTab, start } from "./support/builder.ts";
import {
  DESKTOP,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  openLink,
  PHONE,
  test,
} from "./support/index.ts";

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const open = (page, title) => page.locator("summary").getByText(title, { exact: true }).click();
const title = (page) => page.getByRole("heading", { level: 1 });
const row = (page, name) => page.getByRole("row", { name });

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path());
}

const strategy = (more) => ({
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/09/26",
  legs: [],
  ...more,
});

const CALENDAR = strategy({
  underlying: { name: "نمونه", price: 100 },
  volatility: 0.2,
  rate: 0,
  legs: [
    { type: "call", side: "short", count: 1, strike: 100, size: 100, premium: 2.29, expiry: "1403/10/26" },
    { type: "call", side: "long", count: 1, strike: 100, size: 100, premium: 3.23, expiry: "1403/11/26" },
  ],
});

const marketOf = (quotes) =>
  strategy({
    underlying: { name: "خودرو", price: 3000 },
    board: {
      kind: "market",
      contracts: quotes.map((quote) => ({ type: "call", size: 1000, expiry: "1403/10/26", ...quote })),
    },
  });

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the catalogue is browsed, says what the board lacks, and builds what the title then names", async ({
    page,
  }) => {
    await page.goto(ON_ZOB);
    await button(page, "همهٔ استراتژی‌ها").click();
    const sheet = page.getByRole("dialog");
    await button(sheet, "نزولی").click();
    await sheet.getByRole("radio", { name: "پیشرفته" }).check();
    await button(sheet, /^کاورد پوت/).click();
    await expect(sheet).toContainText("فروش استقراضی");
    await expect(button(sheet, /^کولار معکوس/)).toContainText("وجه تضمین");
    await expectAccessible(page, "dialog");
    await expectNoSidewaysScroll(page);

    await button(sheet, "نزولی").click();
    await sheet.getByRole("searchbox").fill("double cal");
    await button(sheet, /^اسپرد تقویمی دوگانه/).click();
    await expect(sheet).toContainText("این تابلو فقط یک سررسید دارد");
    await button(sheet, "ساخت روی تابلوی تمرینی").click();
    await expect(title(page)).toHaveText("اسپرد تقویمی دوگانه");
    await page.goBack();
    await expect(title(page)).toHaveText("خرید استرادل");
  });

  test("a calendar shows its chances, returns and Greeks", async ({ page }) => {
    await page.goto(openLink(CALENDAR));
    await expect(title(page)).toHaveText("اسپرد تقویمی با کال");
    await open(page, "دربارهٔ این استراتژی");
    await openTab(page, "احتمال");
    await expect(figure(page, "احتمال سود")).toContainText("۴۶٫۳٪");
    await expect(row(page, /^۹۷ تا ۱۰۴/)).toContainText("سود");
    await expect(page.locator("[data-curve=distribution]")).toBeAttached();
    await expectAccessible(page);
    await openTab(page, "بازده");
    // The long call's 323 and the initial margin of 10,000; each fee rounds to nothing.
    await expect(figure(page, "سرمایهٔ درگیر")).toContainText("۱۰٬۳۲۳");
    await expectAccessible(page);
    await openTab(page, "یونانی‌ها");
    await expect(page.getByText(/^هر روز .* ریال به سود شما/)).toBeVisible();
    await expect(page.getByRole("img", { name: /^منحنی دلتا/ })).toBeVisible();
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
    await page.getByRole("tab", { name: "اروپایی و آمریکایی" }).click();
    await expect(row(page, /^خریدِ اختیار خرید ۱۰۰/).getByRole("cell")).toHaveText(["۳٫۲۳", "۳٫۲۳", "۰"]);
    await expectPersian(page);
  });

  test("the finder buys at the ask, skips what has no price, and opens its result", async ({ page }) => {
    await page.goto(
      openLink(
        marketOf([{ strike: 3000, ask: 200, close: 150 }, { strike: 3250, close: 1 }, { strike: 3500 }]),
      ),
    );
    await button(page, "پیشنهاد استراتژی").click();
    const sheet = page.getByRole("dialog");
    await expect(sheet).toContainText("توصیهٔ خرید یا فروش نیست");
    await sheet.getByRole("textbox", { name: "قیمت هدف" }).fill("۳۵۰۰");
    await sheet.getByRole("textbox", { name: "بودجه" }).fill("۱۰۰ هزار تومان");
    await expect(sheet.getByRole("heading", { level: 3 })).toHaveText(["خرید اختیار خرید"]);
    await expect(sheet).toContainText("۵ قرارداد به ۲۰۰");
    await expect(sheet).toContainText("+۱۵۰٪");
    await expect(sheet).toContainText("مظنهٔ یک‌طرفه");
    // Turning the phone moves the finder's button, and must not close it.
    await page.setViewportSize({ width: 915, height: 412 });
    await expect(page.getByRole("textbox", { name: "بودجه" })).toBeVisible();
    await page.setViewportSize(PHONE.viewport);
    await sheet.getByRole("textbox", { name: "در تاریخ" }).fill("1403/11/01");
    await expect(sheet).toContainText("پس از سررسید");
    await expectAccessible(page, "dialog");
    await expectPersian(page);
    await button(sheet, "باز کردن خرید اختیار خرید").click();
    await expect(figure(page, "حداکثر زیان")).toContainText("۱٬۰۰۰٬۰۰۰");
    await expect(
      page.getByRole("listitem").filter({ has: page.getByRole("button", { name: /قیمت معامله/ }) }),
    ).toContainText("مظنهٔ یک‌طرفه");

    await page.goto(openLink(marketOf([{ strike: 3000 }])));
    await expect(title(page)).toHaveText("استراتژی تازه");
    await button(page, "پیشنهاد استراتژی").click();
    await expect(sheet.getByRole("alert")).toContainText("قیمت ندارد");
  });
});

test.describe("on a desktop", () => {
  test.use(DESKTOP);

  test("time and volatility move the curve, and the decay plays to expiry", async ({ page }) => {
    await page.goto(ON_ZOB);
    await button(page, "تغییر تاریخ و نوسان").click();
    const result = page.getByText("سود و زیان در این روز");
    // Both options were bought at their closes, 29 and 37, and the curve starts from those.
    await expect(result).toHaveText(/بماند\s\u200e?۰\sریال$/);
    await page.getByRole("slider", { name: "نوسان‌پذیری" }).fill("-20");
    // The model gives the pair 66.6259 at 60% and 44.6913 at 40%.
    await expect(result).toContainText("−۲۱٬۹۳۵");
    await expect(page.locator("svg text", { hasText: "امروز، نوسان" })).toBeVisible();
    await page.getByRole("textbox", { name: "تاریخ منحنی" }).fill("۱۴۰۳/۱۱/۰۱");
    await expect(page.getByText("این تاریخ پس از سررسید")).toBeVisible();
    await page.getByRole("slider", { name: "روز", exact: true }).fill("27");
    await button(page, "نمایش گذر زمان").click();
    // At 480 the put is worth 20 of the 66 paid.
    await expect(result).toContainText("−۴۶٬۰۰۰");
    await page.getByRole("radio", { name: "درصد سرمایه" }).check();
    await expect(row(page, /^۵۰۰ /).getByRole("cell").last()).toContainText("−۱۰۰");
  });

  test("a pin stays as a ghost, and one position is compared under two rulebooks", async ({ page }) => {
    await page.goto(ON_ZOB);
    await open(page, "مقایسه");
    await button(page, "سنجاق کردن این موقعیت").click();
    await start(page, "فروش استرادل");
    await button(page, "بورس تهران ۱۴۰۵").click();
    await expect(page.locator("[data-curve=ghost]")).toHaveCount(2);
    // Under 1405 the put's 100,000 + 37,000 stands for both legs, with the call's close of 29,000.
    await expect(row(page, /^وجه تضمین لازم/).getByRole("cell")).toHaveText(["۲۴۶٬۰۰۰", "۰", "۱۶۶٬۰۰۰"]);
    await expectAccessible(page, "details[open]");
    await button(page, "برداشتن سنجاق ۱").click();
    await expect(page.locator("[data-curve=ghost]")).toHaveCount(1);
  });

  test("the chart leaves as a picture, a table and a printed page", async ({ page }) => {
    await page.goto(ON_ZOB);
    await open(page, "خروجی");
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.written = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        window.written.push(`${text} ${this.direction} ${this.font}`);
        fillText.call(this, text, ...place);
      };
    });
    expect((await downloaded(page, "تصویر نمودار")).toString("latin1", 1, 4)).toBe("PNG");
    expect(await page.evaluate(() => window.written)).toContainEqual(
      expect.stringMatching(/^خرید استرادل ذوب rtl .*Vazirmatn/),
    );

    const lines = (await downloaded(page, "جدول اکسل")).toString().split("\r\n");
    expect(lines[0]).toContain("نتیجه در 1403/10/26 (ریال)");
    expect(lines.find((line) => line.startsWith("600,"))).toMatch(/,34000,0,0,0$/);

    await page.emulateMedia({ media: "print" });

    await expect(legRows(page).filter({ hasText: /اختیار فروش.*۵۰۰/ })).toBeVisible();
    await expect(page.locator(".recharts-surface").first()).toBeVisible();
    await expect(page.getByRole("textbox").or(page.getByRole("navigation"))).toHaveCount(0);
  });

  test("saves are shared by two tabs, and travel in a file that overwrites nothing", async ({
    page,
    context,
  }) => {
    const save = async (tab, name) => {
      await tab.getByRole("textbox", { name: "نام این استراتژی" }).fill(name);
      await button(tab, "ذخیره").click();
    };
    const saved = (tab) => tab.getByRole("list", { name: "استراتژی‌های ذخیره‌شده" }).locator("b");
    const other = await context.newPage();
    await other.goto(openLink(CALENDAR));
    await page.goto("./");
    await start(page, "کاورد کال");
    for (const tab of [page, other]) await button(tab, "ذخیره‌ها").click();
    await save(page, "<b>الف</b>");
    await expect(saved(other)).toHaveCount(1);
    await save(other, "ب");
    await expect(saved(page)).toHaveText(["ب", "<b>الف</b>"]);

    const file = await downloaded(page, "دریافت فایل همه");
    await save(page, "ب");
    await button(page, "جایگزین شود").click();
    const importFile = (buffer) =>
      page
        .locator("input[type=file]")
        .setInputFiles({ name: "saves.json", mimeType: "application/json", buffer });
    await importFile(file.subarray(0, 90));
    await expect(page.getByRole("alert")).toContainText("آسیب‌دیده");
    await importFile(file);
    await expect(saved(page)).toHaveText(["ب (۲)", "ب", "<b>الف</b>"]);
    await expectAccessible(page, "dialog");
    await saved(page).first().click();
    await expect(title(page)).toHaveText("اسپرد تقویمی با کال");
  });

  test("full storage says so, and offers a file", async ({ page }) => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await page.goto(ON_ZOB);
    await button(page, "ذخیره‌ها").click();
    await button(page, "ذخیره").click();
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("پر یا مسدود");
    expect(JSON.parse(String(await downloaded(page, "دریافت فایل"))).saves).toMatchObject([
      { name: "خرید استرادل ذوب" },
    ]);
  });
});
