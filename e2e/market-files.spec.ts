import type { Page } from "@playwright/test";
import { input } from "../src/formats/market/testing/inputs.ts";
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  SIZES,
  test,
} from "./support/index.ts";

async function choose(page: Page, name: string, buffer: Buffer = input(name)): Promise<void> {
  await page.goto("./#/market");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "انتخاب فایل" }).click();
  await (await chooser).setFiles({ name, mimeType: "text/csv", buffer });
}

for (const [name, size] of SIZES) {
  test.describe(name, () => {
    test.use(size);

    test("a board with days left alone asks for its date, and counts its expiry from it", async ({
      page,
    }) => {
      await choose(page, "days-left-only.csv");
      const sheet = page.getByRole("dialog", { name: "این قیمت‌ها مربوط به چه روزی است؟" });
      const field = sheet.getByLabel("تاریخ قیمت‌ها");
      await field.fill("1403/13/01");
      await field.press("Enter");
      await expect(sheet).toContainText("ماه ۱۳ وجود ندارد");
      await field.fill("۲۲ آبان ۱۴۰۳");
      await expectPersian(page);
      await expectAccessible(page);
      await sheet.getByRole("button", { name: "خواندن با این تاریخ" }).click();
      await expect(page.getByRole("heading", { name: "خودرو", exact: true })).toBeVisible();
      await expect(page.getByText("۲۰ آذر").first()).toBeVisible();
    });

    test("a history names the columns that were not understood", async ({ page }) => {
      const days = [10, 11, 12, 13, 14, 15, 16].map(
        (day) => `1403/08/${day},${2400 + (day % 3) * 30},2390,7,5\n`,
      );
      await choose(page, "خودرو.csv", Buffer.from(`تاریخ,پایانی,قیمت مرجع,,Avg (20)\n${days.join("")}`));
      await expect(page.getByText(/این ستون‌ها را نشناختیم.*قیمت مرجع.*ستون ۴.*Avg/)).toBeVisible();
      await expectNoSidewaysScroll(page);
    });
  });
}

test("a list of orders is refused with its cause", async ({ page }) => {
  await choose(page, "order-history.csv");
  await expect(page.getByRole("alert")).toContainText("فهرست سفارش‌ها");
});

test("a board names a column that was not understood, and shows an unknown stem as one", async ({ page }) => {
  const rows = ["نماد,قیمت اعمال,سررسید,قیمت پایانی,نرخ ویژه", "ضقلم1001,3000,1405/11/20,250,2500", ""];
  await choose(page, "board.csv", Buffer.from(rows.join("\n")));
  await expect(page.getByRole("button", { name: /ستون خوانده‌نشده.*نرخ ویژه/ })).toBeVisible();
  await expect(page.getByRole("heading", { name: /^نمادهای «.قلم.»$/ })).toBeVisible();
});

test("a size that the file lacks is warned of beside the leg", async ({ page }) => {
  await choose(page, "no-size.xlsx");
  await page.getByRole("button", { name: "ساخت استراتژی روی این تابلو" }).click();
  await expect(page.getByText("اندازهٔ قرارداد در فایل نبود؛ ۱٬۰۰۰ فرض شده است")).toBeVisible();
});
