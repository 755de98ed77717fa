import { readFileSync } from "node:fs";
import { figure, openLeg, start } from "./support/builder.ts";
import { linkedDocument } from "./support/documents.ts";
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  openLink,
  PHONE,
  test,
} from "./support/index.ts";

test.use(PHONE);

const leg = (type, side, count, strike, premium) => ({
  type,
  side,
  count,
  strike,
  premium,
  expiry: "1405/10/23",
});
const strategy = (price, legs, more = {}) => ({
  kind: "strategy",
  version: 1,
  rulebook: "tse-1405",
  date: "1405/10/05",
  underlying: { price },
  legs,
  ...more,
});
const expectLinked = (page, document) => expect.poll(() => linkedDocument(page)).toMatchObject(document);

test("a position, an account and a scenario start today under the current rules, on the site's calendar", async ({
  page,
}) => {
  await page.route("**/config.json", (route) =>
    route.fulfill({ json: { holidays: ["1405/10/22", "1405/11/14"] } }),
  );
  await page.goto("./");
  // خودرو expires on the second Wednesday, which this site says is a holiday.
  await expectLinked(page, {
    rulebook: "tse-1405",
    date: "1405/10/05",
    fees: true,
    board: { expiry: "1405/11/13" },
  });
  await openLeg(page, "۱");
  await expect(page.getByText(/^ضخود۱۱[۰-۹]{2}$/)).toBeVisible();
  await expect(page.getByText(/نمونه‌اند و قیمت بازار نیستند/)).toBeVisible();

  await page.goto("./#/account");
  const holidays = expect.arrayContaining(["1405/10/16", "1405/10/22"]);
  await expectLinked(page, {
    kind: "account",
    rulebook: "tse-1405",
    date: "1405/10/05",
    band: "0.03",
    holidays,
  });

  await page.goto("./#/expiry");
  await expectLinked(page, { kind: "expiry", rulebook: "tse-1405", date: "1405/10/23" });
  await expect(page.getByRole("button", { name: /تسویهٔ نقدی ۲۱ دی/ })).toBeVisible();
});

test("an example of an earlier day stays as it was stored, and a new start is of today", async ({ page }) => {
  const board = { kind: "practice", expiry: "1405/08/13", example: "khodro" };
  const legs = [{ ...leg("call", "long", 1, "2400", "200"), expiry: board.expiry, priceSource: "model" }];
  await page.goto(
    openLink(
      strategy("2450", legs, { date: "1405/07/20", board, underlying: { name: "خودرو", price: "2450" } }),
    ),
  );
  await expect(page.getByText("این مثال مربوط به ۲۰ مهر ۱۴۰۵ است.")).toBeVisible();
  await start(page, "فروش استرادل");
  await expectLinked(page, {
    date: "1405/10/05",
    legs: [{ expiry: "1405/11/14" }, { expiry: "1405/11/14" }],
  });
  await page.getByRole("button", { name: "برگشت" }).click();
  await page.getByRole("button", { name: "رفتن به تابلوی امروز" }).click();
  await expectLinked(page, {
    date: "1405/10/05",
    legs: [{ type: "call", side: "long", expiry: "1405/11/14" }],
  });
});

test("the margin's working lists the groups, what each saves, and the broker's delay", async ({ page }) => {
  const legs = [
    leg("call", "long", 11, "360", "44"),
    leg("call", "short", 21, "380", "38"),
    leg("call", "long", 10, "400", "29"),
  ];
  await page.goto(openLink(strategy("380", legs)));
  await figure(page, "وجه تضمین لازم").click();
  // Alone, each written call needs 80,000 + 38,000.
  const groups = page.getByRole("dialog").getByRole("listitem");
  await expect(groups.filter({ hasText: "خرید پروانه" })).toContainText(/۲۰ قرارداد فروشِ.*۲٬۳۶۰٬۰۰۰/);
  await expect(groups.filter({ hasText: "اسپرد" })).toContainText("۱۱۸٬۰۰۰");
  await expect(page.getByRole("dialog")).toContainText("ممکن است کارگزار مبلغ بیشتری مسدود کند");
  await expectPersian(page);
  await expectAccessible(page, "dialog");
});

test("a best result that costs turn into a loss says so", async ({ page }) => {
  const shares = { type: "underlying", side: "long", count: 10_000, price: "20000" };
  await page.goto(openLink(strategy("20000", [shares, leg("call", "short", 10, "18000", "2060")])));
  // after-costs.test.ts works this out.
  await expect(figure(page, "حداکثر سود")).toContainText(/۶۰۰٬۰۰۰.*پس از هزینه‌ها.*−۱٬۱۵۳٬۶۱۸/);
  await expectNoSidewaysScroll(page);
});

test("a buyer who has not asked is told what lapses, by when, and the other way out", async ({ page }) => {
  await page.goto(
    openLink({
      ...{ kind: "expiry", version: 1, rulebook: "tse-1405", date: "1407/02/20", underlying: { price: 700 } },
      series: [{ id: "C", type: "call", strike: 500 }],
      accounts: [{ id: "sara" }, { id: "babak" }],
      trades: [{ series: "C", buyer: "sara", seller: "babak", count: 1000 }],
    }),
  );
  await expect(page.getByText(/تعطیلات قمری ۱۴۰۷ در تقویم برنامه نیست/)).toBeVisible();
  await page.getByRole("tab", { name: "برای سررسید چه لازم دارم؟" }).click();
  await expect(page.getByRole("alert")).toContainText(/۲۰۰٬۰۰۰٬۰۰۰.*۲۰ اردیبهشت ۱۴۰۷.*بفروشید/);
  await expectAccessible(page);
});

test("an account stored before the margin was corrected opens, and says what changed", async ({ page }) => {
  await page.goto(
    openLink(JSON.parse(readFileSync("src/testing/frozen/account-before-correction.json", "utf8"))),
  );
  await expect(page.getByText(/فرمول وجه تضمین از زمان ذخیرهٔ این حساب اصلاح شده/)).toBeVisible();
  await page.getByRole("slider", { name: "انتخاب روز" }).press("End");
  await expect(page.getByRole("region", { name: "پایان دوره" })).toBeVisible();
});
