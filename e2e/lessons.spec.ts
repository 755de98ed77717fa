import type { Locator } from "@playwright/test";
import { LESSONS } from "../src/course/lessons/catalogue.ts";
import learn from "../src/locales/fa/learn.json" with { type: "json" };
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  PHONE,
  test,
} from "./support/index.ts";
import { finger, keyboard, Learner } from "./support/lesson.ts";

const [{ id: FIRST }] = LESSONS;

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const { id } of LESSONS) {
  test(`${id} is completed by keyboard`, async ({ page }) => {
    await page.goto(`./#/learn/${id}`);
    await new Learner(page, id, keyboard, async (where) => {
      if (where.endsWith("explain")) await expectPersian(page);
    }).complete();
    await page.getByRole("link", { name: learn.lesson.leave }).press("Enter");
    await expect(page.locator(`li > a[href="#/learn/${id}"]`)).toContainText(learn.home.done);
  });
}

test("a lesson ends with a task on the sample market", async ({ page }) => {
  await page.goto("./#/learn/spreads");
  await new Learner(page, "spreads", keyboard).complete();
  await page.getByRole("link", { name: learn.sample.open }).click();
  await expect(page.getByRole("button", { name: /^بازار نمونه/ })).toBeVisible();
  await expect(page.getByRole("table", { name: /^بول کال اسپرد/ })).toContainText("زیان می‌کنید");
});

test("Tab alone leads through an experiment, and the focus follows each phase", async ({ page }) => {
  async function tabTo(target: Locator) {
    await target.waitFor();
    for (
      let left = 25;
      left > 0 && !(await target.evaluate((one) => one === document.activeElement));
      left--
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  }
  await page.goto(`./#/learn/${FIRST}`);
  await tabTo(page.getByRole("button", { name: "۱۰۰٬۰۰۰ ریال" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: learn.lesson.phases.try })).toBeFocused();
  await tabTo(page.getByRole("slider", { name: "قیمت در سررسید", exact: true }));
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press("ArrowRight");
  await tabTo(page.getByRole("button", { name: learn.lesson.next }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: learn.lesson.phases.explain })).toBeFocused();
  await expect(page.getByText("پولی را که روز اول بابت اختیار دادید کم نکرده‌اید")).toBeVisible();
});

test("the home links every lesson and loads none; a lesson loads only itself", async ({ page }) => {
  const loaded = new Set<string>();
  page.on("request", (request) => {
    for (const id of [FIRST, "four-positions", "exercise-into-futures"])
      if (request.url().includes(id)) loaded.add(id);
  });
  await page.goto("./#/learn");
  for (const { id } of LESSONS) await expect(page.locator(`li > a[href="#/learn/${id}"]`)).toBeVisible();
  await expectAccessible(page);
  expect([...loaded]).toEqual([]);
  await page.getByRole("link", { name: learn.home.start }).click();
  await expect(page.getByRole("heading", { name: learn.lesson.phases.predict })).toBeVisible();
  expect([...loaded]).toEqual([FIRST]);
});

test("a lesson resumes after a reload, and takes a sum in tomans", async ({ page }) => {
  await page.addInitScript((id) => {
    if (!localStorage.getItem(`ekhtiar:lesson:${id}`)) localStorage.setItem(`ekhtiar:lesson:${id}`, "3");
  }, FIRST);
  await page.goto(`./#/learn/${FIRST}`);
  const field = page.getByRole("textbox");
  await keyboard.type(field, "۱۲الف");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await field.clear();
  await keyboard.type(field, "۱۰٬۰۰۰ تومان");
  await keyboard.type(field, "۸۲۰۰");
  await expect(page.getByRole("alert")).toContainText("ریال و تومان");
  await keyboard.type(field, "۰");
  await expect(page.getByRole("button", { name: learn.lesson.next })).toBeFocused();
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(page.getByRole("heading", { name: learn.lesson.practice })).toBeVisible();
});

test("any step opens, but a lesson is not over until the skipped ones are done", async ({ page }) => {
  await page.goto(`./#/learn/${FIRST}`);
  await page.getByRole("button", { name: /^مرحلهٔ ۵ از ۵/ }).click();
  for (const name of ["راهنمایی", "راهنمایی", "نمایش پاسخ", learn.lesson.next])
    await page.getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("button", { name: /^مرحلهٔ ۱ از ۵/ })).toHaveAttribute("aria-current", "step");
  await expect(page.getByRole("button", { name: /^مرحلهٔ ۵ از ۵.*انجام‌شده/ })).toBeVisible();
});

test("a link to no lesson says so, over the list", async ({ page }) => {
  await page.goto("./#/learn/__proto__");
  await expect(page.getByRole("alert")).toHaveText(learn.home.missing);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a lesson is completed by touch", async ({ page }) => {
    await page.goto("./#/learn");
    await page.getByRole("link", { name: learn.home.start }).tap();
    await expect(page.getByRole("navigation", { name: "بخش‌های برنامه" })).toBeHidden();
    await new Learner(page, FIRST, finger, async (where) => {
      await expectNoSidewaysScroll(page);
      if (/^(rise|sum|end)/.test(where)) await expectAccessible(page);
    }).complete();
    await page.getByRole("link", { name: "درس بعد" }).tap();
    await expect(page).toHaveURL(new RegExp(`#/learn/${LESSONS[1].id}$`));
    await page.getByRole("link", { name: learn.lesson.leave }).tap();
    await expect(page.getByRole("navigation", { name: "بخش‌های برنامه" })).toBeVisible();
  });
});

test("a question about writing a call is not asked over a buyer's chart", async ({ page }) => {
  const chart = page.getByRole("img", { name: /در سررسید/ });
  await page.goto("./#/learn/margin");
  const guess = page.locator('[data-choices="predictions"] > div > button').first();
  await guess.waitFor();
  await page.waitForLoadState("networkidle");
  await expect(chart).toHaveCount(0);
  await guess.click();
  await expect(chart.first()).toBeVisible();
  await expect(page.getByText("نمودار اکنون خریدار را نشان می‌دهد")).toBeVisible();
});
