import { describe, expect, it } from "vitest";
import { simulateAccount } from "../../engine/account/index.ts";
import { dayCurve } from "../../engine/analysis/index.ts";
import { readAccount, writeAccount } from "../../formats/documents/account.ts";
import { readExpiry, writeExpiry } from "../../formats/documents/expiry.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import learn from "../../locales/en/learn.json";
import { KINDS } from "../exercises/catalogue.ts";
import { LESSONS } from "./catalogue.ts";
import { diagnose, figureOf, meetsGoal, solved } from "./checks.ts";
import { loadLesson } from "./load.ts";
import { shuffled } from "./order.ts";

const texts = import.meta.glob("../../locales/*/lessons/*.json", { import: "default", eager: true });
const course = await Promise.all(LESSONS.map(async ({ id }) => ({ id, ...(await loadLesson(id)) })));

const READERS = {
  build: (strategy) => readStrategy(writeStrategy(strategy)),
  expiry: (scenario) => readExpiry(writeExpiry(scenario)),
  account: (run) => simulateAccount(readAccount(writeAccount(run))),
};
const PLACEHOLDER = /\{\{(\w+), \w+\}\}/g;

const textOf = (id, language) => texts[`../../locales/${language}/lessons/${id}.json`];
const sentences = (tree) => (typeof tree === "string" ? [tree] : Object.values(tree).flatMap(sentences));

/** Every value of a choice, and the ends and middle of a range. */
function valuesOf(control) {
  if (control.kind === "choice") return control.inView ? [] : control.options;
  const { min, max, step } = control;
  return [min, min + step * Math.round((max - min) / step / 2), max];
}

describe.each(course)("$id", ({ id, figures, provenance = {}, steps }) => {
  const experiments = steps.filter((step) => step.kind === "experiment");

  it("has the learner experiment in the real views, and ends with an exercise on what it taught", () => {
    expect(experiments.length).toBeGreaterThanOrEqual(2);
    const taughtIn = KINDS[steps.at(-1).exercise].lesson;
    const place = (lesson) => LESSONS.findIndex((other) => other.id === lesson);
    expect(place(taughtIn)).toBeLessThanOrEqual(place(id));
  });

  it("sets goals that are not met at first, and that its controls can reach", () => {
    for (const step of experiments) {
      expect(meetsGoal(step, step.state), step.id).toBe(false);
      expect(meetsGoal(step, solved(step)), step.id).toBe(true);
      for (const [name, value] of Object.entries(step.goal)) {
        const control = step.controls.find((one) => one.id === name);
        if (control.kind === "choice") expect(control.options).toContain(value);
        else {
          expect(value >= control.min && value <= control.max, name).toBe(true);
          const stops = (value - control.min) / control.step;
          expect(stops, name).toBeCloseTo(Math.round(stops));
        }
      }
    }
  });

  it("shows a valid document and labelled figures wherever its controls are put", () => {
    for (const step of experiments) {
      const states = [step.state, solved(step)];
      for (const control of step.controls) {
        const labels = learn.controls[control.id];
        if (!control.inView) {
          for (const key of ["label", ...(control.options ?? [])])
            expect(labels?.[key], control.id).toBeTruthy();
        }
        states.push(...valuesOf(control).map((value) => control.set(step.state, value)));
      }
      for (const state of states) {
        READERS[state.view]?.(state.document);
        for (const { id: name, notation, value } of step.watch?.(state) ?? []) {
          expect(learn.readings[name], name).toBeTruthy();
          if (notation === "word") expect(learn.words[value], value).toBeTruthy();
          else if (notation !== "symbol") expect(Number(value), name).not.toBeNaN();
        }
      }
    }
  });

  describe.each(["fa", "en"])("in %s", (language) => {
    const text = textOf(id, language);
    const written = (sentence) => sentence.replace(PLACEHOLDER, (_, name) => figureOf(figures[name]));

    it("has no literal digits, and quotes just those that the lesson computes", () => {
      const all = sentences(text).join("\n");
      expect(all.match(/.*[\d۰-۹].*/g)).toBeNull();
      const quoted = new Set([...all.matchAll(PLACEHOLDER)].map(([, name]) => name));
      expect([...quoted].sort()).toEqual(Object.keys(figures).sort());
    });

    it("offers the right answer among mistakes that differ, each with its own reply", () => {
      for (const step of steps.filter(({ kind }) => kind === "experiment" || kind === "question")) {
        const { predictions, reasons } = text.steps[step.id];
        for (const choices of step.kind === "experiment" ? [predictions, reasons] : [reasons]) {
          expect(Object.keys(choices)).toContain("right");
          for (const part of ["label", "reply"]) {
            const different = new Set(Object.values(choices).map((choice) => written(choice[part])));
            expect(different.size, `${step.id} ${part}`).toBe(3);
          }
        }
      }
    });

    it("states a rule wherever the lesson has a badge, and nowhere else", () => {
      const stated = Object.entries(text.steps).flatMap(([step, parts]) =>
        ["predictions", "reasons"].filter((kind) => parts[kind]?.right.rule).map((kind) => `${step}.${kind}`),
      );
      expect(stated.sort()).toEqual(Object.keys(provenance).sort());
    });

    it("diagnoses each mistake in a calculation, and has a message for it", () => {
      for (const step of steps.filter(({ kind }) => kind === "working")) {
        for (const line of step.yours.filter(({ mistakes }) => mistakes)) {
          const { hint, mistakes } = text.steps[step.id].lines[line.id];
          expect(hint).toBeTruthy();
          expect(Object.keys(mistakes).sort()).toEqual(Object.keys(line.mistakes).sort());
          for (const [name, value] of Object.entries(line.mistakes)) expect(diagnose(line, value)).toBe(name);
        }
      }
    });
  });
});

it("puts the right answer in each place about as often", () => {
  const places = [0, 0, 0];
  for (const { id } of course) {
    for (const [step, { reasons }] of Object.entries(textOf(id, "fa").steps)) {
      if (reasons) places[shuffled(Object.keys(reasons), `${id} ${step} reasons`).indexOf("right")]++;
    }
  }
  expect(Math.min(...places)).toBeGreaterThan(Math.max(...places) / 2);
});

it("badges the rules that no notice prints", () => {
  const badges = course.flatMap(({ id, provenance = {} }) =>
    Object.entries(provenance).map(([place, rule]) => [`${id} ${place}`, rule?.confidence]),
  );
  expect(Object.fromEntries(badges)).toEqual({
    "options-with-shares cap.reasons": "U",
    "spreads bear.reasons": "B",
    "margin floor.reasons": "B",
    "margin-calls ignore.predictions": "C",
    "fees-and-tax call.reasons": "U",
    "fees-and-tax put.reasons": "U",
    "exercise-requests funds.predictions": "C",
    "exercise-requests halt.reasons": "C",
    "default empty.reasons": "C",
    "default partial.predictions": "C",
    "default netting.reasons": "C",
  });
});

describe("figures that the notices print, or that the rules give by hand", () => {
  const lesson = (id) => course.find((one) => one.id === id);
  const example = (id) =>
    lesson(id)
      .steps.find(({ kind }) => kind === "working")
      .example.map(({ value }) => value);

  it("works the notices' own examples, with the misprint put right", () => {
    expect(example("right-and-obligation")).toEqual(["300", "3000000", "7000", "2993000"]);
    expect(example("straddle-and-strangle")).toEqual(["7", "77", "63"]);
    expect(example("corporate-actions")).toEqual(["504", "4500000", "8929"]);
  });

  it.each([
    ["matching", { minaCash: 10, minaDelivered: 20, stranded: 10 }],
    ["exercise-into-futures", { difference: 6_000_000, penalty: 410_000 }],
    // (600 − 500) × 5,000, and 1% of 500 × 5,000.
    ["default", { difference: 500_000, penalty: 25_000, delivered: 3, defaulted: 2 }],
    // 20% × 500 × 1,000 is an exact multiple, which still goes up a step; 10% × 700 × 1,000 likewise.
    ["margin", { initial: 110_000, required: 150_000, minimum: 105_000, farInitial: 80_000 }],
    ["allocation", { babakShare: 2, rezaShare: 3, omidShare: 6 }],
    ["exercise-requests", { funded: 2, cash: 400_000 }],
    ["fees-and-tax", { tradeFee: 4120, exerciseFee: 25_000, tax: 250_000 }],
    // 500 × 333 ÷ 500, then 1,000 × 500 ÷ 333.
    ["corporate-actions", { coveredSize: 1502, lacking: 2 }],
    // 394,000 × 100 × 10% is required, and 4,100,000 − 1,600,000 is left.
    ["saffron-futures", { loss: 1_600_000, topUp: 1_440_000 }],
  ])("%s", (id, expected) => {
    const { figures } = lesson(id);
    for (const [name, value] of Object.entries(expected))
      expect(Number(figureOf(figures[name])), name).toBe(value);
  });
});

it("moves today's result with the market, at the premium that was paid", () => {
  const { steps } = course.find(({ id }) => id === "time-value");
  const today = (id) => {
    const { book, market } = solved(steps.find((step) => step.id === id)).document;
    return { paid: book.trades[0].price, result: dayCurve(book, market, { on: market.date })(+market.price) };
  };
  // On its last day the call at 400 is worth 500 − 400.
  expect(today("melt").result).toBeCloseTo((100 - today("melt").paid) * 1000);
  // The call at 500 was bought for 40, and at 600 it is worth more than its intrinsic 100.
  expect(today("european").paid).toBe("40");
  expect(today("european").result).toBeGreaterThan(60_000);
});

it("does not call a locked-in profit a loss", () => {
  const [reverse] = course.find(({ id }) => id === "open-positions").steps;
  expect(reverse.watch(reverse.state)[1].id).toBe("maxLoss");
  expect(reverse.watch(solved(reverse))[1].id).toBe("minProfit");
});

describe("a line of a calculation", () => {
  const line = { id: "net", notation: "money", value: "82000", mistakes: { premium: "100000" } };
  it.each([
    ["82000", "right"],
    ["100000", "premium"],
    ["8200", "unit"],
    ["820000", "unit"],
    ["-82000", "sign"],
    ["82001", "other"],
  ])("answered with %s is judged %s", (answer, verdict) => {
    expect(diagnose(line, answer)).toBe(verdict);
  });
});
