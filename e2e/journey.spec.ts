import { chooseBoard, drag, figure, legField, openTab, start, strikeHandles } from "./support/builder.ts";
import { expect, expectAccessible, expectSound, SIZES, test } from "./support/index.ts";

// Short straddles at typed premiums, so that every figure below can be worked out from the rules.
const BOARDS = [
  {
    name: "خودرو",
    draggedTo: "2800",
    premiums: ["250", "120"],
    // Call: 490,000 goes up to 500,000, plus 250,000. The put needs less, so only its 120,000 is added.
    required: "۸۷۰٬۰۰۰",
    working: ["۲۰٪", "۴۹۰٬۰۰۰", "۵۰۰٬۰۰۰", "حساب‌های واقعی کارگزاری"],
    finalPrice: "۳۰۰۰",
    // 370,000 − (3,000 − 2,400) × 1,000, less 382 to trade, 1,200 on exercise and 12,000 in tax.
    result: "−۲۴۳٬۵۸۲",
  },
  {
    name: "زعفران نگین",
    draggedTo: "440000",
    premiums: ["۱٬۵۰۰٬۰۰۰", "۱۴۰ هزار تومان"],
    // 2 × 20% × 410,000 × 100, plus both premiums.
    required: "۱۹٬۳۰۰٬۰۰۰",
    working: ["۲۰٪", "۸٬۲۰۰٬۰۰۰", "اطلاعیهٔ زعفران"],
    finalPrice: "۴۳۰/۰۰۰",
    // 2,900,000 − (430,000 − 410,000) × 100, less 2,320 to trade and 0.14% of 43,000,000.
    result: "+۸۳۷٬۴۸۰",
  },
];

for (const [size, options] of SIZES) {
  test.describe(size, () => {
    test.use({ ...options, colorScheme: size === "phone" ? "light" : "dark" });

    for (const board of BOARDS) {
      test(`a newcomer takes a straddle on ${board.name} through expiry`, async ({ page, browser }) => {
        await page.goto("./");
        await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
        await expect(page.getByRole("heading", { level: 1 })).toHaveText("خرید اختیار خرید");
        await start(page, "خرید استرادل");
        if (board.name !== "خودرو") await chooseBoard(page, board.name);

        const curve = page.locator("[data-curve=expiry]");
        await expect(page.getByRole("dialog")).toHaveCount(0);
        const atRest = await curve.getAttribute("points");
        await drag(page, strikeHandles(page), size === "phone" ? 62 : 170, () =>
          expect(curve).not.toHaveAttribute("points", atRest),
        );
        await expect(strikeHandles(page)).toHaveAttribute("aria-valuenow", board.draggedTo);

        await start(page, "فروش استرادل");
        if (size === "phone") await openTab(page, "وجه تضمین");
        await expect(page.locator("[data-curve=required]")).toBeVisible();
        await expect(page.getByText(/کال‌مارجین .* می‌گیرید/)).toBeVisible();
        await (await legField(page, "۱", /^قیمت اختیار/)).fill(board.premiums[0]);
        await (await legField(page, "۲", /^قیمت اختیار/)).fill(board.premiums[1]);
        await expect(figure(page, "وجه تضمین لازم")).toContainText(board.required);
        await expectSound(page);

        await figure(page, "وجه تضمین لازم").click();
        for (const text of [...board.working, "ملاک"])
          await expect(page.getByRole("dialog")).toContainText(text);
        await expectAccessible(page, "dialog");
        await page.keyboard.press("Escape");

        await page.getByRole("button", { name: "شبیه‌سازی سررسید" }).click();
        await page.getByRole("textbox", { name: "قیمت در سررسید", exact: true }).fill(board.finalPrice);
        const next = page.getByRole("button", { name: "مرحلهٔ بعد" });
        const sentence = page.getByRole("region", { name: "نمایش سررسید" }).getByRole("status");
        await expect(sentence).toContainText("مرحلهٔ ۱ از");
        while (!(await sentence.innerText()).includes("سود و زیان نهایی")) {
          const said = await sentence.textContent();
          await next.click();
          await expect(sentence).not.toHaveText(said);
        }
        await expect(sentence).toContainText("کارمزد اعمال");
        await expect(page.locator('[data-line="expiry.ledgerResult"]')).toContainText(board.result);
        await expectSound(page);

        await page.getByRole("button", { name: "اشتراک‌گذاری" }).click();
        const link = await page.getByRole("textbox", { name: "لینک" }).inputValue();
        const friend = await browser.newPage({ viewport: options.viewport, serviceWorkers: "block" });
        await friend.goto(link);
        await expect(friend.locator('[data-line="expiry.ledgerResult"]')).toContainText(board.result);
        await friend.getByRole("button", { name: "بازگشت به ساخت استراتژی" }).click();
        await expect(figure(friend, "وجه تضمین لازم")).toContainText(board.required);
        await friend.close();
      });
    }
  });
}
