import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import Papa from "papaparse";
import { figure, openTab } from "./support/builder.ts";
import { DESKTOP, expect, expectSound, PHONE, test } from "./support/index.ts";
import { titled } from "./support/main-job.ts";
import { chainOf, drop, MARKET, openMarket } from "./support/market.ts";

const HEADER =
  "ticker,name,ua_ticker,ua_close_price,ua_yesterday_price,days_to_maturity,contract_size,close_price,last_price,yesterday_price,trades_volume,bid_price,bid_volume,ask_price,ask_volume";

/** All expire in 73 days, a fifth of a year. خودرو has closed at the top of its band. */
const BOARD = `${HEADER}
ضخود1201,اختیارخ خودرو-2400-1405/12/18,خودرو,2500,2428,73,1000,480,510,400,900,500,40,520,9
ضخود1202,اختیارخ خودرو-2600-1405/12/18,خودرو,2500,2428,73,1000,360,360,350,12,450,1,470,30
طخود1201,اختیارف خودرو-2400-1405/12/18,خودرو,2500,2428,73,1000,150,160,170,70,160,12,170,30
ضستا1201,اختیارخ شستا-1000-1405/12/18,شستا,1000,995,73,1000,150,150,140,35,150,7,160,30
ضستا1202,اختیارخ شستا-1100-1405/12/18,شستا,1000,995,73,1000,90,90,80,20,100,60,105,30
ضستا1203,اختیارخ شستا-1200-1405/12/18,شستا,1000,995,73,1000,70,70,70,0,200,50,0,0
`;

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });
const results = (page: Page) => page.getByRole("region", { name: "نتیجه‌های غربالگر" });
const rowButtons = (page: Page) => results(page).getByRole("button", { name: /سررسید.*اعمال/ });
const expectRows = (page: Page, ...symbols: string[]) =>
  expect(rowButtons(page)).toHaveText(symbols.map((symbol) => new RegExp(symbol)));

async function screen(page: Page, file = BOARD): Promise<void> {
  await openMarket(page);
  await drop(page, "board.csv", file);
  await page.getByRole("radio", { name: "غربالگر" }).click();
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("four taps reach the best protected covered call, whose figures are the builder's", async ({
    page,
  }) => {
    await screen(page);
    await expect(results(page).getByRole("status")).toContainText(
      /۳ مورد از ۵.*۱ مورد معامله‌نشده و ۱ مورد با حجم زیر ۵ قرارداد/,
    );
    await page.getByRole("radio", { name: "۱۵٪" }).click();
    await page.getByRole("switch", { name: "با کارمزد" }).click();
    await expectRows(page, "ضخود۱۲۰۱", "ضستا۱۲۰۱");
    // 400 on 2,000, five times a year.
    const card = results(page).getByRole("listitem").first();
    await expect(card).toContainText(/\+۱۰۰٪.*صف خرید.*بیش از ۲۰٪ افت کند، زیان می‌کنید/);
    await expect(card).toBeInViewport({ ratio: 1 });
    await expectSound(page);

    await rowButtons(page).first().click();
    await expect(figure(page, "حجم قابل معامله")).toContainText("۴۰");
    await expectSound(page);
    await figure(page, "بازده سالانه").click();
    await expect(page.getByRole("dialog").last()).toContainText(/۴۰۰٬۰۰۰.*۲٬۰۰۰٬۰۰۰/);
    await page.keyboard.press("Escape");

    await button(page, "دیدن نمودار و تغییر استراتژی").click();
    await expect(titled(page, "کاورد کال")).toBeVisible();
    await expect(figure(page, "حداکثر زیان")).toContainText("۲٬۰۰۰٬۰۰۰");
    await expect(page.getByRole("main")).toContainText("نشانهٔ صف خرید دارد");
    await page.goBack();
    await expectRows(page, "ضخود۱۲۰۱", "ضستا۱۲۰۱");
  });

  test("a cash-backed put's return is in the builder too", async ({ page }) => {
    await screen(page);
    await button(page, "پوت با پشتوانهٔ نقد").click();
    // 160,000 less a fee of 165, on 2,400,000 less that.
    await expect(results(page).getByRole("listitem")).toContainText("+۳۵٫۷٪");
    await rowButtons(page).click();
    await button(page, "دیدن نمودار و تغییر استراتژی").click();
    await openTab(page, "بازده");
    await expect(figure(page, "سرمایه با پشتوانهٔ نقد")).toContainText("۲٬۲۴۰٬۱۶۵");
    await expect(page.getByRole("row", { name: /با پشتوانهٔ نقد/ })).toContainText("+۳۵٫۷٪");
  });

  test("a board without quotes says so, and offers its closes", async ({ page }) => {
    await screen(page, BOARD.replace(/(,\d+){4}$/gm, ",0,0,0,0"));
    await expect(results(page)).toContainText("این تابلو سفارش خرید و فروش ندارد");
    await button(page, "محاسبه با قیمت‌های پایانی").click();
    await expect(rowButtons(page)).toHaveCount(4);
    await expect(results(page).getByRole("listitem").first()).toContainText(/به قیمت پایانی.*نامعلوم/);
  });
});

test.describe("on a desktop", () => {
  test.use(DESKTOP);

  test("rows sort and filter by their figures, and export as they are shown", async ({ page }) => {
    await screen(page, BOARD.replaceAll(",شستا,", ",=1+1,"));
    await page.getByRole("switch", { name: "با کارمزد" }).click();
    await button(page, "نمایش همه").click();
    await results(page).getByRole("button", { name: "حجم قابل معامله" }).click();
    await expectRows(page, "ضستا۱۲۰۲", "ضستا۱۲۰۳", "ضخود۱۲۰۱", "ضستا۱۲۰۱", "ضخود۱۲۰۲");
    await expectSound(page);

    await button(page, /^فیلتر$/).click();
    await page.getByRole("textbox", { name: "هزینهٔ ورود (تا)" }).fill("۸۵ هزار تومان");
    await expectSound(page);
    await button(page, "نمایش ۲ مورد").click();
    await expectRows(page, "ضستا۱۲۰۳", "ضستا۱۲۰۱");

    const saved = page.waitForEvent("download");
    await button(page, "دریافت ۲ مورد برای اکسل").click();
    const text = readFileSync(await (await saved).path(), "utf8");
    expect(Papa.parse(text, { header: true, skipEmptyLines: true }).data).toMatchObject([
      {
        نمادها: "ضستا1203",
        "دارایی پایه": "'=1+1",
        "بازده سالانه (%)": "125.00",
        "هزینهٔ ورود (ریال)": "800000",
      },
      {
        نمادها: "ضستا1201",
        "بازده سالانه (%)": "88.24",
        "حجم قابل معامله": "7",
        "تاریخ تابلو": "1405/10/05",
      },
    ]);
  });

  test("the finder's cards name contracts and break-evens, within the quotes' sizes", async ({ page }) => {
    await openMarket(page);
    await drop(page, "board.csv", BOARD);
    await button(page, /^خودرو$/).click();
    await button(page, "ساخت استراتژی روی این تابلو").click();
    await button(page, "پیشنهاد استراتژی").click();
    await page.getByRole("textbox", { name: "قیمت هدف" }).fill("۴۰۰۰");
    await page.getByRole("textbox", { name: "بودجه" }).fill("یک میلیارد");
    await page.getByRole("textbox", { name: "حداکثر زیان قابل قبول" }).fill("");
    const card = page
      .getByRole("listitem")
      .filter({ has: page.getByRole("heading", { name: "خرید اختیار خرید" }) });
    // All nine that are offered at 520, with a fee of 0.54 a share.
    await expect(card).toContainText(/۹ قرارداد.*ضخود۱۲۰۱.*سربه‌سر.*۲٬۹۲۱.*سفارش بیشتری روی تابلو نیست/);
  });
});

test.describe("the sample market, at 360 px", () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 740 } });

  test("is one tap away, labelled wherever it goes, and starts in the top half", async ({ page }) => {
    await openMarket(page);
    await button(page, "باز کردن بازار نمونه").click();
    await expect(button(page, "بازار نمونه، با قیمت ساختگی")).toBeVisible();
    await expect(page.getByText("نمونه، ۵ دی ۱۴۰۵")).toBeVisible();
    const firstRow = await page.locator("tbody tr").first().boundingBox();
    expect(firstRow.y).toBeLessThan(740 / 2);
    await expectSound(page);

    await page.getByRole("radio", { name: "غربالگر" }).click();
    for (const strategy of await page.getByRole("group", { name: "استراتژی" }).getByRole("button").all()) {
      await strategy.click();
      await expect(results(page)).toHaveAttribute("aria-busy", "false");
      await expect(rowButtons(page)).toHaveCount(20);
    }
    await expectSound(page);
    await rowButtons(page).first().click();
    await button(page, "دیدن نمودار و تغییر استراتژی").click();
    await expect(button(page, /^انتخاب دارایی پایه/)).toContainText("نمونه");

    await page.goto("./#/portfolio");
    await page.reload();
    await page
      .getByRole("region", { name: /^بازار نمونه/ })
      .getByRole("button", { name: /^شپنا/ })
      .click();
    await page.getByRole("textbox", { name: "تعداد" }).fill("۲");
    await page.getByRole("textbox", { name: "قیمت خرید" }).fill("۲۰۰");
    await page.getByRole("textbox", { name: /^قیمت فعلی اختیار/ }).fill("۲۵۰");
    await page.keyboard.press("Enter");
    // 100,000, less a fee of 412.
    await expect(page.getByRole("main")).toContainText("+۹۹٬۵۸۸");
  });

  test("opens from a lesson's link, and leaves the user's own board to come back to", async ({ page }) => {
    await openMarket(page);
    await drop(page, "board.csv", BOARD);
    await expect(button(page, /^اختیار خرید ۲٬۴۰۰/)).toHaveAccessibleName(
      /ضخود۱۲۰۱.* حجم روز ۹۰۰ آخرین ۵۱۰ تغییر .*\+۲۸٪.*تقاضا ۵۰۰ \(۴۰\) عرضه ۵۲۰ \(۹\)/,
    );
    await page.goto(`${MARKET}?sample=1&underlying=فملی`);
    await expect(chainOf(page, "فملی")).toBeVisible();
    await expect(page.getByRole("table").first()).toContainText("اندازه ۱٬۳۰۰");
    await page.reload();
    await button(page, "رفتن به بازار واقعی").click();
    await expect(button(page, /^۶ قرارداد/)).toBeVisible();
  });
});
