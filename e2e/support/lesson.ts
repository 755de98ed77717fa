import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Control, ControlValue, Experiment, Lesson, Working } from "../../src/course/lessons/lesson.ts";
import { shuffled } from "../../src/course/lessons/order.ts";
import learn from "../../src/locales/fa/learn.json" with { type: "json" };

/** An input method for operating the page. */
export interface Hand {
  press(target: Locator): Promise<void>;
  /** Moves a slider to a value, or to one of its ends. */
  slide(slider: Locator, to: number | "start" | "end"): Promise<void>;
  type(field: Locator, text: string): Promise<void>;
}

export const keyboard: Hand = {
  press: (target) => target.press("Space"),
  async slide(slider, to) {
    if (typeof to === "string") return slider.press(to === "start" ? "Home" : "End");
    const value = () =>
      slider.evaluate((element: HTMLInputElement) => Number(element.ariaValueNow ?? element.value));
    const step = Number(await slider.getAttribute("step"));
    for (let now = await value(); now !== to; now = await value()) {
      const presses = step ? Math.round(Math.abs(to - now) / step) : 1;
      await slider.focus();
      for (let left = presses; left > 0; left--)
        await slider.page().keyboard.press(now < to ? "ArrowRight" : "ArrowLeft");
      await expect.poll(value).not.toBe(now);
    }
  },
  async type(field, text) {
    await field.pressSequentially(text);
    await field.press("Enter");
  },
};

/** Taps alone: a slider is set by a tap on its track. */
export const finger: Hand = {
  press: (target) => target.tap(),
  async slide(slider, to) {
    const { min, max, width, height } = await slider.evaluate((input: HTMLInputElement) => ({
      min: Number(input.min),
      max: Number(input.max),
      width: input.clientWidth,
      height: input.clientHeight,
    }));
    const wanted = to === "start" ? min : to === "end" ? max : to;
    const thumb = 24;
    await slider.tap({
      position: { x: thumb / 2 + ((wanted - min) / (max - min)) * (width - thumb), y: height / 2 },
    });
    await expect(slider).toHaveValue(String(wanted));
  },
  async type(field, text) {
    await field.tap();
    await field.fill(text);
    await field.page().getByRole("button", { name: learn.lesson.check }).tap();
  },
};

const persian = (text: string) => text.replace(/\d/g, (digit) => "۰۱۲۳۴۵۶۷۸۹"[Number(digit)]);

/** A learner who makes a mistake in each kind of answer before giving the right one. */
export class Learner {
  private readonly text;
  private readonly lesson: Locator;

  constructor(
    page: Page,
    private readonly id: string,
    private readonly hand: Hand,
    /** Called wherever the learner would stop and read. */
    private readonly look: (where: string) => Promise<void> = async () => {},
  ) {
    this.text = JSON.parse(readFileSync(`src/locales/fa/lessons/${id}.json`, "utf8")).steps;
    this.lesson = page.locator(`[data-lesson="${id}"]`);
  }

  async complete() {
    const { lesson }: { lesson: Lesson } = await import(`../../src/course/lessons/content/${this.id}.ts`);
    for (const step of lesson.steps) {
      if (step.kind === "experiment") await this.experiment(step);
      else if (step.kind === "question") await this.explain(step.id);
      else if (step.kind === "working") await this.work(step);
      else await this.practise();
      await this.goOn();
    }
    await expect(this.lesson.getByRole("heading", { name: learn.lesson.recap })).toBeFocused();
    await this.look("end");
  }

  private get next() {
    return this.lesson.getByRole("button", { name: learn.lesson.next, exact: true });
  }

  private get scrubber() {
    return this.lesson.getByRole("slider", { name: /^انتخاب (مرحله|روز)$/ });
  }

  private async goOn() {
    await expect(this.next).toBeEnabled();
    await this.hand.press(this.next);
  }

  private async choose(step: string, kind: "predictions" | "reasons", right: boolean) {
    const order = shuffled(Object.keys(this.text[step][kind]), `${this.id} ${step} ${kind}`);
    const place = order.findIndex((name) => (name === "right") === right);
    await this.hand.press(this.lesson.locator(`[data-choices="${kind}"] > div > button`).nth(place));
  }

  private async experiment(step: Experiment) {
    await this.lesson.locator('[data-choices="predictions"]').waitFor();
    await this.look(`${step.id} predict`);
    await this.choose(step.id, "predictions", false);
    await expect(this.next).toBeDisabled();
    await this.lesson.locator("[data-view-phase] :is(input, [role=slider])").first().waitFor();
    await this.look(`${step.id} start`);
    for (const control of step.controls) {
      if (control.id in step.goal) await this.move(step, control, step.goal[control.id]);
    }
    if ("played" in step.state) await this.hand.slide(this.scrubber, "end");
    await expect(this.next).toBeEnabled();
    await this.look(`${step.id} try`);
    await this.goOn();
    await expect(this.lesson.getByText(learn.lesson.inFact)).toBeVisible();
    await this.explain(step.id);
  }

  private async move({ state }: Experiment, control: Control, goal: ControlValue) {
    const { hand, lesson } = this;
    const labels = learn.controls[control.id];
    if (!control.inView) {
      return control.kind === "range"
        ? hand.slide(lesson.getByRole("slider", { name: labels.label, exact: true }), Number(goal))
        : hand.press(lesson.getByRole("radio", { name: labels[goal], exact: true }));
    }
    // The rest are the real views' own handles.
    if (control.id === "strike")
      return hand.slide(lesson.getByRole("slider", { name: "قیمت اعمالِ" }).last(), Number(goal));
    if (control.id === "day") return hand.slide(this.scrubber, Number(goal) + 1);
    if (control.id === "block") {
      const name = state.view === "limits" && state.cap === "market" ? "موقعیت‌های باز بازار" : "کارگزار";
      return hand.slide(lesson.getByRole("slider", { name }), goal === "on" ? "end" : "start");
    }
    await hand.slide(this.scrubber, "end");
    await hand.press(lesson.getByRole("button", { name: goal === "pay" ? /^پرداخت/ : /^نادیده/ }));
  }

  private async explain(step: string) {
    await this.choose(step, "reasons", false);
    await expect(this.lesson.getByText(learn.lesson.wrong)).toBeAttached();
    await expect(this.next).toBeDisabled();
    await this.choose(step, "reasons", true);
    await this.look(`${step} explain`);
  }

  private async work(step: Working) {
    const blanks = step.yours.filter(({ mistakes }) => mistakes);
    for (const { value, mistakes } of blanks) {
      const field = this.lesson.getByRole("textbox");
      if (value === blanks[0].value) {
        await this.hand.type(field, Object.values(mistakes)[0]);
        await expect(this.lesson.getByRole("alert")).toBeVisible();
        await this.look(`${step.id} mistake`);
        await field.clear();
      }
      await expect(field).toHaveValue("");
      await this.hand.type(field, persian(value));
    }
  }

  private async practise() {
    const exercise = this.lesson.locator("form[data-exercise]");
    await this.hand.press(exercise.getByRole("button", { name: "راهنمایی" }));
    await this.hand.press(exercise.getByRole("button", { name: "راهنمایی" }));
    await this.hand.press(exercise.getByRole("button", { name: "نمایش پاسخ" }));
    await this.look("practice");
  }
}
