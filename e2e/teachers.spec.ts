import { questionsOf } from "../src/course/assignments/assignment.ts";
import { readAssignment } from "../src/course/assignments/format.ts";
import { STRADDLE } from "../src/course/exercises/testing/fixtures.ts";
import { answer, button, dealt, saved, sittingSeed } from "./support/answering.ts";
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  openLink,
  PHONE,
  test,
} from "./support/index.ts";

const TITLE = "<i>آزمونک</i> & یک";

test("an assignment goes from its teacher to two learners, and comes back as a class table", async ({
  page,
  browser,
}) => {
  await page.goto("./#/learn/teachers");
  await page.getByLabel("عنوان تکلیف").fill(TITLE);
  await page.locator("summary", { hasText: "وجه تضمین" }).click();
  await page.getByLabel("کال‌مارجین", { exact: true }).check();
  await page.getByLabel("لینک موقعیت یا سناریو").fill(openLink(STRADDLE));
  await button(page, "افزودن").click();
  await page.getByLabel("تعداد پرسش").fill("۲");
  await expect(page.getByText("این آزمون مراقب ندارد")).toBeVisible();
  await expectAccessible(page);
  const file = await saved(button(page, "فایل تکلیف"));
  const assignment = readAssignment(JSON.parse(String(file.buffer)));
  await button(page, "کد کیوآر").click();
  await expect(page.getByRole("img", { name: "کد کیوآر" })).toBeVisible();
  await page.keyboard.press("Escape");
  await button(page, "لینک").click();
  await expect(page.getByRole("dialog")).toContainText("با عددهای خودش");
  const link = await page.getByRole("dialog").getByRole("textbox").inputValue();

  const results = [];
  let message = "";
  const seeds = new Set();
  for (const [name, byLink] of [
    ["سارا", true],
    ["=1+1", false],
  ] as const) {
    const learner = await browser.newPage(PHONE);
    await learner.goto(byLink ? link : link.replace(/\?.*/, ""));
    if (!byLink) await learner.locator("input[type=file]").setInputFiles(file);
    await expect(learner.getByRole("heading", { level: 1 })).toHaveText(TITLE);
    await learner.getByRole("textbox").fill(name);
    await button(learner, "شروع پرسش‌ها").click();
    const seed = await sittingSeed(learner);
    seeds.add(seed);
    const [call, own] = questionsOf(assignment, { seed, version: 2 }).map(dealt);
    await answer(learner, call, byLink ? call.right : call.distractors[0].answer);
    await button(learner, "بعدی").click();
    await answer(learner, own, own.right);
    await button(learner, "بعدی").click();
    await button(learner, "پایان و دیدن نتیجه").click();
    await expectNoSidewaysScroll(learner);
    if (byLink) {
      await button(learner, "لینک نتیجه").click();
      await expect(learner.getByRole("dialog")).toContainText("فقط برای مدرس");
      message = `سلام استاد ${await learner.getByRole("dialog").getByRole("textbox").inputValue()} ممنون`;
    } else results.push(await saved(button(learner, "دریافت فایل نتیجه")));
    await learner.close();
  }
  expect(seeds.size).toBe(2);

  const [first] = results;
  const damaged = { ...first, name: "damaged.json", buffer: first.buffer.subarray(0, 99) };
  const foreign = {
    ...first,
    name: "foreign.json",
    buffer: Buffer.from(String(first.buffer).replace('"passMark":70', '"passMark":1')),
  };
  await page.goto("./#/learn/class");
  await page.getByLabel("لینک‌های نتیجه").fill(message);
  await button(page, "افزودن").click();
  await page
    .getByRole("region", { name: "انتخاب فایل‌های نتیجه" })
    .locator("input[type=file]")
    .setInputFiles([damaged, foreign, ...results]);
  await expect(page.getByRole("row", { name: /سارا/ })).toContainText("۱۰۰قبول");
  await expect(page.getByRole("row", { name: /سارا/ })).not.toContainText("۰ از ۰");
  await expect(page.getByRole("row", { name: /=1\+1/ })).toContainText("۵۰مردود");
  await expect(page.getByRole("row", { name: /^وجه تضمین/ })).toContainText("۱ از ۲");
  await expect(page.getByRole("alert").getByRole("listitem")).toHaveText([
    /^damaged.json: ./,
    "foreign.json: نتیجهٔ تکلیف دیگری است.",
  ]);
  await expectAccessible(page);
  await expectPersian(page);
  const csv = String((await saved(button(page, "دریافت برای اکسل"))).buffer);
  expect(csv).toMatch(
    /\r\n"'=1\+1",50,"مردود",0,1,"[\d/]+",100,0\r\n"سارا",100,"قبول",0,1,"[\d/]+",100,100\r\n$/,
  );
});

test("a worksheet prints with its key, and another version has other numbers", async ({ page }) => {
  const kinds = [
    "obligation",
    "premium-cost",
    "draw-payoff",
    "match-curve",
    "expiry-order",
    "who-is-assigned",
  ];
  const assignment = readAssignment({ kind: "assignment", version: 1, kinds, count: 6 });
  const costIn = (version: number): string =>
    dealt(questionsOf(assignment, { seed: version, version: 1 })[1]).right[0].toLocaleString("fa-IR");
  await page.goto(openLink(assignment));
  await expect(page).toHaveURL(/learn\/assignment/);
  await page.goto(page.url().replace("assignment", "worksheet"));
  const key = page.locator("section", { hasText: "پاسخ‌نامهٔ «" });
  await expect(key).toContainText(costIn(1));
  await button(page, "نسخهٔ بعدی").click();
  await expect(key).toContainText(costIn(2));
  await expectAccessible(page);
  await expectPersian(page);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(key).toHaveCSS("break-before", "page");
});

test("a scenario that makes no fair question is refused with its reason", async ({ page }) => {
  await page.goto("./#/expiry");
  await button(page, "سناریوها").click();
  await page.getByRole("dialog").getByText("تخصیص تصادفی", { exact: true }).click();
  await expect(page).toHaveURL(/d=/);
  await page.goto("./#/learn/teachers");
  await button(page, "سناریوی فعلی من").click();
  await expect(page.getByText("نتیجهٔ تخصیص تصادفی را نمی‌توان دستی حساب کرد")).toBeVisible();
});
