import type { Locator, Page } from "@playwright/test";
import { generate } from "../../src/course/exercises/generate.ts";
import type { Exercise, ExerciseAnswer } from "../../src/course/exercises/problem.ts";

export function button(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole("button", { name, exact: true });
}

/** Gives an answer through the question's own controls, and submits it. `scope` is a page or a frame's body. */
export async function answer(
  scope: Page | Locator,
  { name, task }: Exercise,
  given: ExerciseAnswer,
): Promise<void> {
  const form = scope.locator(`form[data-exercise="${name}"]`);
  const [first] = given;
  if (task.form === "figure") {
    await form.getByRole("textbox").fill(Math.abs(first).toLocaleString("fa-IR"));
    if (task.unit === "result") await form.getByRole("radio", { name: first < 0 ? "زیان" : "سود" }).check();
  }
  if (task.form === "choice") await form.getByRole("radio").nth(first).check();
  for (const [index, part] of given.entries()) {
    if (task.form === "order") await form.locator("[aria-pressed]").nth(part).click();
    if (task.form === "allocate") await form.getByRole("slider").nth(index).fill(String(part));
    if (task.form === "build" && part !== 0) {
      await form
        .locator("[aria-pressed]")
        .nth(2 * index + (part > 0 ? 0 : 1))
        .click();
    }
    if (task.form === "draw") {
      await form.getByRole("slider").nth(index).focus();
      for (let row = 0; row < Math.abs(part); row++)
        await form.page().keyboard.press(part > 0 ? "ArrowUp" : "ArrowDown");
    }
  }
  await form.locator("[type=submit]").click();
}

/** The seed of the exam or assignment that this browser last began. */
export function sittingSeed(page: Page): Promise<number> {
  return page.evaluate(
    () => JSON.parse(localStorage.getItem("ekhtiar:draft:progress") ?? "").sittings.pop().seed,
  );
}

/** Clicks, and gives the file that the click saves. */
export async function saved(control: Locator): Promise<{ name: string; mimeType: string; buffer: Buffer }> {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  const buffer = Buffer.concat(await (await download.createReadStream()).toArray());
  return { name: download.suggestedFilename(), mimeType: "application/octet-stream", buffer };
}

/** A question's exercise, as a page deals it on the tests' day. */
export const dealt = (question) => generate(question, "1405/10/05");
