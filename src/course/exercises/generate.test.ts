import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { tradingCalendar, tse1405 } from "../../engine/rules/index.ts";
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
    generate({ source: "premium-cost", seed: 1, version: 2 }),
    generate({ source: "matching", seed: 1, version: 2 }),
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

const keysOf = (version, today) =>
  EXERCISE_KINDS.map((kind) => generateMany(kind, 50, version, today).map(({ right }) => right));

// A compatibility check: later releases must regrade a result file from its seed.
test.each([
  [1, "601c10863f82"],
  [2, "6ae9189486d3"],
])("a seed still generates what it did when version %i was released", (version, fingerprint) => {
  expect(
    createHash("sha256")
      .update(JSON.stringify(keysOf(version)))
      .digest("hex")
      .slice(0, 12),
  ).toBe(fingerprint);
});

test("no answer depends on the day on which an exercise is set", () => {
  expect(keysOf(2, "1405/12/20")).toEqual(keysOf(2));
});

test("new exercises are set today under the current rules, and expire on working days", () => {
  const calendar = tradingCalendar(tse1405);
  for (const { rulebook, position } of generateMany("profit", 100, 2, "1405/10/03")) {
    expect([rulebook, position.market.date]).toEqual(["tse-1405", "1405/10/03"]);
    expect(calendar.isWorkingDay(position.book.trades[0].instrument.expiry)).toBe(true);
  }
  for (const { values } of generateMany("read-name", 50, 2, "1405/05/03"))
    expect(values.symbol).toMatch(new RegExp(`^[ضط]\\p{L}+${Number(values.expiry.slice(5, 7))}\\d{3}$`, "u"));
});

test("the worst loss is still asked of spreads, now that their margin is the strike gap", () => {
  expect(all.get("worst-loss").some(({ variant }) => variant === "spread")).toBe(true);
});
