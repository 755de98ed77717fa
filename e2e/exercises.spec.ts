import type { Page } from "@playwright/test";
import type { ExerciseKind } from "../src/course/exercises/catalogue.ts";
import type { Exercise } from "../src/course/exercises/problem.ts";
import { examOf, roundOf } from "../src/course/exercises/rounds.ts";
import { answer, button, dealt, saved, sittingSeed } from "./support/answering.ts";
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  expectPersian,
  PHONE,
  test,
} from "./support/index.ts";

test.use(PHONE);

async function play(page: Page, kinds: ExerciseKind[], seed = 1): Promise<Exercise[]> {
  // A link that names no generator was shared from the first release, and keeps its questions.
  await page.goto(`./#/learn/practice?of=${kinds}&seed=${seed}`);
  return roundOf(
    kinds.map((kind) => [kind]),
    { seed, version: 1 },
  ).map(dealt);
}

test("a round is played in every form but typing, and ends in its score", async ({ page }) => {
  const round = await play(page, [
    "obligation",
    "draw-strategy",
    "match-curve",
    "expiry-order",
    "who-is-assigned",
  ]);
  for (const [index, exercise] of round.entries()) {
    await expect(page.locator(`[data-exercise="${exercise.name}"]`)).toBeVisible();
    await expectAccessible(page, "form");
    await expectNoSidewaysScroll(page);
    await answer(page, exercise, exercise.right);
    await expect(page.getByText("درست است.", { exact: true })).toBeVisible();
    await expectPersian(page);
    await button(page, index < 4 ? "بعدی" : "پایان دور").press("Enter");
  }
  await expect(page.getByRole("heading", { name: "بی‌نقص!" })).toBeFocused();
});

test("a wrong figure is diagnosed, hints lead to the working, and the skill comes back for review", async ({
  page,
  browser,
}) => {
  const [cost] = await play(page, ["premium-cost"]);
  const field = page.getByRole("textbox", { name: "پاسخ شما" });
  await field.fill("۱۲الف");
  await field.press("Enter");
  await expect(page.getByText("بخشی از عدد نیست")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await answer(page, cost, [cost.right[0] / 10]);
  await expect(page.getByRole("alert")).toContainText("تومان را جای ریال گرفته‌اید");
  await field.fill(`${(cost.right[0] / 10).toLocaleString("fa-IR")} تومان`);
  await field.press("Enter");
  await button(page, "بعدی").click();
  for (const name of ["راهنمایی", "راهنمایی", "نمایش پاسخ"]) await button(page, name).click();
  await expect(page.getByText("پاسخ درست:")).toBeVisible();
  await expect(page.getByText("قیمت اختیار برای هر سهم")).toBeVisible();
  // The lesson's link lies under the buttons until it takes the focus.
  const lesson = page.locator('a[href="#/learn/right-and-obligation"]');
  await lesson.focus();
  const [link, next] = [await lesson.boundingBox(), await button(page, "بعدی").boundingBox()];
  expect(link.y + link.height).toBeLessThanOrEqual(next.y);
  await expectAccessible(page);

  await page.goto("./#/learn/review");
  await expect(page).toHaveURL(/of=contracts/);
  await expect(page.locator("[data-exercise=premium-cost], [data-exercise=read-name]")).toBeVisible();

  await page.goto("./#/learn/progress");
  const file = await saved(button(page, "دریافت فایل پیشرفت"));
  const other = await browser.newPage();
  await other.goto(page.url());
  await other.locator("input[type=file]").setInputFiles({ ...file, buffer: file.buffer.subarray(0, 40) });
  await expect(other.getByRole("alert")).toContainText("پیشرفت شما تغییری نکرده است");
  await other.locator("input[type=file]").setInputFiles(file);
  await expect(other.getByRole("link", { name: /خواندن قرارداد/ })).toContainText("۰ درست از ۲ پاسخ");
  await other.close();
});

test("the payoff line is drawn in one stroke of a finger", async ({ page }) => {
  const [{ right }] = await play(page, ["draw-payoff"]);
  const handles = page.getByRole("slider");
  const centre = async (index: number) => {
    const { x, y, width, height } = (await handles.nth(index).boundingBox()) ?? {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
    return { x: x + width / 2, y: y + height / 2 };
  };
  await handles.first().press("PageUp");
  const [raised, level] = [await centre(0), await centre(1)];
  const rowHeight = (level.y - raised.y) / 4;
  const touch = await page.context().newCDPSession(page);
  for (const column of [0, 2, 4]) {
    const touchPoints = [
      { x: raised.x + column * (level.x - raised.x), y: level.y - right[column] * rowHeight },
    ];
    await touch.send("Input.dispatchTouchEvent", {
      type: column === 0 ? "touchStart" : "touchMove",
      touchPoints,
    });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await button(page, "بررسی").click();
  await expect(page.getByText("درست است.", { exact: true })).toBeVisible();
});

test("the final exam survives a reload, and prints its result alone", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("./#/learn/exam");
  await page.getByRole("textbox").fill("<b>سارا</b>");
  await button(page, "شروع آزمون").click();
  const exam = examOf({ seed: await sittingSeed(page), version: 2 }).map(dealt);
  for (const exercise of exam.slice(0, 6)) await answer(page, exercise, exercise.right);
  await page.reload();
  await expect(page.getByText("۷ از ۲۲")).toBeVisible();
  for (const _ of exam.slice(6)) await button(page, "رد شدن از پرسش").click();
  await expect(page.getByText("۱۶ پرسش بی‌پاسخ")).toBeVisible();
  await button(page, "پایان و دیدن نتیجه").click();
  await expectAccessible(page);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("۶ پاسخ درست از ۲۲ پرسش: نمرهٔ ۲۷ از ۱۰۰")).toBeVisible();
  await expect(page.getByText("<b>سارا</b>")).toBeVisible();
  await expect(page.getByRole("row", { name: /ارزش اختیار/ })).toContainText("۲ از ۲");
  await expect(page.getByRole("button")).toHaveCount(0);
  const pdf = await page.pdf({ format: "A4", margin: { top: "1cm", bottom: "1cm" } });
  expect(String(pdf).match(/\/Type \/Page\b/g)).toHaveLength(1);
});
