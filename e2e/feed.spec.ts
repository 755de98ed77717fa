import type { Page } from "@playwright/test";
import sirv from "sirv";
import { optionBoard, optionBoardRecords } from "../src/formats/market/testing/files.ts";
import { test as base, expect, expectSound, PHONE } from "./support/index.ts";
import { chainOf, drop, MARKET } from "./support/market.ts";
import { serve } from "./support/servers.ts";

const MINUTE = 60_000;
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });

/** The board of the day that the tests run on. */
const boardAt = (price: number) =>
  optionBoardRecords("اهرم", price)
    .filter(({ endDate }) => endDate === "20241218")
    .map(({ lVal30_C: _, lVal30_P: __, ...record }) => ({ ...record, endDate: "20270127", remainedDay: 32 }));

interface Broker {
  url: string;
  /** What the feed answers next. */
  reply: { status?: number; headers?: Record<string, string>; body: string };
  requests: number;
}

/** The site on a broker's server, whose feed answers only a client who is logged in. */
const test = base.extend<{ broker: Broker }>({
  async broker({ context, guard }, use) {
    const files = sirv("dist/site", { dev: true });
    const broker = { url: "", reply: { body: optionBoard(boardAt(16_570)) }, requests: 0 };
    const server = await serve((request, response) => {
      if (request.url === "/config.json") return response.end(JSON.stringify({ feed: "board.json" }));
      if (request.url !== "/board.json") return files(request, response);
      broker.requests++;
      const { status = 200, headers, body } = broker.reply;
      response.writeHead(request.headers.cookie === "session=1" ? status : 401, headers).end(body);
    });
    broker.url = server.url;
    guard.allowOrigin(server.url);
    await context.addCookies([{ name: "session", value: "1", url: server.url }]);
    await use(broker);
    server.close();
  },
});

test.use(PHONE);

test("a feed loads by itself, shows its age, and refreshes under the user's work", async ({
  page,
  broker,
}) => {
  await page.clock.install();
  broker.reply.headers = { age: "180" };
  await page.goto(broker.url + MARKET);
  await expect(button(page, "۱۰ قرارداد، با قیمت‌های ۳ دقیقه پیش")).toBeVisible();
  await button(page, /^اختیار خرید ۱۶٬۰۰۰/).click();
  await button(page, /^خرید ۱٬۹۰۰/).click();
  await button(page, /^اختیار فروش ۱۶٬۰۰۰/).click();

  const moved = boardAt(17_000).map((record) => ({
    ...record,
    pMeOf_C: record.pMeOf_C && record.pMeOf_C + 100,
  }));
  broker.reply = { body: optionBoard([...moved, { ...moved[0], lVal18AFC_P: "", strikePrice: "؟" }]) };
  await page.clock.fastForward(MINUTE);
  await expect(page.getByText("دارایی پایه: ۱۷٬۰۰۰")).toBeAttached();
  await expect(page.getByRole("dialog")).toContainText("اختیار فروش");
  await page.keyboard.press("Escape");
  // The call that was picked, at its new ask of 2,000 and a fee of 2,060.
  await expect(page.getByRole("region", { name: "قراردادهای انتخاب‌شده" })).toContainText("۲٬۰۰۲٬۰۶۰");
  await expect(button(page, /همین دقیقه.*ردیف کنار گذاشته شد/)).toBeVisible();
  expect(broker.requests).toBe(2);
});

test("a feed that fails keeps the last board, says why, and recovers", async ({ page, broker, guard }) => {
  guard.allowError(/503/);
  await page.goto(broker.url + MARKET);
  await expect(chainOf(page, "اهرم")).toBeVisible();
  const good = broker.reply;
  for (const [reply, cause] of [
    [{ body: "<html><h1>Maintenance</h1></html>" }, "صفحهٔ وب"],
    [{ body: "" }, "خالی بود"],
    [{ body: "date,close\n20241215,470\n20241216,480\n" }, "تابلوی اختیار نیست"],
    [{ status: 503, body: "" }, "۵۰۳"],
  ] as const) {
    broker.reply = reply;
    await button(page, "تازه کردن قیمت‌ها").click();
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(chainOf(page, "اهرم")).toBeVisible();
  }
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("تابلوی قبلی سر جایش است");
  await expectSound(page);

  broker.reply = { ...good, headers: { age: "7300", "ekhtiar-stale": "1" } };
  await button(page, "تازه کردن قیمت‌ها").click();
  await expect(button(page, /۲ ساعت پیش.*سایت بورس فعلاً پاسخ نمی‌دهد/)).toBeVisible();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("a feed replaces neither the user's own file nor the sample market, until asked", async ({
  page,
  broker,
}) => {
  await page.clock.install();
  await page.goto(`${broker.url}${MARKET}?sample=1`);
  await expect(button(page, /^بازار نمونه/)).toBeVisible();
  await drop(page, "mine.json", optionBoard(optionBoardRecords("شستا", 15_000)));
  await expect(chainOf(page, "شستا")).toBeVisible();
  await page.clock.fastForward(3 * MINUTE);
  await page.reload();
  await expect(chainOf(page, "شستا")).toBeVisible();
  expect(broker.requests).toBe(0);

  await button(page, /^قیمت‌های روز/).click();
  await expect(chainOf(page, "اهرم")).toBeVisible();
});

test("a refresh that fails does not pull the reader back to the top", async ({ page, broker }) => {
  await page.clock.install();
  await page.goto(broker.url + MARKET);
  const lastField = page.getByRole("textbox", { name: "نرخ بدون ریسک سالانه" });
  await lastField.scrollIntoViewIfNeeded();
  broker.reply = { body: "" };
  await page.clock.fastForward(MINUTE);
  await expect(page.getByRole("alert")).toContainText("خالی بود");
  await expect(page.getByRole("alert")).not.toBeInViewport();
});
