import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  PHONE,
  test,
} from "./support/index.ts";

test.use(PHONE);

test("the glossary is searched in either language, and a term opens in place", async ({ page }) => {
  await page.goto("./#/rules");
  const search = page.getByRole("searchbox");
  const first = page.locator("dfn").first();
  await search.fill("margin call");
  await expect(first).toHaveText("کال‌مارجین");
  for (const [typed, headword] of [
    ["راهبرد", "استراتژی"],
    ["لگ", "پایه"],
    ["قیمت اختیار", "پریمیوم"],
    ["اخطاریه", "کال‌مارجین"],
  ]) {
    await search.fill(typed);
    await expect(first).toHaveText(headword);
  }
  await search.fill("سر به سر");
  await expect(first).toHaveText("سربه‌سر");
  await search.fill("<b>چیزی</b>");
  await expect(page.getByRole("status")).toContainText("<b>چیزی</b>");

  await search.fill("نکول");
  const term = page.getByRole("button", { name: "خسارت" });
  await term.press("Enter");
  await expect(page.getByRole("dialog", { name: "خسارت" })).toContainText("Penalty");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(term).toBeFocused();
});

test("a term within a meaning opens in the same sheet, with a way back", async ({ page }) => {
  await page.goto("./#/learn/right-and-obligation");
  await page.getByRole("button", { name: "اختیار خرید", exact: true }).tap();
  await page.getByRole("dialog").getByRole("button", { name: "موقعیت خرید" }).tap();
  await page.getByRole("dialog", { name: "موقعیت خرید" }).getByRole("button", { name: "بازگشت" }).tap();
  await expect(page.getByRole("dialog", { name: "اختیار خرید" })).toBeVisible();
});

test("a specification has twenty items, and two rulebooks stand side by side in the link", async ({
  page,
}) => {
  await page.goto("./#/rules?tab=specification&rulebook=unknown");
  await expect(page.getByRole("heading", { level: 2 })).toHaveCount(20);
  await page.getByLabel("مقایسه با").selectOption("ime-saffron-1401");
  await page.reload();
  await expect(page.locator("dt", { hasText: "مبنای خسارت" }).locator("..")).toContainText(
    /متفاوت.*۱۴۰۵.*ارزش اعمال.*برگرفته از ضوابط.*ارزش قرارداد آتی.*متن رسمی/,
  );
  // TSE's later notices print no hour for requests, which is not to say that there is no deadline.
  await expect(page.locator("dt", { hasText: "مهلت درخواست" }).locator("..")).toContainText(
    /در منابع ما نیامده.*۱۵ دقیقه/,
  );
  await expectPersian(page);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await page.getByLabel("مقایسه با").selectOption("tse-1403");
  await page.getByRole("switch").check();
  // The two rulebooks round alike, and differ in the base of B, the offsets and the band.
  await expect(page.locator("dt")).toHaveText([
    /^مبنای ضریب B/,
    /^تخفیف خرید پروانه/,
    /^تخفیف اسپرد/,
    /^تخفیف استرادل و استرانگل/,
    /^انتخاب ترکیب‌ها/,
    /^دامنهٔ نوسان دارایی پایه/,
  ]);
  await expect(page.getByText(/^متن رسمی «بورس تهران ۱۴۰۵» در دست نیست/)).toBeVisible();
});

test("the misprints are listed with their corrections", async ({ page }) => {
  await page.goto("./#/rules?tab=misprints");
  await expect(page.getByRole("article")).toHaveCount(7);
  await expect(page.getByRole("article").first()).toContainText(/۲٬۹۳۰٬۰۰۰.*۲٬۹۹۳٬۰۰۰/);
  await page.getByRole("tab", { name: "منابع" }).tap();
  await expectPersian(page);
  await expectAccessible(page);
});

test("each tab, and the configurator, passes axe at 360 px", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const [route, text] of [
    ["rules", "زعفران نگین"],
    ["rules?tab=specification", "ضریب گرد کردن"],
    ["rules?tab=misprints", "چاپ‌شده"],
    ["rules?tab=sources", "نشان هر قاعده"],
    ["embed", "پیش‌نمایش زنده"],
  ]) {
    await page.goto(`./#/${route}`);
    await expect(page.getByRole("main")).toContainText(text);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  }
});

test("the terms in a figure's working open over it, on any screen", async ({ page }) => {
  await page.goto("./#/build");
  await page.getByRole("button", { name: /^سربه‌سر در سررسید.*این عدد از کجا آمد/ }).tap();
  const working = page.getByRole("dialog", { name: /این عدد از کجا آمد/ });
  const term = working.getByRole("button", { name: "قیمت اعمال", exact: true });
  await term.press("Enter");
  await expect(page.getByRole("dialog", { name: "قیمت اعمال" })).toContainText("Strike");
  await page.keyboard.press("Escape");
  await expect(term).toBeFocused();
});
