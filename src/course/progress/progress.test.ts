import { expect, test } from "vitest";
import { attempt } from "../../engine/core/index.ts";
import { readProgress } from "./format.ts";
import {
  dueSkills,
  levelOf,
  mergeProgress,
  NO_PROGRESS,
  tally,
  withAnswer,
  withLesson,
  withSitting,
} from "./progress.ts";

const RIGHT = { right: true };
const WRONG = { right: false, mistake: "forgot-size" };
const DAY = "1403/10/01";

const after = (verdicts, skill = "margin", start = NO_PROGRESS) =>
  verdicts.reduce((progress, verdict) => withAnswer(progress, skill, verdict, DAY), start);

test("a skill is judged by its last five answers", () => {
  const level = (...verdicts) => levelOf(after(verdicts).skills.margin);
  expect(level()).toBe("new");
  expect(level(WRONG, RIGHT)).toBe("weak");
  expect(level(WRONG, WRONG, RIGHT, RIGHT, RIGHT)).toBe("growing");
  expect(level(RIGHT, RIGHT, RIGHT, RIGHT)).toBe("growing");
  expect(level(WRONG, ...Array(5).fill(RIGHT))).toBe("mastered");
});

test("a passed review lengthens the interval, and early practice does not", () => {
  let progress = after([RIGHT, RIGHT, RIGHT]);
  const days = [];
  for (let review = 0; review < 6; review++) {
    days.push(progress.skills.margin.due);
    progress = withAnswer(progress, "margin", RIGHT, progress.skills.margin.due);
  }
  expect(days).toEqual(["1403/10/02", "1403/10/05", "1403/10/12", "1403/10/26", "1403/11/26", "1403/12/26"]);
});

test("weak skills come back first and at once, and the others on their due date", () => {
  const progress = after([WRONG, RIGHT], "saffron", after([RIGHT, RIGHT]));
  expect(dueSkills(progress, DAY)).toEqual(["saffron"]);
  expect(dueSkills(progress, "1403/10/02")).toEqual(["saffron", "margin"]);
  expect(dueSkills(after([RIGHT, RIGHT, RIGHT, WRONG]), DAY)).toEqual(["margin"]);
});

test("mistakes are tallied, commonest first", () => {
  const { mistakes } = after([{ right: false, mistake: "wrong-side" }, WRONG, { right: false }, WRONG]);
  expect(tally(mistakes)).toEqual([
    ["forgot-size", 2],
    ["wrong-side", 1],
  ]);
});

test("an import loses nothing of either record, and a second changes nothing", () => {
  const exam = { of: "exam", name: "", seed: 1, attempt: 1, answers: [], finished: DAY, best: 90 };
  const phone = withSitting(withLesson(after([RIGHT, RIGHT]), "margin"), exam);
  const retake = { of: "exam", name: "", seed: 2, attempt: 2, answers: [[1]] };
  const laptop = withSitting(withLesson(after([WRONG], "payoff", after([WRONG])), "spreads"), retake);
  const both = mergeProgress(phone, readProgress(JSON.parse(JSON.stringify(laptop))));
  expect(both.lessons).toEqual(["margin", "spreads"]);
  expect(both.skills).toEqual({ margin: phone.skills.margin, payoff: laptop.skills.payoff });
  expect(both.sittings).toEqual([{ ...retake, best: 90 }]);
  expect(mergeProgress(both, laptop)).toEqual(both);
});

test.each([
  [{ kind: "strategy" }, "wrong-kind"],
  [{ version: 3 }, "newer-version"],
  [{ lessons: ["no-such-lesson"] }, "unknown-course-part"],
  [{ skills: { margin: { answered: 1, right: 2, recent: [], passes: 0, due: DAY } } }, "wrong-shape"],
  [{ sittings: [{ of: "exam", name: "", seed: 1, attempt: 1, answers: [["1"]] }] }, "not-a-number"],
])("progress with %j is refused", (change, code) => {
  expect(attempt(() => readProgress({ ...NO_PROGRESS, ...change })).error.code).toBe(code);
});
