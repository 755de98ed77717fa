import type { Page } from "@playwright/test";
import * as files from "../src/formats/market/testing/files.ts";
import { figure, start } from "./support/builder.ts";
import { linkedDocument } from "./support/documents.ts";
import { expect, expectSound, openLink, PHONE, SIZES, test } from "./support/index.ts";
import { STRADDLE, titled } from "./support/main-job.ts";
import { chainOf, drop, MARKET, openMarket } from "./support/market.ts";

const BOARD = files.optionBoard([...files.optionBoardRecords("شستا", 15_000), ...files.optionBoardRecords()]);

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });

for (const [name, size] of SIZES) {
  test.describe(name, () => {
    test.use(size);

    test("a dropped board becomes a straddle, with its margin and its expiry", async ({ page, browser }) => {
      await openMarket(page);
      await drop(page, "board.json", BOARD);
      await page.getByRole("searchbox").fill("اهرم");
      await button(page, /^اهرم$/).click();
      await expect(chainOf(page, "اهرم")).toBeVisible();
      await expect(page.getByText("تابلوی ۲۲ آبان ۱۴۰۳")).toBeVisible();

      await button(page, /^اختیار خرید ۱۶٬۰۰۰/).click();
      await button(page, "فروش ۱٬۸۰۰ ریال به بهترین قیمت تقاضا").click();
      await button(page, /^اختیار فروش ۱۶٬۰۰۰/).click();
      await button(page, "فروش ۷۴۰ ریال به بهترین قیمت تقاضا").click();
      // 2,540,000, less fees of 1,854 and 762.
      await expect(page.getByRole("region", { name: "قراردادهای انتخاب‌شده" })).toContainText(
        "دریافتی: ۲٬۵۳۷٬۳۸۴",
      );
      // At the end of the page the selection bar covers nothing.
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
      await expectSound(page);

      await button(page, "دیدن نمودار").click();
      await expect(titled(page, "فروش استرادل")).toBeVisible();
      // The call's 3,320,000 + 1,850,000, and the put's 2,750,000 + 760,000.
      await expect(figure(page, "وجه تضمین لازم")).toContainText("۸٬۶۸۰٬۰۰۰");

      // Another user has the link but not the file, and the board's other contracts must still work.
      const friend = await browser.newPage();
      await friend.goto(page.url());
      await start(friend, "خرید استرادل");
      // 2,680,000, and fees of 1,957 and 803.
      await expect(figure(friend, "حداکثر زیان")).toContainText("۲٬۶۸۲٬۷۶۰");
      await friend.close();

      await button(page, "شبیه‌سازی سررسید").click();
      await expect(titled(page, /سررسید/)).toBeVisible();
      await expect(page.getByRole("main")).toContainText("۱۶٬۰۰۰");
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("prices say how far they can be trusted", async ({ page }) => {
    await openMarket(page);
    await expectSound(page);
    await drop(page, "board.xlsx", files.workbook([files.FLAT_ROWS]));
    const sheet = page.getByRole("dialog");
    async function expectSheet(contract: RegExp, ...texts: string[]): Promise<void> {
      await page.keyboard.press("Escape");
      await button(page, contract).click();
      for (const text of texts) await expect(sheet).toContainText(text);
    }
    await expectSheet(/^اختیار خرید ۲۰٬۰۰۰.*بدون قیمت/, "قیمت پایانی ندارد");
    await expect(sheet.getByRole("button", { name: /^خرید/ })).toBeDisabled();
    await expectSheet(/^اختیار خرید ۱۸٬۰۰۰/, "فاصلهٔ تقاضا و عرضه زیاد است");
    await expectSheet(
      /^اختیار فروش ۲۰٬۰۰۰/,
      "به قیمت پایانی؛ فروشنده‌ای نیست",
      "هفته‌ها پیش",
      "کمترین ارزش نظری",
    );
    await expectSound(page);
    await page.keyboard.press("Escape");
    await page.getByRole("tab", { name: "۳ بهمن" }).click();
    await expectSheet(/^اختیار خرید ۱۵٬۳۸۵/, "اندازهٔ این قرارداد ۱٬۳۰۰ است");
  });

  test("the board outlasts a bad file and a reload, until it is removed", async ({ page }) => {
    await openMarket(page);
    await drop(page, "market.txt", files.windows1256(files.marketText()));
    await expect(chainOf(page, "اهرم")).toBeVisible();
    await drop(page, "cut.json", BOARD.slice(0, 900));
    await expect(page.getByRole("alert")).toContainText(/نیمه‌کاره.*تابلوی قبلی سر جایش است/);

    await page.reload();
    await button(page, /۱۲ قرارداد.*۱ ردیف کنار گذاشته شد/).click();
    await expect(page.getByRole("dialog")).toContainText(/اختیار فروش تبعی.*همبین102/);
    await button(page, "حذف تابلو").click();
    await expect(button(page, "انتخاب فایل")).toBeVisible();
    await page.reload();
    await expect(button(page, "انتخاب فایل")).toBeVisible();
  });

  test("a pasted table with no header is asked about, and so is what it lacks", async ({ page }) => {
    await page.clock.setFixedTime("2024-11-12T09:00:00");
    await openMarket(page);
    await button(page, "چسباندن جدول").click();
    await page.getByRole("textbox").fill("اختیارخ اهرم-16000-1403/09/28\t140\t1850");
    await button(page, "خواندن").click();
    await page.getByRole("combobox", { name: "ستون ۳" }).selectOption("قیمت پایانی");
    await expectSound(page);
    await button(page, "خواندن با این ستون‌ها").click();

    await expect(page.getByText("۲۲ آبان ۱۴۰۳ (حدسی)")).toBeVisible();
    await page.getByRole("textbox", { name: "قیمت دارایی پایه" }).fill("۱۶۵۷۰");
    await button(page, /^اختیار خرید ۱۶٬۰۰۰/).click();
    await expect(figure(page, "وجه تضمین فروشنده")).toContainText("۵٬۱۷۰٬۰۰۰");
  });

  test("a history gives a volatility that the builder takes", async ({ page }) => {
    await openMarket(page);
    await drop(page, "export.csv", files.historyExport().replace(/Iran.Khodro/g, "خودرو"));
    // Six adjusted returns with a sample deviation of 2.84%, over 16 days.
    await expect(page.getByText("۳۳٫۳٪")).toBeVisible();
    await expectSound(page);
    await page.goto("./#/build");
    await page.getByText("فرض‌های محاسبه").click();
    await button(page, "همه ۳۳٫۳٪").click();
    await expect(page.getByRole("textbox", { name: /^نوسان‌پذیری سالانه/ })).toHaveValue("۳۳٫۳٪");
  });
});

test.describe("at 360 px", () => {
  test.use({ ...PHONE, viewport: { width: 360, height: 740 } });

  test("the empty screen, a board and a history pass axe, in whole rials and full prices", async ({
    page,
  }) => {
    await openMarket(page);
    await expectSound(page);
    await drop(page, "board.json", files.optionBoard());
    const smile = page.getByRole("img", { name: /بازار نوسان‌پذیری را/ });
    await expect(smile).toContainText("۲۰٬۰۰۰");
    await expectSound(page);

    await drop(page, "export.csv", files.historyExport());
    await expect(page.getByRole("img", { name: /^قیمت تعدیل‌شده/ })).toContainText(/[۰-۹]٬[۰-۹]{3}/);
    await page.getByText("همین ارقام در جدول").click();
    const days = page.getByRole("table", { name: /از جدید به قدیم/ });
    await expect(days).toContainText("تعدیل احتمالی");
    await expect(days).not.toContainText("٫");
    await expectSound(page);
  });

  test("saffron's price says that it is per gram, and its figures are whole rials", async ({ page }) => {
    await page.clock.setFixedTime("2022-12-01T09:00:00");
    await openMarket(page);
    await drop(
      page,
      "ime.csv",
      "نماد,قیمت اعمال,سررسید,قیمت تسویه\nFSDY01C38000,380000,1401/10/20,3500070\n",
    );
    await page.getByRole("textbox", { name: "قیمت دارایی پایه، برای هر گرم" }).fill("۴۰۰۰۰۰");
    await expect(page.getByRole("table").first()).toContainText(/۴۰۰٬۰۰۰\sریال برای هر گرم/);
    await expectSound(page);
    await button(page, /^اختیار خرید ۳۸۰٬۰۰۰/).click();
    // 380,000 + 3,500,070 ÷ 100 grams is 415,000.7.
    await expect(figure(page, "سربه‌سر")).toContainText("۴۱۵٬۰۰۱");
    await expect(page.getByRole("dialog")).toContainText("سربه‌سر برای هر گرم است");
  });
});

test("a name pasted in the builder takes its price from the loaded board", async ({ page }) => {
  await openMarket(page);
  await drop(page, "board.json", BOARD);
  await expect(chainOf(page, "شستا")).toBeVisible();
  await page.goto("./#/build");
  await button(page, "افزودن با نام یا نماد قرارداد").click();
  const field = page.getByRole("textbox", { name: "نام یا نماد قرارداد" });
  await field.fill("اختيارخ اهرم-16000-1403/09/28");
  await field.press("Enter");
  // 1,900,000 and its fee of 0.103%.
  await expect(figure(page, "حداکثر زیان")).toContainText("۱٬۹۰۱٬۹۵۷");
});

test("a broker's fees apply to each start from a price history", async ({ page }) => {
  const rates = { optionTrade: "0.002", exercise: "0.0007" };
  const expectFees = (kind: string) =>
    expect
      .poll(() => linkedDocument(page))
      .toMatchObject({ kind, underlying: { name: "Sample" }, fees: true, feeRates: rates });
  const days = Array.from({ length: 90 }, (_, day) => {
    const date = new Date(Date.UTC(2024, 9, 1 + day));
    return {
      date,
      row: `Sample,${date.toISOString().slice(0, 10).replaceAll("-", "")},${1000 + 20 * (day % 2)}`,
    };
  });
  // The exchange is closed on Thursdays and Fridays.
  const rows = days.filter(({ date }) => ![4, 5].includes(date.getUTCDay())).map(({ row }) => row);
  await openMarket(page, { fees: { tse: rates } });
  await drop(page, "sample.csv", ["<TICKER>,<DTYYYYMMDD>,<CLOSE>", ...rows, ""].join("\n"));

  await button(page, "ساخت استراتژی با این نوسان‌پذیری").click();
  await expect(page.getByRole("switch", { name: "با کارمزد" })).toBeChecked();
  await expectFees("strategy");

  await page.goto(`${MARKET}?history=Sample`);
  await button(page, "شبیه‌سازی روزانه با این قیمت‌ها").click();
  await expectFees("account");

  // The picker starts from an account without fees, so that it cannot have inherited them.
  await page.goto(openLink(STRADDLE));
  await expect(titled(page, "فروش استرادل")).toBeVisible();
  await page.getByRole("main").getByRole("button", { name: "شبیه‌سازی روزانه" }).click();
  await expect(page).toHaveURL(/#\/account\?.*d=/);
  expect(linkedDocument(page)).toMatchObject({ fees: false });
  await button(page, /^سناریو/).click();
  await button(page, "سابقهٔ واقعی").click();
  await button(page, "شروع شبیه‌سازی با این بازه").click();
  await expectFees("account");
});

test("when the exchange does not answer, the two steps by hand are given", async ({ page, guard }) => {
  guard.allowError(/504/);
  await page.route("**/mock-relay", (route) => route.fulfill({ status: 504 }));
  await openMarket(page, { relay: "mock-relay" });
  await button(page, "دریافت از سایت بورس تهران").click();
  const alert = page.getByRole("alert");
  await expect(alert).toContainText("مهلت");
  await expect(alert.getByRole("listitem")).toHaveCount(2);
  await expect(alert.getByRole("link")).toHaveAttribute("href", /GetInstrumentOptionMarketWatch\/0$/);
});

test("reading runs in a worker, shows progress and can be cancelled", async ({ page }) => {
  await openMarket(page);
  // A worker that reports once and never finishes stands in for a very large file.
  await page.route("**/read.worker*.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "onmessage = () => postMessage({ done: 0.4 })" }),
  );
  const started = page.waitForEvent("worker");
  await drop(page, "board.json", BOARD);
  const stopped = (await started).waitForEvent("close");
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", "0.4");
  await button(page, "انصراف").click();
  await stopped;
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(page.getByRole("alert")).toBeHidden();
});
