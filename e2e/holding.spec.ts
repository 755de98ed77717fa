import type { Page } from "@playwright/test";
import { figure, legField, legRows, openLeg, start, strikeHandles } from "./support/builder.ts";
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  openLink,
  SIZES,
  test,
} from "./support/index.ts";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

const sheet = (page: Page) => page.getByRole("dialog");
const row = (page: Page, name: string) => sheet(page).getByRole("row", { name }).getByRole("cell");

async function expectResult(page: Page, total: string, realised: string, unrealised: string): Promise<void> {
  const result = page.getByRole("region", { name: "سود و زیان فعلی" });
  await expect(result.getByRole("button")).toHaveText(new RegExp(` \u200e?${total.replace("+", "\\+")} `));
  // The parts stand beside the total only where it has two.
  const parts = realised === "۰" || unrealised === "۰" ? [] : [realised, unrealised];
  await expect(result.getByRole("definition")).toHaveText(parts.map((part) => `\u200e${part}`));
}

/** What the chart reads for today, at today's price. */
const todayOnChart = (page: Page) => page.getByRole("slider", { name: "خواندن سود و زیان در یک قیمت" });

const strategy = (price: number, legs: object[], more = {}) => ({
  ...{ kind: "strategy", version: 1, rulebook: "tse-1403", date: "1403/09/26" },
  ...{ underlying: { name: "نمونه", price }, legs, ...more },
});
const option = (side: string, count: number, type: string, strike: number, premium: number, more = {}) => ({
  ...{ side, count, type, strike, premium, expiry: "1403/10/26", ...more },
});

// Two contracts of خودرو on 1403/08/22, fifteen days from their expiry.
const quoted = (type: string, bid: number, ask: number, close: number) => ({
  ...{ type, strike: 2400, size: 1000, expiry: "1403/09/07", bid, ask, close },
});
const KHODRO = strategy(2427, [], {
  date: "1403/08/22",
  volatility: 0.599,
  board: { kind: "market", contracts: [quoted("call", 115, 119, 117), quoted("put", 128, 129, 120)] },
});

for (const [name, size] of SIZES) {
  test.describe(name, () => {
    test.use({ ...size, contextOptions: { reducedMotion: "reduce" } });

    test("a roll in the builder keeps its loss, before it is made and after", async ({ page }) => {
      await page.goto(
        openLink(
          strategy(2847, [option("short", 10, "call", 2400, 115), option("short", 10, "put", 2400, 128)]),
        ),
      );
      await button(page, "این موقعیت را دارم").click();
      await (await legField(page, "۱", "قیمت فعلی")).fill("465");
      await (await legField(page, "۲", "قیمت فعلی")).fill("9");
      // (115 − 465) and (128 − 9), on 10,000 shares each.
      await expectResult(page, "−۲٬۳۱۰٬۰۰۰", "۰", "−۲٬۳۱۰٬۰۰۰");
      await expect(legRows(page).first()).toContainText("−۳٬۵۰۰٬۰۰۰");
      await expect(strikeHandles(page)).toHaveCount(0);

      await (await openLeg(page, "۱")).getByRole("button", { name: "رول کردن" }).click();
      await expect(sheet(page).getByLabel("قیمت بازخرید")).toHaveValue("۴۶۵");
      await sheet(page).getByLabel("قیمت اعمال جدید").selectOption({ label: "۲٬۸۰۰" });
      await sheet(page).getByLabel("قیمت فروش جدید").fill("143");
      await expect(figure(page, "هزینهٔ رول")).toContainText("۳٬۲۲۰٬۰۰۰");
      await expect(row(page, "حداکثر سود")).toHaveText([/\+۲٬۴۳۰٬۰۰۰/, /−۷۹۰٬۰۰۰/]);
      for (const curve of ["before", "expiry"])
        await expect(sheet(page).locator(`[data-curve=${curve}]`)).toHaveAttribute("points", /\d/);
      await expectPersian(page);
      await expectAccessible(page, "dialog");
      await button(page, "ثبت معامله").click();

      await page.reload();
      await expect(figure(page, "حداقل زیان")).toContainText("−۷۹۰٬۰۰۰");
      await expect(figure(page, "وجه تضمین لازم")).toContainText("۹٬۷۲۰٬۰۰۰");
      await expectResult(page, "−۲٬۳۱۰٬۰۰۰", "−۳٬۵۰۰٬۰۰۰", "+۱٬۱۹۰٬۰۰۰");
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
      await page.goBack();
      await expect(figure(page, "حداکثر سود")).toContainText("+۲٬۴۳۰٬۰۰۰");
    });
  });
}

test.describe(() => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("a roll in the account reaches the builder with its loss, its margin and its margin-call prices", async ({
    page,
  }) => {
    await page.goto(openLink(KHODRO));
    await start(page, "فروش استرادل");
    for (const number of ["۱", "۲"]) await (await legField(page, number, "تعداد")).fill("10");
    await button(page, "شبیه‌سازی روزانه").click();
    const scrubber = page.getByRole("slider", { name: "انتخاب روز" });
    for (const day of ["۲۳", "۲۶", "۲۷", "۲۸"]) {
      await scrubber.press("ArrowRight");
      await expect(page.getByRole("term").first()).toContainText(`${day} آبان`);
    }
    await button(page, "بستن اختیار خرید ۲٬۴۰۰").click();
    await button(page, "ارسال سفارش خرید").click();
    await button(page, "سفارش جدید").click();
    await sheet(page).getByRole("radio", { name: "فروش", exact: true }).check();
    await sheet(page).getByLabel("قیمت اعمال").selectOption("2800,1000");
    await sheet(page).getByLabel("تعداد قرارداد").fill("10");
    await button(page, "ارسال سفارش فروش").click();
    await expect(page.getByRole("log")).toContainText(/۴۶۵.*۱۴۳/);
    await expect(button(page, /^تحقق‌یافته/)).toContainText("−۳٬۵۰۰٬۰۰۰");
    await expect(page.getByRole("region", { name: "وضعیت وجه تضمین" })).toContainText("۹٬۷۲۰٬۰۰۰");
    const [, marginCallPrice] = /بالای ([۰-۹٬]+)/.exec(
      await page.getByText(/^کال‌مارجین بالای/).textContent(),
    );

    await button(page, "دیدن در «استراتژی»").click();
    await expect(figure(page, "حداقل زیان")).toContainText("−۷۹۰٬۰۰۰");
    await expect(figure(page, "وجه تضمین لازم")).toContainText("۹٬۷۲۰٬۰۰۰");
    await expect(page.getByText(/کال‌مارجین .* می‌گیرید/)).toContainText(marginCallPrice);
    await expectResult(page, "−۲٬۳۱۰٬۰۰۰", "−۳٬۵۰۰٬۰۰۰", "+۱٬۱۹۰٬۰۰۰");
  });

  test("a call that is sold and bought back needs no margin, and buying more reverses it", async ({
    page,
  }) => {
    await page.goto(openLink(strategy(480, [option("short", 3, "call", 500, 30, { close: 12 })])));
    await openLeg(page, "۱");
    await button(page, "بستن موقعیت").click();
    await sheet(page).getByLabel("تعداد").fill("1");
    await button(page, "ثبت معامله").click();
    await expectResult(page, "+۵۴٬۰۰۰", "+۱۸٬۰۰۰", "+۳۶٬۰۰۰");

    await openLeg(page, "۱");
    await button(page, "بستن موقعیت").click();
    await sheet(page).getByLabel("تعداد").fill("5");
    await expect(sheet(page).getByRole("status")).toContainText(/معکوس.*۳ قرارداد خریدار/);
    await button(page, "ثبت معامله").click();
    await expect((await openLeg(page, "۳")).getByRole("status")).toContainText(/معکوس.*۲ قرارداد را بست/);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("خرید اختیار خرید");

    await (await legField(page, "۳", "تعداد")).fill("2");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("موقعیت بسته‌شده");
    await expect(figure(page, "وجه تضمین لازم")).toHaveText(/ ۰ ریال/);
    await expectResult(page, "+۵۴٬۰۰۰", "+۵۴٬۰۰۰", "۰");
  });

  test("today's result is by the closes, on the chart too", async ({ page }) => {
    const calls = option("long", 50, "call", 26_000, 1200, { close: 1450, expiry: "1405/07/29" });
    await page.goto(openLink(strategy(25_000, [calls], { rulebook: "tse-1405", date: "1405/06/10" })));
    await expectResult(page, "+۱۲٬۵۰۰٬۰۰۰", "۰", "+۱۲٬۵۰۰٬۰۰۰");
    await expect(todayOnChart(page)).toHaveAttribute("aria-valuetext", /امروز \u200e\+۱۲٬۵۰۰٬۰۰۰/);

    // Bought at 119 and 129, with closes of 117 and 120.
    await page.goto(openLink(KHODRO));
    await start(page, "خرید استرادل");
    await expect(todayOnChart(page)).toHaveAttribute("aria-valuetext", /امروز \u200e−۱۱٬۰۰۰/);
  });

  test("the date may pass a closed series' expiry, but not an open one's", async ({ page }) => {
    const rolled = [
      option("short", 1, "call", 500, 30),
      option("long", 1, "call", 500, 12),
      option("short", 1, "call", 600, 20, { expiry: "1403/11/24" }),
    ];
    await page.goto(openLink(strategy(480, rolled, { board: { kind: "practice", expiry: "1403/10/26" } })));
    const date = page.getByLabel("تاریخ امروز");
    await date.fill("1403/11/01");
    await expect(page.getByText(/در ۱ بهمن ۱۴۰۳/)).toBeVisible();
    await expect(figure(page, "سربه‌سر در سررسید")).toContainText("۶۳۸");
    await date.fill("1403/11/25");
    await expect(date).toHaveAccessibleDescription(/اختیار خرید با قیمت اعمال ۶۰۰.*هنوز باز است/);
    await expect(figure(page, "سربه‌سر در سررسید")).toContainText("۶۳۸");
  });
});
