import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { EXERCISE_KINDS } from "./catalogue.ts";
import { generate } from "./generate.ts";
import { grade } from "./grade.ts";
import { MISTAKES } from "./mistakes.ts";
import { generateMany } from "./testing/fixtures.ts";

const all = new Map(EXERCISE_KINDS.map((kind) => [kind, generateMany(kind, 500)]));

/** Whether the task's form can produce this answer. */
function canBeGiven(task, answer) {
  const whole = (low, high) =>
    answer.every((part, at) => Number.isInteger(part) && part >= low && part <= high(at));
  return {
    figure: () => Number.isFinite(answer[0]) && (task.unit === "result" || answer[0] >= 0),
    choice: () => whole(0, () => task.options.length - 1),
    draw: () => whole(-task.maxRows, () => task.maxRows),
    build: () => whole(-1, () => 1) && answer.some(Boolean),
    order: () => whole(0, () => task.cards.length - 1) && new Set(answer).size === task.cards.length,
    allocate: () => whole(0, (at) => task.writers[at].held) && answer.reduce((a, b) => a + b) === task.total,
  }[task.form]();
}

describe.each(EXERCISE_KINDS)("%s, over 500 seeds", (kind) => {
  const seedsWhere = (fails) => all.get(kind).flatMap((exercise, seed) => (fails(exercise) ? seed : []));

  test("the right answer can be given, and passes", () => {
    expect(seedsWhere((it) => !canBeGiven(it.task, it.right) || !grade(it, it.right).right)).toEqual([]);
  });

  test("each modelled mistake gets its own diagnosis", () => {
    const misread = (it) =>
      it.distractors.some(({ mistake, answer }) => grade(it, answer).mistake !== mistake);
    expect(seedsWhere((it) => it.distractors.length === 0 || misread(it))).toEqual([]);
  });

  test("no two answers or choices coincide, and every wrong choice is a modelled mistake", () => {
    const repeats = (items) => new Set(items.map((item) => JSON.stringify(item))).size < items.length;
    expect(seedsWhere((it) => repeats([it.right, ...it.distractors.map(({ answer }) => answer)]))).toEqual(
      [],
    );
    expect(
      seedsWhere(
        ({ task: { options }, distractors }) =>
          options && (repeats(options) || options.length !== distractors.length + 1),
      ),
    ).toEqual([]);
  });

  test("the right answer varies, and no answer at all is wrong", () => {
    expect(new Set(all.get(kind).map(({ right }) => right.join())).size).toBeGreaterThan(1);
    expect(seedsWhere((it) => grade(it, []).right)).toEqual([]);
  });
});

test("every mistake that has a message is met in some exercise", () => {
  const met = new Set(
    [...all.values()].flat().flatMap(({ distractors }) => distractors.map(({ mistake }) => mistake)),
  );
  expect([...met].sort()).toEqual([...MISTAKES].sort());
});

test("money is right to within a rial, and a count exactly", () => {
  const [cost, matching] = [
    generate({ source: "premium-cost", seed: 1 }),
    generate({ source: "matching", seed: 1 }),
  ];
  expect([0.9, 1, -1].map((off) => grade(cost, [cost.right[0] + off]).right)).toEqual([true, false, false]);
  expect(grade(matching, [matching.right[0] + 0.5]).right).toBe(false);
});

test("a spread of puts matches the curve of a spread of calls", () => {
  const spread = all.get("match-curve").find(({ values }) => values.shape.key.endsWith("bull-call-spread"));
  const inPuts = spread.right.map((_, at) => spread.right[at ^ 1]);
  expect(inPuts).not.toEqual(spread.right);
  expect(grade(spread, inPuts).right).toBe(true);
});

// A compatibility check: later releases must regrade a result file from its seed.
test("a seed still generates what it did when version 1 of the result was released", () => {
  const keys = [...all.values()].map((exercises) => exercises.slice(0, 50).map(({ right }) => right));
  expect(createHash("sha256").update(JSON.stringify(keys)).digest("hex").slice(0, 12)).toBe("601c10863f82");
});
