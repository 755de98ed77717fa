import type { Locator, Page } from "@playwright/test";
import { chooseBoard, figure, legRows, openTab, start } from "./support/builder.ts";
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
import { titled } from "./support/main-job.ts";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const place = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "بخش‌های برنامه" }).getByRole("link", { name });
const underlying = (page: Page) => button(page, /^انتخاب دارایی پایه/);

/** Whole in the window, with no text cut off inside it, and with nothing else on top at any corner. */
async function expectInSight(target: Locator): Promise<void> {
  await expect(target).toBeInViewport({ ratio: 0.999 });
  const faults = await target.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    // A chart's picture lies under its own handles.
    const own = element.matches("[role=img]") ? element.parentElement : element;
    const corners = [left + 4, right - 4].flatMap((x) =>
      [top + 4, bottom - 4].map((y) => document.elementFromPoint(x, y)),
    );
    const covers = corners.filter((hit) => !own.contains(hit)).map((hit) => hit?.outerHTML.slice(0, 80));
    return own === element && element.scrollWidth > element.clientWidth + 1 ? ["cut off"] : covers;
  });
  expect(faults).toEqual([]);
}

const MARKETS = {
  "a stock": {
    terms: { rulebook: "tse-1405", date: "1405/10/05", underlying: { name: "اهرم", price: 27_500 } },
    expiry: "1405/11/28",
    strikes: [22_000, 26_000, 30_000, 34_000],
    premiums: [400, 1350, 2000, 950],
    cover: 50_000,
  },
  saffron: {
    terms: {
      rulebook: "ime-saffron-1401",
      date: "1401/08/21",
      underlying: { name: "زعفران نگین", price: 410_000 },
      board: { kind: "built-in", id: "saffron" },
    },
    expiry: "1401/10/20",
    strikes: [350_000, 380_000, 440_000, 470_000],
    premiums: [250_000, 900_000, 1_100_000, 450_000],
    cover: 50,
  },
};

function positionsOn({ terms, expiry, strikes, premiums, cover }, held: boolean) {
  const leg = (side, type, at) => ({
    ...{ side, type, count: 50, expiry, strike: strikes[at], premium: premiums[at] },
    ...(held && { close: premiums[at] * 1.2 }),
  });
  const shares = {
    type: "underlying",
    side: "long",
    count: cover,
    price: terms.underlying.price,
    ...(!held && { priceSource: "model" }),
  };
  return Object.entries({
    "long call": [leg("long", "call", 2)],
    "short straddle": [leg("short", "call", 2), leg("short", "put", 2)],
    "covered call": [shares, leg("short", "call", 2)],
    "iron condor": [
      leg("long", "put", 0),
      leg("short", "put", 1),
      leg("short", "call", 2),
      leg("long", "call", 3),
    ],
  }).map(([name, legs]) => ({
    name,
    link: openLink({ kind: "strategy", version: 1, fees: true, ...terms, legs }),
  }));
}

for (const viewport of [{ width: 360, height: 740 }, PHONE.viewport]) {
  for (const [marketName, market] of Object.entries(MARKETS)) {
    test(`at ${viewport.width} px, a first visit shows the whole answer on ${marketName}`, async ({
      page,
    }) => {
      await page.setViewportSize(viewport);
      for (const held of [false, true]) {
        for (const { name, link } of positionsOn(market, held)) {
          await test.step(`${held ? "a held" : "a planned"} ${name}`, async () => {
            await page.goto("about:blank");
            await page.goto(link);
            await expect(page.getByRole("link", { name: "درس اول" })).toBeVisible();
            await expect(page.locator("[data-curve=expiry]")).toBeVisible();
            await page.evaluate(() => document.fonts.ready);
            const labels = [
              "حداکثر سود",
              "حداکثر زیان",
              "سربه‌سر در سررسید",
              "وجه تضمین لازم",
              ...(held ? ["سود و زیان فعلی"] : []),
            ];
            for (const label of labels) await expectInSight(figure(page, label));
            await expectInSight(underlying(page));
            await expectInSight(page.getByText(/^سررسید [۰-۹]|روز تا سررسید$/));
            await expectInSight(page.getByRole("tabpanel").getByRole("img", { name: /زیان/ }));
            await expect(underlying(page)).toContainText(
              marketName === "saffron" ? "هر گرم ۴۱۰٬۰۰۰" : "۲۷٬۵۰۰",
            );
            await expectNoSidewaysScroll(page);
            // A link that follows another is no longer a first visit.
            await page.evaluate(() => localStorage.clear());
          });
        }
      }
    });
  }
}

test("on a desktop, payoff and margin are in sight together, with the tabs under them", async ({ page }) => {
  await page.setViewportSize(DESKTOP.viewport);
  await page.goto(positionsOn(MARKETS["a stock"], false)[1].link);
  await openTab(page, "یونانی‌ها");
  await page.evaluate(() => scrollTo(0, 0));
  for (const name of [/^اگر .* زیان می‌کنید/, /^نمودار وجه تضمین/])
    await expectInSight(page.getByRole("img", { name }));
  await expectInSight(page.getByRole("tablist").first());
});

test.describe("on a phone", () => {
  test.use(PHONE);

  /** 50 calls bought at 1,200 and now at 1,450, with fees of 0.103%. */
  async function expectAnswer(page: Page, breakEven: string, needed: string, tap): Promise<void> {
    await expect(figure(page, "سود و زیان فعلی")).toContainText("+۱۲٬۴۳۸٬۲۰۰");
    await expect(page.getByRole("region", { name: "سود و زیان فعلی" })).toContainText(/۱۲٬۵۰۰٬۰۰۰.*۶۱٬۸۰۰/);
    await expect(figure(page, "سربه‌سر در سررسید")).toContainText(breakEven);
    await expect(page.getByText(/سود فعلی شما به ۶۰٬۰۶۱٬۸۰۰\sریال زیان/)).toBeVisible();
    await tap(button(page, "برای سررسید چه لازم دارم؟"));
    await expect(page.getByRole("dialog")).toContainText(/۲۸ بهمن ۱۴۰۵.*درخواست اعمال ثبت کنید/);
    await expect(figure(page, "پول لازم")).toContainText(needed);
    await expectPersian(page);
    await expectAccessible(page, "dialog");
  }

  // The strike is the one at the money, 28,000. Exercise takes 50,000 × 28,000 and a fee of 0.05% on that.
  for (const [way, steps] of Object.entries({
    positions: (page: Page) => [place(page, "موقعیت‌ها"), button(page, /^اهرم/)],
    "the builder": (page: Page) => [
      underlying(page),
      button(page, /^اهرم/),
      button(page, "این موقعیت را دارم"),
    ],
  })) {
    test(`a holder is answered in six taps, by way of ${way}, a tap on a field counting as one`, async ({
      page,
    }) => {
      let taps = 0;
      const tap = (target: Locator) => target.tap().then(() => taps++);
      await page.goto("./");
      for (const step of steps(page)) await tap(step);
      await expect(page.getByRole("textbox", { name: /^تعداد/ })).toBeFocused();
      await page.keyboard.type("50");
      for (const [name, text] of [
        [/^قیمت خرید/, "1200"],
        [/^قیمت فعلی( اختیار)?$/, "1450"],
      ]) {
        const field = page.getByRole("textbox", { name });
        await tap(field);
        await field.fill(text);
      }
      if (way === "positions") await tap(button(page, "ثبت و دیدن نتیجه"));
      await expectAnswer(page, "۲۹٬۲۰۱", "۱٬۴۰۰٬۷۰۰٬۰۰۰", tap);
      expect(taps).toBeLessThanOrEqual(6);
    });
  }

  test("one tap moves every leg to another month, and «+ سهم» covers the calls", async ({ page }) => {
    await page.goto(positionsOn(MARKETS["a stock"], false)[1].link);
    await page.getByRole("group", { name: "سررسید" }).getByRole("button").last().click();
    await expect(button(page, /روز تا سررسید$/)).toContainText("فروردین");
    await expect(titled(page, "فروش استرادل")).toBeVisible();
    await button(page, "افزودن سهم").click();
    await expect(legRows(page).last()).toContainText("خرید ۵۰٬۰۰۰ سهم");
    for (const row of await legRows(page).all()) expect((await row.boundingBox()).height).toBe(44);
  });

  test("the welcome leads to the first lesson or is dismissed, and stays away", async ({ page }) => {
    const lesson = page.getByRole("link", { name: "درس اول" });
    for (const leave of [lesson, button(page, "بستن این پیام")]) {
      await page.goto("./");
      await leave.click();
      if (leave === lesson) await expect(page).toHaveURL(/#\/learn\/right-and-obligation/);
      await page.goto("about:blank");
      await page.goto("./");
      await expect(titled(page, "خرید اختیار خرید")).toBeVisible();
      await expect(lesson).toHaveCount(0);
      await page.evaluate(() => localStorage.clear());
      await page.goto("about:blank");
    }
  });

  test("five places lead to every screen", async ({ page }) => {
    await page.goto("./");
    await expect(place(page, "")).toHaveText(["آموزش", "استراتژی", "شبیه‌ساز", "دیده‌بان", "موقعیت‌ها"]);
    for (const [name, screen, route] of [
      ["آموزش", "درس‌ها", "learn"],
      ["آموزش", "مقررات", "rules"],
      ["شبیه‌ساز", "سررسید", "expiry"],
      ["شبیه‌ساز", "روزانه", "account"],
      ["دیده‌بان", "", "market"],
      ["موقعیت‌ها", "", "portfolio"],
      ["شبیه‌ساز", "", "account"],
    ]) {
      await place(page, name).click();
      if (screen) await page.getByRole("navigation", { name }).getByRole("link", { name: screen }).click();
      await expect(page).toHaveURL(new RegExp(`#/${route}`));
      await expect(place(page, name)).toHaveAttribute("aria-current", "page");
    }
  });

  test("a held position outlasts another underlying, a reload and a position from a link", async ({
    page,
  }) => {
    const [call, straddle] = positionsOn(MARKETS["a stock"], true);
    const cards = page.getByRole("main").getByRole("listitem");
    await page.goto(call.link);
    await chooseBoard(page, "سلام");
    await page.reload();
    await button(page, "برگشت").click();
    await expect(underlying(page)).toContainText("اهرم");
    await expect(legRows(page)).toContainText(["۵۰ اختیار خرید"]);

    await page.goto(straddle.link);
    await expect(page.getByRole("status").filter({ hasText: "موقعیت قبلی شما" })).toBeVisible();
    await place(page, "موقعیت‌ها").click();
    // Each contract is a fifth dearer than its 2,000, and the fee is 0.103% of 100,000,000 a leg.
    await expect(cards).toContainText([
      /فروش استرادل اهرم.*−۴۰٬۲۰۶٬۰۰۰/,
      /خرید اختیار خرید اهرم.*\+۱۹٬۸۹۷٬۰۰۰/,
    ]);
    await expectAccessible(page);
    await cards.last().getByRole("button").first().click();
    await start(page, "کاورد کال");
    await button(page, "بازگرداندن").click();
    await place(page, "موقعیت‌ها").click();
    await page.reload();
    await expect(cards).toContainText(["خرید اختیار خرید اهرم", "فروش استرادل اهرم"]);
    await expect(cards).toHaveCount(2);

    // Undoing a change of position loses neither, and a removal can be taken back.
    await cards.last().getByRole("button").first().click();
    await button(page, "برگشت").click();
    await place(page, "موقعیت‌ها").click();
    await expect(cards).toHaveCount(2);
    for (const left of [1, 0]) {
      await button(page, /^حذف/).first().click();
      await expect(cards).toHaveCount(left);
    }
    await button(page, "بازگرداندن").click();
    await page.reload();
    await expect(cards).toHaveText([/فروش استرادل اهرم/]);
  });
});

test("work that the account or a replay replaces comes back, in the builder and in both simulators", async ({
  page,
}) => {
  const undo = button(page, "برگشت");
  await page.goto("./");
  await start(page, "کاورد کال");
  await place(page, "شبیه‌ساز").click();
  const scenario = await titled(page, /./).textContent();
  await page.getByRole("link", { name: "روزانه" }).click();
  await button(page, "فروش استرادل").click();
  await button(page, "دیدن در «استراتژی»").click();
  await expect(titled(page, "فروش استرادل")).toBeVisible();
  await undo.click();
  await expect(titled(page, "کاورد کال")).toBeVisible();

  await button(page, "شبیه‌سازی روزانه").click();
  await expect(button(page, /^بستن اختیار فروش/)).toHaveCount(0);
  await undo.click();
  await expect(button(page, /^بستن اختیار فروش/)).toBeVisible();

  await place(page, "استراتژی").click();
  await button(page, "شبیه‌سازی سررسید").click();
  await expect(titled(page, "موقعیت شما")).toBeVisible();
  await undo.click();
  await expect(titled(page, /./)).toHaveText(scenario);
});

test.describe("at 360 px", () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 740 } });

  test("the builder passes axe in each tab and sheet", async ({ page }) => {
    await page.goto(positionsOn(MARKETS.saffron, false)[3].link);
    for (const tab of ["وجه تضمین", "جدول", "یونانی‌ها", "احتمال", "بازده", "سود و زیان"]) {
      await openTab(page, tab);
      await expect(page.locator("[data-loading]")).toHaveCount(0);
      await expectAccessible(page);
      await expectPersian(page);
      await expectNoSidewaysScroll(page);
    }
    for (const opener of [
      underlying(page),
      titled(page, /./).getByRole("button"),
      button(page, "برای سررسید چه لازم دارم؟"),
    ]) {
      await opener.click();
      await expect(page.locator("[data-loading]")).toHaveCount(0);
      await expectAccessible(page, "dialog");
      await expectPersian(page);
      await page.keyboard.press("Escape");
    }
  });

  const LEARN = ["", "/margin", "/review", "/progress", "/exam", "/teachers", "/class", "/guide"].map(
    (page) => `learn${page}`,
  );
  for (const route of ["build", "expiry", "account", "market", "portfolio", "rules", "embed", ...LEARN]) {
    test(`#/${route} passes axe`, async ({ page }) => {
      await page.goto(`./#/${route}`);
      await expect(titled(page, /./).first()).not.toContainText("چنین صفحه‌ای");
      await expect(page.locator("[data-loading]")).toHaveCount(0);
      await expectAccessible(page);
    });
  }
});
