import { legField, openLeg } from "./support/builder.ts";
import { expect, openLink, test } from "./support/index.ts";
import { STRADDLE, titled } from "./support/main-job.ts";

/** Only a chart's axis abbreviates figures, so while `window.broken` is set the charts alone throw. */
function breakAxes() {
  const { get } = Object.getOwnPropertyDescriptor(Intl.NumberFormat.prototype, "format");
  Object.defineProperty(Intl.NumberFormat.prototype, "format", {
    get() {
      if (window.broken && this.resolvedOptions().notation === "compact") throw new Error("Provoked");
      return get.call(this);
    },
  });
}

test("a crash in the chart leaves the legs, the other screens and the document alive", async ({
  page,
  guard,
}) => {
  guard.allowError(/Provoked/);
  await page.addInitScript(breakAxes);
  await page.goto(openLink(STRADDLE));
  const curve = page.locator("[data-curve=expiry]");
  const count = await legField(page, "۱", "تعداد");
  await expect(curve).toBeVisible();

  await page.evaluate(() => Object.assign(window, { broken: true }).broken);
  await count.fill("70");
  await expect(page.getByRole("alert")).toContainText("از دست نرفته");
  await expect(curve).toHaveCount(0);
  await count.fill("80");

  await page.getByRole("navigation").getByRole("link").last().click();
  await expect(titled(page, /موقعیت‌ها/)).toBeVisible();
  await page.goBack();
  await openLeg(page, "۱");
  await expect(count).toHaveValue("۸۰");

  await page.evaluate(() => Object.assign(window, { broken: false }).broken);
  await page.getByRole("alert").getByRole("button").first().click();
  await expect(curve).toBeVisible();
  await expect(count).toHaveValue("۸۰");
});
