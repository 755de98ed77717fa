import type { Locator, Page } from "@playwright/test";

export const figure = (page: Page, label: string): Locator =>
  page.getByRole("button", { name: new RegExp(`^${label} .*این عدد از کجا آمد`) });

export const strikeHandles = (page: Page): Locator => page.getByRole("slider", { name: /^قیمت اعمالِ/ });

export const start = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

export const legField = (page: Page, leg: string, label: string | RegExp): Locator =>
  page.getByRole("group", { name: `جزء ${leg}`, exact: true }).getByRole("textbox", { name: label });

export async function chooseBoard(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name: /^انتخاب دارایی پایه/ }).click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: new RegExp(`^${name} `) })
    .click();
}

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
