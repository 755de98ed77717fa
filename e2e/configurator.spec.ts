import { expect, expectAccessible, expectNoSidewaysScroll, PHONE } from "./support/index.ts";
import { titled } from "./support/main-job.ts";
import { frameOf, heard, test } from "./support/widget-host.ts";

test.use({ ...PHONE, permissions: ["clipboard-read", "clipboard-write"] });

test("the configurator's snippet gives a host the widget that it previewed", async ({ page, openHost }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "جاسازی در سایت شما" }).click();
  await page.locator("ekhtiar-widget").scrollIntoViewIfNeeded();
  await expect(titled(frameOf(page), "خرید استرادل")).toBeVisible();
  await page.getByRole("combobox", { name: "تابلو" }).selectOption("saffron");
  await page.getByRole("combobox", { name: "استراتژی اولیه" }).selectOption("short-strangle");
  await page.getByRole("radio", { name: "انگلیسی" }).check();
  await page.getByRole("switch", { name: "دکمهٔ انتقال به فرم سفارش" }).check();
  await page.getByRole("switch", { name: "رنگ سازمانی" }).check();
  await expect(titled(frameOf(page), "Short strangle")).toBeVisible();
  await frameOf(page).getByRole("button", { name: "Take to the order form" }).click();
  await page.getByText("آخرین رویداد").click();
  await expect(page.getByText('"symbol": "FSDY01C44000"')).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await page.getByRole("button", { name: "کپی" }).click();
  await expect(page.getByText("کپی شد.")).toBeVisible();
  await openHost({ body: await page.evaluate(() => navigator.clipboard.readText()) });
  expect(await heard(page, "ready")).toMatchObject([{ document: { rulebook: "ime-saffron-1401" } }]);
  await expect(titled(frameOf(page), "Short strangle")).toBeVisible();
  await expect(frameOf(page).getByRole("button", { name: "Take to the order form" })).toHaveCSS(
    "background-color",
    "rgb(0, 105, 92)",
  );
});
