import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { linkedDocument } from "./support/documents.ts";
import { expect, expectAccessible, expectSound, openLink, PHONE, SIZES, test } from "./support/index.ts";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const story = (page: Page) => page.getByRole("log");
const scrubber = (page: Page) => page.getByRole("slider", { name: "انتخاب روز" });
const call = (page: Page) => page.getByRole("region", { name: "اخطاریهٔ افزایش وجه تضمین" });
const result = (page: Page) => page.getByRole("button", { name: /^سود و زیان کل/ });
const scenario = (page: Page) => page.getByRole("button", { name: /^سناریو/ });

/** Goes to a day, paying every margin call that stops the run on the way. */
async function playTo(page: Page, day: string): Promise<void> {
  await expect(async () => {
    if (await call(page).isVisible())
      await call(page)
        .getByRole("button", { name: /^پرداخت/ })
        .click();

    await scrubber(page).fill(day);
    await expect(scrubber(page)).toHaveValue(day, { timeout: 500 });
    await expect(call(page)).toBeHidden({ timeout: 500 });
  }).toPass();
}

// Ten calls at 500 are written at 530 and close at their intrinsic value, so the figures can be checked by eye.
const WRITTEN = {
  kind: "account",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/10/22",
  expiry: "1403/10/26",
  underlying: { name: "ذوب", price: "530" },
  volatility: 0,
  rate: 0,
  cash: "10000000",
  path: {
    kind: "closes",
    closes: [580, 581, 600, 540].map((close, day) => ({ date: `1403/10/${23 + day}`, close })),
  },
  actions: [{ kind: "order", date: "1403/10/22", side: "sell", type: "call", strike: "500", count: 10 }],
};

for (const [name, size] of SIZES) {
  test.describe(name, () => {
    test.use({ ...size, contextOptions: { reducedMotion: "reduce" } });

    test("sells a straddle, meets a call, pays, passes a capital increase and reaches expiry", async ({
      page,
    }) => {
      await page.goto("./#/account");
      await button(page, "فروش استرادل").click();
      await expect(story(page)).toContainText("۱۰ قرارداد اختیار فروش ۲٬۴۰۰");

      // The run stops at the margin call, even when asked to go to the end.
      await scrubber(page).press("End");
      await expect(call(page)).toBeInViewport();
      await expectSound(page);
      await call(page)
        .getByRole("button", { name: /^پرداخت/ })
        .click();
      await expect(story(page)).toContainText("کال‌مارجین رفع شد");
      await button(page, "روز بعد").click();
      await expect(page.getByRole("rowheader", { name: "تصمیم شما" })).toBeVisible();

      const seen = async () => [await scrubber(page).inputValue(), await result(page).innerText()];
      const before = await seen();
      await page.reload();
      expect(await seen()).toEqual(before);
      await page.goto("about:blank");
      await page.goto("./#/account");
      expect(await seen()).toEqual(before);

      // The increase comes four days before expiry, on the 44th of the 47 working days.
      await playTo(page, "44");
      await expect(story(page)).toContainText("۵۰٪ افزایش سرمایه");
      await expect(page.getByText("خودرو-۱۶۰۰-۱۴۰۵/۱۲/۱۲")).toBeVisible();
      await expect(page.getByRole("listitem").filter({ hasText: "اختیار خرید ۱٬۶۰۰" })).toContainText(
        "۱٬۵۰۰",
      );

      await playTo(page, "47");
      await button(page, "انجام تسویه").click();
      const theatre = page.getByRole("dialog", { name: "مراحل تسویه" });
      await expect(theatre.getByText("طرف مقابل").first()).toBeVisible();
      await button(page, "برگشت به حساب").click();
      await expect(page.getByRole("region", { name: "پایان دوره" })).toContainText("بار کال‌مارجین شدید");
      await expect(page.getByRole("rowheader", { name: /واگذاری ۱۵٬۰۰۰ سهم/ })).toBeVisible();
      await expectSound(page);
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("play stops at a call; each answer is compared, and one can go back and choose another", async ({
    page,
  }) => {
    await page.goto(openLink(WRITTEN));
    await button(page, "نمایش خودکار").click();
    await expect(call(page)).toContainText("۶۱۰٬۰۰۰");
    await expect(scrubber(page)).toHaveValue("3");
    await call(page)
      .getByRole("button", { name: /^نادیده گرفتن/ })
      .click();
    await expect(button(page, "نمایش خودکار")).toBeVisible();
    await button(page, "روز بعد").click();
    await expect(story(page)).toContainText("کارگزار تعهدهای شما را");
    await expect(result(page)).toContainText("−۷۰۰٬۰۰۰");
    await expect(page.getByRole("row", { name: /^بستن همه/ })).toContainText("−۵۱۰٬۰۰۰");

    await button(page, "برگشت به این کال‌مارجین").click();
    await call(page)
      .getByRole("button", { name: /^پوشش با سهم/ })
      .click();
    await expect(page.getByText("۱۰ قرارداد با پوشش سهم")).toBeVisible();
    await page.goBack();
    await expect(result(page)).toContainText("−۷۰۰٬۰۰۰");
  });

  test("the ticket names the rule that refuses an order, and the statement explains each line", async ({
    page,
  }) => {
    await page.goto(openLink(WRITTEN));
    await button(page, "سفارش جدید").click();
    const count = page.getByLabel("تعداد قرارداد");
    await count.fill("۱۰۰۱");
    await expect(page.getByRole("alert")).toContainText("بین ۱ و ۱٬۰۰۰ قرارداد");
    await count.fill("100");
    await expect(page.getByRole("alert")).toContainText("وجه تضمین اولیه");
    await expect(page.getByRole("alert")).toContainText("متن رسمی");
    await expect(button(page, "ارسال سفارش فروش")).toBeDisabled();
    await expectAccessible(page, "dialog");
    await page.getByRole("radio", { name: "خرید", exact: true }).check();
    await count.fill("13");
    await button(page, "ارسال سفارش خرید").click();
    await expect(page.getByRole("listitem").filter({ hasText: "اختیار خرید ۵۰۰" })).toContainText(
      "موقعیت خرید، ۳ قرارداد",
    );

    await page.getByRole("button", { name: /^وجه تضمین اولیه/ }).click();
    await expect(page.getByRole("dialog")).toContainText("۱۰۶٬۰۰۰");
    await page.keyboard.press("Escape");
    const saving = page.waitForEvent("download");
    await button(page, "دریافت فایل صورت‌حساب").click();
    expect(readFileSync(await (await saving).path(), "utf8")).toContain(",-1100000,1100000");
  });

  test("a reversal is announced, its result is realised, and a later month is traded and gone on to", async ({
    page,
  }) => {
    await page.goto(openLink({ ...WRITTEN, day: 1 }));
    const holdings = page.getByRole("listitem").filter({ hasText: "اختیار خرید ۵۰۰" });
    const ticket = page.getByRole("dialog");
    // Written at 30, and closing at 80 with the share at 580.
    await expect(holdings).toContainText("قیمت ورود ۳۰ ریال");
    await expect(holdings.getByRole("button", { name: /^سود و زیان تحقق‌نیافته/ })).toContainText("−۵۰۰٬۰۰۰");
    await expect(button(page, /^تحقق‌نیافته/)).toContainText("−۵۰۰٬۰۰۰");

    await button(page, "بستن اختیار خرید ۵۰۰").click();
    const closing = ticket.getByRole("status").filter({ hasText: "تحقق می‌یابد" });
    await ticket.getByLabel("تعداد قرارداد").fill("4");
    await expect(closing).toContainText("−۲۰۰٬۰۰۰");
    await expect(closing).not.toContainText("معکوس");
    await ticket.getByLabel("تعداد قرارداد").fill("13");
    await expect(closing).toContainText(/معکوس.*۳ قرارداد موقعیت خرید/);
    await expectAccessible(page, "dialog");
    await button(page, "ارسال سفارش خرید").click();
    await expect(holdings).toContainText("قیمت ورود ۸۰ ریال");
    await expect(button(page, /^تحقق‌یافته/)).toContainText("−۵۰۰٬۰۰۰");

    await button(page, "سفارش جدید").click();
    await ticket.getByRole("radio", { name: "خرید", exact: true }).check();
    await ticket.getByLabel("قیمت اعمال").selectOption("500,1000");
    await ticket.getByLabel("سررسید", { exact: true }).selectOption({ index: 1 });
    await ticket.getByLabel("تعداد قرارداد").fill("2");
    await button(page, "ارسال سفارش خرید").click();
    const later = holdings.filter({ hasText: "۱۴۰۳/۱۱/" });
    await expect(later).toContainText("موقعیت خرید، ۲ قرارداد");
    await expectSound(page);
    await later.getByRole("button", { name: /^بستن/ }).click();
    await expect(ticket.getByLabel("سررسید", { exact: true })).toHaveValue(/^1403\/11\//);
    await page.keyboard.press("Escape");

    // At 540 the five bought calls have each lost 40.
    await scrubber(page).press("End");
    await button(page, "انجام تسویه").click();
    await button(page, "برگشت به حساب").click();
    await expect(result(page)).toContainText("−۷۰۰٬۰۰۰");
    await button(page, /^ادامه تا سررسید/).click();
    await expect(page.getByRole("region", { name: "پایان دوره" })).toBeHidden();
    await expect(result(page)).toContainText("−۷۰۰٬۰۰۰");
    await page.goBack();
    await expect(page.getByRole("region", { name: "پایان دوره" })).toBeVisible();
  });

  test("an impossible event leaves the run as it was; a drawn path and a history are followed", async ({
    page,
  }) => {
    await page.goto(openLink({ ...WRITTEN, day: 1 }));
    await scenario(page).click();
    await page.getByText("رویدادها").click();
    await page.getByLabel("رویداد", { exact: true }).selectOption("dividend");
    await page.getByLabel("سود نقدی هر سهم").fill("۵۰۰");
    const link = page.url();
    await button(page, "افزودن رویداد").click();
    await expect(page.getByRole("alert")).toContainText("باید از قیمت اعمال");
    expect(page.url()).toBe(link);

    await button(page, "رسم مسیر با دست").click();
    const pad = page.getByRole("slider", { name: /^مسیر قیمت/ });
    const { x, y, width, height } = await pad.boundingBox();
    await page.mouse.move(x + 5, y + height * 0.6);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.2, y + height - 2, { steps: 3 });
    await page.mouse.up();
    await expectAccessible(page, "dialog");
    await button(page, "برگشت به حساب").click();
    await button(page, "روز بعد").click();
    await expect(story(page)).toContainText("صف فروش");

    const rows = [
      [20241224, 310, 300],
      [20241223, 300, 290],
      [20241222, 870, 860],
      [20241221, 860, 860],
    ].map(
      ([date, close, previous]) =>
        `Sample,${date},${close},${close},${close},${close},1,1,1,D,${previous},${close}`,
    );
    const header =
      "<TICKER>,<DTYYYYMMDD>,<FIRST>,<HIGH>,<LOW>,<CLOSE>,<VALUE>,<VOL>,<OPENINT>,<PER>,<OPEN>,<LAST>";
    await scenario(page).click();
    await button(page, "سابقهٔ واقعی").click();
    const buffer = Buffer.from([header, ...rows, ""].join("\n"));
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "sample.csv", mimeType: "text/csv", buffer });
    await button(page, "شروع شبیه‌سازی با این بازه").click();
    await expect(page.getByRole("alert")).toContainText("برای این دوره کوتاه است");
    await page.getByLabel("روز تا سررسید").fill("3");
    await button(page, "شروع شبیه‌سازی با این بازه").click();
    await scrubber(page).fill("3");
    await expect(story(page)).toContainText("۲۰۰٪ افزایش سرمایه");
    // Each day of the file traded at one price, and the kind of adjustment is not in it.
    await expect(story(page)).toContainText("در ۳۰۰ ریال صف خرید شد");
    await expect(story(page)).toContainText("حدس ما");
  });

  test("the 1,000 runs go in workers, show progress, and can be stopped", async ({ page }) => {
    await page.goto(
      openLink({ ...WRITTEN, expiry: "1404/10/24", volatility: 0.5, path: { kind: "random", seed: 1 } }),
    );
    await page.getByRole("tab", { name: "شبیه‌سازی ۱٬۰۰۰ مسیر" }).click();
    await button(page, "اجرا").click();
    await expect(page.getByRole("progressbar")).not.toHaveAttribute("value", "0");
    expect(page.workers()).not.toHaveLength(0);
    await button(page, "توقف").click();
    await expect(page.getByText(/مسیر متوقف شد/)).toBeVisible();
    await expect.poll(() => page.workers().length).toBe(0);

    await page.goto(openLink({ ...WRITTEN, day: 1 }));
    await page.getByRole("tab", { name: "شبیه‌سازی ۱٬۰۰۰ مسیر" }).click();
    await button(page, "اجرا").click();
    await expect(page.getByText("۱٬۰۰۰ مسیر از")).toBeVisible({ timeout: 60_000 });
    // With no volatility the price stays at 580 on every path.
    await expect(page.getByRole("definition").filter({ hasText: "−۵۰۰٬۰۰۰" })).toHaveCount(5);
  });

  test("the calculator adjusts a contract, and a block holds at exactly 80%", async ({ page }) => {
    await page.goto("./#/account");
    await page.getByText("ماشین‌حساب تعدیل قرارداد").click();
    await expect(page.getByText("۸٬۹۲۹ سهم")).toBeVisible();
    await page.getByLabel("قیمت تئوریک سهم").fill("0");
    await expect(page.getByText("قیمت تئوریک سهم نمی‌تواند صفر باشد")).toBeVisible();
    await expect(page.getByText("۸٬۹۲۹ سهم")).toBeVisible();

    await page.getByText("آزمایش سقف موقعیت‌ها").click();
    const refused = page.getByRole("cell", { name: "سقف بازار" });
    for (const [percent, count] of [
      [100, 0],
      [101, 4],
      [80, 4],
      [79, 0],
    ]) {
      await page.getByLabel("موقعیت‌های باز بازار").fill(String(percent));
      await expect(refused).toHaveCount(count);
    }
    await page.getByLabel("فروش اختیار فروش").fill("80001");
    await expect(page.getByRole("cell", { name: "از سقف شما می‌گذرد" })).toHaveCount(2);
    await expectSound(page);
  });

  test("a position comes from the builder in one tap, and goes back", async ({ page }) => {
    const leg = {
      type: "put",
      side: "short",
      count: 2,
      strike: "410000",
      premium: "1500000",
      expiry: "1401/10/20",
    };
    const underlying = { name: "زعفران", price: "410000" };
    await page.goto(
      openLink({
        kind: "strategy",
        version: 1,
        rulebook: "ime-saffron-1401",
        date: "1401/10/01",
        underlying,
        legs: [leg],
      }),
    );
    await page.getByRole("main").getByRole("button", { name: "شبیه‌سازی روزانه" }).click();
    // Each contract needs 20% of 41,000,000, and its close.
    await expect(page.getByRole("region", { name: "وضعیت وجه تضمین" })).toContainText("۱۹٬۴۰۰٬۰۰۰");
    await button(page, "دیدن در «استراتژی»").click();
    await expect(page.getByRole("button", { name: /^وجه تضمین لازم/ })).toContainText("۱۹٬۴۰۰٬۰۰۰");
  });
});

const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
const chart = (page: Page, name: string) => page.getByRole("img", { name: new RegExp(`^نمودار ${name}`) });
const gauge = (page: Page) => page.getByRole("region", { name: "وضعیت وجه تضمین" });

/** Whole in the viewport, with nothing over its top, its middle or its foot. */
async function expectUncovered(target: Locator): Promise<void> {
  await expect(target).toBeInViewport({ ratio: 1 });
  const isOnTop = (element: Element): boolean => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [1, height / 2, height - 1].every((down) =>
      element.contains(document.elementFromPoint(x + width / 2, y + down)),
    );
  };
  await expect.poll(() => target.evaluate(isOnTop)).toBe(true);
}

const SAFFRON = {
  ...WRITTEN,
  rulebook: "ime-saffron-1401",
  date: "1401/10/01",
  expiry: "1401/10/20",
  underlying: { name: "زعفران", price: "410000" },
  volatility: 0.35,
  cash: "500000000",
  path: { kind: "story", story: "calm" },
  actions: [{ kind: "order", date: "1401/10/01", side: "sell", type: "put", strike: "410000", count: 10 }],
};

for (const viewport of [{ width: 360, height: 640 }, PHONE.viewport]) {
  test.describe(`at ${viewport.width} px`, () => {
    test.use({ ...PHONE, viewport, contextOptions: { reducedMotion: "reduce" } });

    for (const [name, document, unit] of [
      ["a stock", WRITTEN, /^۵۳۰ ریال\s*$/],
      ["saffron", SAFFRON, /^۴۱۰٬۰۰۰ ریال برای هر گرم\s*$/],
    ] as const) {
      test(`the price, the result, the margin and the player of ${name} are on the first screen`, async ({
        page,
      }) => {
        await page.goto(openLink(document));
        await expect(page.getByRole("definition").first()).toHaveText(unit);
        for (const day of [1, 2]) {
          await expect(page.getByRole("definition")).toHaveCount(5);
          for (const figure of await page.getByRole("definition").all()) await expectUncovered(figure);
          await expect(chart(page, "قیمت")).toBeInViewport({ ratio: 1 });
          await expectUncovered(button(page, "نمایش خودکار"));
          expect(await page.evaluate(() => scrollY)).toBe(0);
          if (day === 1) await button(page, "روز بعد").click();
        }
      });
    }
  });
}

test.describe("on a narrow phone", () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 640 }, contextOptions: { reducedMotion: "reduce" } });

  test("on day one each chart names the levels that matter", async ({ page }) => {
    await page.goto(openLink(WRITTEN));
    // Ten calls at 500, written at 30 without fees.
    await expect(chart(page, "قیمت").getByText("سربه‌سر ۵۳۰")).toBeVisible();
    await expect(chart(page, "قیمت").getByText(/^کال‌مارجین بالای ۵۸/)).toBeVisible();
    await expect(chart(page, "قیمت").getByText("سود در سررسید")).toBeVisible();
    await tab(page, "وجه تضمین").click();
    await expect(chart(page, "وجه تضمین").getByText("حداقل مجاز")).toBeVisible();
    await tab(page, "سود و زیان").click();
    await expect(chart(page, "سود و زیان").getByText("حداکثر سود در سررسید: ۳۰۰٬۰۰۰")).toBeVisible();
    await expect(chart(page, "سود و زیان").getByText("زیان در سررسید سقف ندارد")).toBeVisible();

    await page.goto(openLink({ ...SAFFRON, actions: [] }));
    await expect(chart(page, "قیمت").getByText(/^نوسان معمول/)).toBeVisible();
    await expect(chart(page, "قیمت").getByText("۴۰۰٬۰۰۰", { exact: true })).toBeVisible();
  });

  test("axe finds nothing from an empty account to the ending", async ({ page }) => {
    test.slow();
    await page.goto("./#/account");
    await expect(chart(page, "قیمت").getByText(/^نوسان معمول/)).toBeVisible();
    await expectSound(page);
    await button(page, "فروش استرادل").click();
    await expectUncovered(button(page, "روز بعد"));
    await expectSound(page);

    await scrubber(page).press("End");
    await expect(call(page)).toBeInViewport();
    await expectSound(page);
    await call(page)
      .getByRole("button", { name: /^پرداخت/ })
      .click();
    // The answer leads back to the player.
    await expectUncovered(button(page, "روز بعد"));

    await playTo(page, "44");
    await expect(story(page)).toContainText("افزایش سرمایه");
    await expectSound(page);
    await playTo(page, "47");
    await expectSound(page);
    await button(page, "انجام تسویه").click();
    await expect(page.getByRole("dialog").getByText("طرف مقابل").first()).toBeVisible();
    await expectAccessible(page, "dialog");
    await button(page, "برگشت به حساب").click();
    await expect(page.getByRole("term").filter({ hasText: "سود و زیان نهایی" })).toBeVisible();
    await expectSound(page);
  });

  test("axe finds nothing in any tab, tool or sheet", async ({ page }) => {
    test.slow();
    await page.goto(openLink({ ...WRITTEN, day: 1 }));
    for (const name of ["وجه تضمین", "سود و زیان", "تابلو", "روزها", "شبیه‌سازی ۱٬۰۰۰ مسیر"]) {
      await tab(page, name).click();
      await expectSound(page);
    }
    await button(page, "اجرا").click();
    await page.getByText("جدول نتیجه‌ها").first().click({ timeout: 60_000 });
    await page.getByText("ماشین‌حساب تعدیل قرارداد").click();
    await page.getByText("آزمایش سقف موقعیت‌ها").click();
    await expect(page.getByLabel("موقعیت‌های باز بازار")).toBeVisible();
    await expectSound(page);

    const sheet = page.getByRole("dialog");
    const sheets: [opener: Locator, folds: string[]][] = [
      [gauge(page).getByRole("button").last(), []],
      [button(page, "سفارش جدید"), ["واریز وجه"]],
      [scenario(page), ["رویدادها", "حساب و فرض‌ها", "مثال‌های تاریخی"]],
    ];
    for (const [opener, folds] of sheets) {
      await opener.click();
      await expect(sheet).toBeVisible();
      for (const fold of folds) await sheet.locator("summary", { hasText: fold }).click();
      await expectAccessible(page, "dialog");
      await page.keyboard.press("Escape");
    }
  });

  test("whatever replaces the run can be undone, even from its first day", async ({ page }) => {
    // The first day is on show, and a later one has a decision that a restart would drop.
    const later = { kind: "deposit", date: "1403/10/23", amount: "777000" };
    const path = { kind: "story", story: "calm" };
    await page.goto(openLink({ ...WRITTEN, path, actions: [...WRITTEN.actions, later] }));
    const sheet = page.getByRole("dialog");
    const assumptions = () => sheet.locator("summary", { hasText: "حساب و فرض‌ها" }).click();
    const expectActions = (count: number) =>
      expect.poll(() => (linkedDocument(page)?.actions ?? []).length).toBe(count);
    const replacements: [replace: () => Promise<unknown>, left: number][] = [
      [() => button(page, "ریزش").click(), 1],
      [() => button(page, "فولاد").click(), 0],
      [() => assumptions().then(() => sheet.getByLabel("نوع مشتری").selectOption("company")), 1],
    ];
    await expectActions(2);
    for (const [replace, left] of replacements) {
      await scenario(page).click();
      await replace();
      await expectActions(left);
      await page.keyboard.press("Escape");
      await page.goBack();
      await expectActions(2);
    }
  });
});

test("in English a built-in underlying has the name that the builder gives it", async ({ page }) => {
  await page.goto("./#/account");
  await button(page, "تنظیمات").click();
  await page.getByRole("radio", { name: "انگلیسی" }).click();
  await expect(page.getByText(/^Price of \W?Khodro/)).toBeAttached();
});
