import { expect, type Locator, type Page } from "@playwright/test";

export const MARKET = "./#/market";

export const chainOf = (page: Page, name: string): Locator =>
  page.getByRole("heading", { level: 2, name, exact: true });

async function serveConfig(page: Page, config: object): Promise<void> {
  await page.route("**/config.json", (route) => route.fulfill({ json: config }));
}

/** Opens the market screen while it has nothing to show. */
export async function openMarket(page: Page, config?: object): Promise<void> {
  if (config) await serveConfig(page, config);
  await page.goto(MARKET);
  await expect(page.getByRole("button", { name: "انتخاب فایل" })).toBeVisible();
}

export async function drop(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]] as const,
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}
