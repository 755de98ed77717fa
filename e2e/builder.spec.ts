import {
  chooseBoard,
  drag,
  figure,
  legField,
  legRows,
  ON_ZOB,
  openTab,
  start,
  strikeHandles,
} from "./support/builder.ts";
import {
  DESKTOP,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  openLink,
  PHONE,
  test,
} from "./support/index.ts";

const shortCall = {
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/09/26",
  underlying: { name: "<b>نمونه</b>", price: "500" },
  legs: [{ type: "call", side: "short", count: 1, strike: "500", premium: "30", expiry: "1403/10/26" }],
};

test.use(PHONE);

test("fields take what people type, and bad text leaves the last good chart", async ({ page }) => {
  await page.goto(openLink(shortCall));
  await expect(page.getByText("<b>نمونه</b>").first()).toBeVisible();
  await expect(figure(page, "وجه تضمین لازم")).toContainText("۱۴۰٬۰۰۰");

  await (await legField(page, "۱", /^قیمت اختیار/)).fill("۴ تومان");
  await expect(page.getByText("یعنی ۴۰ ریال")).toBeVisible();
  await expect(figure(page, "حداکثر سود")).toContainText("+۴۰٬۰۰۰");

  await page.getByRole("button", { name: "سررسید و مشخصات دیگر" }).click();
  for (const [label, text, message] of [
    ["قیمت اعمال", "0", /بیشتر از صفر/],
    ["قیمت اعمال", "۲۳-", /منفی/],
    ["قیمت اعمال", "900000000", /هزار برابر/],
    ["تعداد", "۱/۵", /عدد صحیح/],
    ["تعداد", "2000000000", /یک میلیارد/],
    ["سررسید", "1403/09/01", /پیش از تاریخ محاسبه/],
    ["سررسید", "1404/12/30", /روز/],
  ]) {
    const field = await legField(page, "۱", label);
    await field.fill(text);
    await expect(field).toHaveAccessibleDescription(message);
    await expect(field).toHaveValue(text);
    await expect(figure(page, "سربه‌سر در سررسید")).toContainText("۵۴۰");
  }
  await expectPersian(page);
  await expectAccessible(page);
});

test("strikes move by keyboard, premiums follow until typed, and undo walks back", async ({ page }) => {
  await page.goto(ON_ZOB);
  const premium = await legField(page, "۱", /^قیمت اختیار/);
  const atFirst = await premium.inputValue();
  await strikeHandles(page).press("ArrowRight");
  await expect(legRows(page)).toContainText(["۶۰۰", "۶۰۰"]);
  await expect(premium).not.toHaveValue(atFirst);

  await premium.clear();
  await premium.pressSequentially("123");
  await strikeHandles(page).press("End");
  await expect(strikeHandles(page)).toHaveAttribute("aria-valuenow", "1000");
  await expect(premium).toHaveValue("۱۲۳");

  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  await expect(premium).toHaveValue(atFirst);
  await expect(page.getByRole("button", { name: "برگشت" })).toBeDisabled();
  await page.getByRole("button", { name: "انجام دوباره" }).click();
  await expect(strikeHandles(page)).toHaveAttribute("aria-valuenow", "600");
});

test("the crosshair reads both charts, and the table agrees", async ({ page }) => {
  await page.setViewportSize(DESKTOP.viewport);
  await page.goto(openLink(shortCall));
  const result = page.getByRole("slider", { name: /^خواندن سود و زیان/ });
  await expect(result).toHaveAttribute("aria-valuetext", /۵۰۰\sریال.*در سررسید \u200e\+۳۰٬۰۰۰/);
  const margin = page.getByRole("slider", { name: /^خواندن وجه تضمین/ });
  await expect(margin).toHaveAttribute("aria-valuetext", /لازم ۱۴۰٬۰۰۰\sریال$/);
  await expect(page.locator("[data-curve=minimum], [data-curve=initial]")).toHaveCount(0);
  await page.getByRole("switch", { name: /^نمایش وجه تضمین اولیه/ }).check();
  await expect(page.locator("[data-curve=minimum], [data-curve=initial]")).toHaveCount(2);
  await expect(margin).toHaveAttribute("aria-valuetext", /لازم ۱۴۰٬۰۰۰.*اولیه ۱۱۰٬۰۰۰.*حداقل ۹۸٬۰۰۰/);
  await result.press("ArrowRight");
  const price = await result.getAttribute("aria-valuenow");
  expect(Number(price)).toBeGreaterThan(500);
  await expect(margin).toHaveAttribute("aria-valuenow", price);

  await page.getByText("خروجی", { exact: true }).click();
  await page.getByText("جدول عددهای نمودار").click();
  await expect(page.getByRole("row", { name: /قیمت فعلی/ })).toContainText(/۳۰٬۰۰۰.*۱۴۰٬۰۰۰۱۱۰٬۰۰۰۹۸٬۰۰۰/);
});

test("each position without margin says why, and fees can be switched on", async ({ page }) => {
  await page.goto(openLink(shortCall));
  await page.getByRole("switch", { name: "با کارمزد" }).check();
  // 0.103% of 30,000 is 30.9.
  await expect(figure(page, "حداکثر سود")).toContainText("۲۹٬۹۶۹");
  await page.getByRole("button", { name: "افزودن سهم" }).click();
  await openTab(page, "وجه تضمین");
  await expect(page.getByText(/سهام شما مسدود می‌شود/)).toBeVisible();
  await start(page, "خرید اختیار فروش");
  await expect(page.getByText(/اختیاری نفروخته‌اید/)).toBeVisible();
});

test("a practice board lists the ladder, and a pasted symbol adds its leg", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: /^انتخاب دارایی پایه/ }).click();
  await page.getByRole("searchbox").fill("آزمون");
  await page.getByRole("button", { name: /آزمون.* با قیمت دلخواه/ }).click();
  await expect(page.getByLabel("نام دارایی پایه")).toHaveValue("آزمون");
  await page.getByRole("button", { name: "ادامه" }).click();
  await expect(page.getByLabel("قیمت دارایی پایه")).toHaveAccessibleDescription(/وارد نشده/);
  await page.getByLabel("قیمت دارایی پایه").fill("۵۱ هزار");
  await expectAccessible(page, "dialog");
  await page.getByRole("button", { name: "ادامه" }).click();
  await strikeHandles(page).press("ArrowRight");
  await expect(strikeHandles(page)).toHaveAttribute("aria-valuenow", "56000");

  await chooseBoard(page, "زعفران نگین");
  await page.getByRole("button", { name: "افزودن با نام یا نماد قرارداد" }).click();
  await page.getByLabel("نام یا نماد قرارداد", { exact: true }).fill("fsdy01p44000");
  await page.keyboard.press("Enter");
  await expect(await legField(page, "۲", "قیمت اعمال")).toHaveValue("۴۴۰٬۰۰۰");
});

test("the largest position fits a narrow phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const legs = Array.from({ length: 24 }, (_, index) => ({
    ...shortCall.legs[0],
    type: index % 2 ? "put" : "call",
    count: 1e9,
    strike: String(1e15 - index * 1e13),
    premium: "1000000000000",
  }));
  await page.goto(
    openLink({ ...shortCall, underlying: { name: "نام".repeat(60), price: "900000000000000" }, legs }),
  );
  await page.getByRole("button", { name: "افزودن اختیار خرید" }).click();
  await expect(page.getByRole("alert")).toContainText("حداکثر ۲۴ پایه");
  await expectNoSidewaysScroll(page);
  await expectPersian(page);
});

const holding = (side: string, legs: [type: string, strike: number, premium: number][], price = 500) =>
  openLink({
    ...shortCall,
    underlying: { name: "نمونه", price: String(price) },
    legs: legs.map(([type, strike, premium]) => ({
      ...shortCall.legs[0],
      side,
      type,
      strike: String(strike),
      premium: String(premium),
    })),
  });

test("close break-evens are labelled outwards, and a margin call's label keeps off its line", async ({
  page,
}) => {
  await page.goto(
    holding(
      "short",
      [
        ["call", 16000, 1217],
        ["put", 16000, 1029],
      ],
      16570,
    ),
  );
  const boxOf = (text: string | RegExp) =>
    page.locator("svg text").filter({ hasText: text }).first().boundingBox();
  const [low, high] = [await boxOf("۱۳٬۷۵۴"), await boxOf("۱۸٬۲۴۶")];
  const dots = page.locator("circle[class*=breakEven]");
  expect(low.x + low.width).toBeLessThan((await dots.first().boundingBox()).x + 8);
  expect(high.x).toBeGreaterThan((await dots.last().boundingBox()).x);
  await openTab(page, "وجه تضمین");
  const call = await page.locator("path[class*=_call_]").first().boundingBox();
  expect((await boxOf(/^کال‌مارجین/)).x).toBeGreaterThan(call.x + call.width / 2);
});

for (const count of [6, 24]) {
  test(`the handles of ${count} strikes do not cover one another, and name their strike in use`, async ({
    page,
  }) => {
    await page.goto(
      holding(
        "long",
        Array.from({ length: count }, (_, index) => ["call", 1200 + 100 * index, 10]),
        2000,
      ),
    );
    const handles = strikeHandles(page);
    await expect(handles).toHaveCount(count);
    const boxes = await handles.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    for (const [index, { left }] of boxes.slice(1).entries())
      expect(left).toBeGreaterThanOrEqual(boxes[index].right);
    await handles.nth(3).focus();
    await expect(handles.nth(3).getByText("۱٬۵۰۰")).not.toHaveCSS("font-size", "0px");
  });
}

test("on a narrow phone a long figure stays whole, and a wide table shows that it goes on", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(openLink({ ...shortCall, legs: [{ ...shortCall.legs[0], count: 999_999_999 }] }));
  const digits = figure(page, "وجه تضمین لازم").getByText("۱۳۹٬۹۹۹٬۹۹۹٬۸۶۰٬۰۰۰");
  await expect.poll(() => digits.evaluate((span) => span.getClientRects().length)).toBe(1);

  await page.getByText("خروجی", { exact: true }).click();
  await page.getByText("جدول عددهای نمودار").click();
  const table = page.locator("section:has(> table)");
  await expect(table).toHaveAttribute("data-more-left");
  await expect(table).not.toHaveCSS("mask-image", "none");
  await table.evaluate((scroller) => scroller.scrollTo(-scroller.scrollWidth, 0));
  await expect(table).toHaveAttribute("data-more-right");
  await expect(table).not.toHaveAttribute("data-more-left");
});

test("a held handle stays under the finger, and returns to its strike when let go short of the next", async ({
  page,
}) => {
  await page.goto(openLink(shortCall));
  const handle = strikeHandles(page);
  const left = async () => (await handle.boundingBox()).x;
  const atRest = await left();
  await drag(page, handle, 20, () => expect.poll(left).toBeCloseTo(atRest + 20, 0));
  await expect.poll(left).toBe(atRest);
});
