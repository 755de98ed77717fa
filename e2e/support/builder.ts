import type { FrameLocator, Locator, Page } from "@playwright/test";
import { openLink } from "./fixture.ts";
import { STRADDLE } from "./main-job.ts";

export const figure = (page: Page, label: string): Locator =>
  page.getByRole("button", { name: new RegExp(`^${label} .*این عدد از کجا آمد`) });

export const strikeHandles = (page: Page): Locator => page.getByRole("slider", { name: /^قیمت اعمالِ/ });

/** Starts one of the ready strategies, from the list that the title opens. */
export async function start(app: Page | FrameLocator, name: string): Promise<void> {
  await app.getByRole("heading", { level: 1 }).getByRole("button").click();
  await app.getByRole("dialog").getByRole("button", { name, exact: true }).click();
}

export const legRows = (page: Page): Locator =>
  page.getByRole("listitem").getByRole("button", { name: /^(خرید|فروش) .*قیمت معامله/ });

/** Opens a leg, by its number in Persian digits, and gives its fields. */
export async function openLeg(page: Page, number: string): Promise<Locator> {
  const row = legRows(page).nth("۱۲۳۴۵۶۷۸۹".indexOf(number));
  if ((await row.getAttribute("aria-expanded")) === "false") await row.click();
  return page.getByRole("group", { name: `پایهٔ ${number}`, exact: true });
}

export const legField = async (page: Page, leg: string, label: string | RegExp): Promise<Locator> =>
  (await openLeg(page, leg)).getByRole("textbox", { name: label });

export const openTab = (page: Page, name: string): Promise<void> =>
  page.getByRole("tab", { name, exact: true }).click();

/** Picks one of the exchanges' historical boards, which follow today's in the list. */
export async function chooseBoard(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name: /^انتخاب دارایی پایه/ }).click();
  await page
    .getByRole("region", { name: "مثال‌های تاریخی" })
    .getByRole("button", { name: new RegExp(`^${name} `) })
    .click();
}

const modelLeg = (type, premium) => ({
  type,
  side: "long",
  count: 1,
  strike: "500",
  premium,
  expiry: "1403/10/26",
  priceSource: "model",
});

/** A long straddle on the one-month board of ذوب's notice, without fees, so that its figures are round. */
export const ON_ZOB = openLink({
  ...STRADDLE,
  volatility: 0.6,
  board: { kind: "built-in", id: "zob" },
  legs: [modelLeg("call", "29"), modelLeg("put", "37")],
});

/** Drags by finger on a touch screen, else by mouse. `midway` runs before letting go. */
export async function drag(
  page: Page,
  handle: Locator,
  pixels: number,
  midway?: () => Promise<void>,
): Promise<void> {
  await handle.scrollIntoViewIfNeeded();
  const box = await handle.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  if (await page.evaluate(() => navigator.maxTouchPoints === 0)) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + pixels, y, { steps: 5 });
    await midway?.();
    return page.mouse.up();
  }
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", [{ x, y }]);
  for (const part of [0.4, 0.7, 1]) await touch("touchMove", [{ x: x + pixels * part, y }]);
  await midway?.();
  await touch("touchEnd", []);
}
