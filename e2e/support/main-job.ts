import { expect, type FrameLocator, type Page } from "@playwright/test";

/** A short straddle on ذوب: sold for 32 + 45 a share, so it breaks even at 500 ∓ 77. */
export const STRADDLE = {
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/09/26",
  underlying: { name: "ذوب", price: "480" },
  legs: [
    { type: "call", side: "short", count: 1, strike: "500", premium: "32", expiry: "1403/10/26" },
    { type: "put", side: "short", count: 1, strike: "500", premium: "45", expiry: "1403/10/26" },
  ],
};
export const STRADDLE_BREAK_EVENS = "۴۲۳ و ۵۷۷";

export const titled = (app: Page | FrameLocator, name: string | RegExp) =>
  app.getByRole("heading", { level: 1, name });

export async function sellStraddle(app: Page | FrameLocator): Promise<void> {
  await app.getByRole("heading", { level: 1 }).getByRole("button").click();
  await app.getByRole("dialog").getByRole("button", { name: "فروش استرادل" }).click();
  await expect(titled(app, "فروش استرادل")).toBeVisible();
}

/** What any copy of the app must do: open on a live position, explain a margin, and go on to expiry. */
export async function doMainJob(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expect(titled(page, "خرید اختیار خرید")).toBeVisible();
  await sellStraddle(page);
  await page.getByRole("button", { name: /^وجه تضمین لازم/ }).click();
  await expect(page.getByRole("dialog")).toContainText("وجه تضمین اولیه");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "شبیه‌سازی سررسید" }).click();
  await expect(titled(page, /سررسید/)).toBeVisible();
}
