import { expect } from "@playwright/test";
import { legField, start } from "../e2e/support/builder.ts";
import { bench, heapSize, report } from "./support/index.ts";

const EDITS = 500;
const CHANGES = 50;

/** Edits, each a new figure, with a visit to another screen and back after every twenty. */
async function work(page, firstEdit) {
  const links = page.getByRole("navigation").first().getByRole("link");
  const builder = links.filter({ hasText: "استراتژی" });
  const others = await links.filter({ hasNotText: "استراتژی" }).all();
  const visits = CHANGES / 2;
  for (let visit = 0, edit = firstEdit; visit < visits; visit++) {
    await start(page, visit % 2 ? "خرید استرادل" : "فروش استرادل");
    const count = await legField(page, "۱", "تعداد");
    for (let typed = 1; typed < EDITS / visits; typed++) {
      await count.fill(String(++edit));
      await count.blur();
    }
    await others[visit % others.length].click();
    await expect(page.locator("[data-curve=expiry]")).toHaveCount(0);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await builder.click();
    await expect(page.locator("[data-curve=expiry]")).toBeVisible();
  }
}

bench("A long sitting", async ({ page }) => {
  await page.goto("./");
  // The first pass loads every screen and lets the browser compile what runs often.
  await work(page, 1);
  const before = await heapSize(page);
  await work(page, EDITS);
  const after = await heapSize(page);
  report({
    what: `heap after ${EDITS} edits and ${CHANGES} changes of screen ÷ heap before`,
    ratio: after / before,
    atMost: 1.1,
    from: { "MB before": before / 1e6, "MB after": after / 1e6 },
  });
});
