import { expect, test } from "vitest";
import { attempt } from "../../engine/core/index.ts";
import { readJsonFile } from "../../formats/documents/file.ts";
import { generate } from "../exercises/generate.ts";
import { SCENARIO, STRADDLE } from "../exercises/testing/fixtures.ts";
import { drawOf } from "../progress/progress.ts";
import { idOf, questionsOf, statusOf } from "./assignment.ts";
import { assignmentsIn, classTable, regradeFile } from "./class-table.ts";
import { readAssignment, readResult } from "./format.ts";

const assignmentOf = (fields) => readAssignment({ kind: "assignment", version: 1, ...fields });
const quiz = assignmentOf({ title: "یک", kinds: ["profit", "initial-margin"], count: 4, passMark: 75 });

/** A result whose first `right` answers are right, and whose others are in the wrong unit. */
function resultOf(name, seed, right, assignment = quiz) {
  const answers = questionsOf(assignment, drawOf({ seed })).map((question, at) => [
    generate(question).right[0] / (at < right ? 1 : 10),
  ]);
  return {
    kind: "result",
    version: 1,
    assignment,
    sitting: { name, seed, attempt: 1, answers, finished: "1403/10/01" },
  };
}
const submitted = (file, ...args) => regradeFile(file, readResult(resultOf(...args)));

test("every learner is asked the same kinds, with numbers of their own", () => {
  const [one, other] = [questionsOf(quiz, drawOf({ seed: 1 })), questionsOf(quiz, drawOf({ seed: 2 }))];
  expect(one.map(({ source }) => source)).toEqual(["profit", "profit", "initial-margin", "initial-margin"]);
  expect(other.map(({ source }) => source)).toEqual(one.map(({ source }) => source));
  expect(other.map((question) => generate(question).right)).not.toEqual(
    one.map((question) => generate(question).right),
  );
});

test("when not everything fits, the teacher's examples are still asked", () => {
  const examples = [{ document: STRADDLE }, { document: SCENARIO }];
  const questions = questionsOf(
    assignmentOf({ kinds: ["profit", "fees", "matching"], examples, count: 3 }),
    drawOf({ seed: 1 }),
  );
  expect(questions.map((question) => generate(question).name)).toEqual(["profit", "strategy", "expiry"]);
});

test("an assignment keeps its id through a file, and loses it to any edit", () => {
  const full = assignmentOf({ ...quiz, examples: [{ document: STRADDLE }, { document: SCENARIO }] });
  expect(idOf(readAssignment(JSON.parse(JSON.stringify(full))))).toBe(idOf(full));
  expect(idOf(assignmentOf({ ...quiz, kinds: ["initial-margin", "profit"] }))).toBe(idOf(quiz));
  expect(idOf(assignmentOf({ ...quiz, passMark: 50 }))).not.toBe(idOf(quiz));
});

test("passing takes every lesson and the pass mark", () => {
  const both = assignmentOf({ ...quiz, lessons: ["margin"] });
  expect([undefined, 74, 75].map((score) => statusOf(both, ["margin"], score))).toEqual([
    "incomplete",
    "failed",
    "passed",
  ]);
  expect(statusOf(both, [], 100)).toBe("incomplete");
  expect(statusOf(assignmentOf({ lessons: ["margin"] }), ["margin"])).toBe("completed");
});

test("the class table regrades each result, and sets aside repeats and other assignments", () => {
  const files = [
    submitted("c", "کاوه", 1, 4),
    submitted("b", "بهار", 2, 1),
    submitted("again", "کاوه", 1, 4),
    submitted("copied", "پری", 1, 3),
    submitted("edited", "نیما", 3, 2, assignmentOf({ ...quiz, passMark: 10 })),
  ];
  expect(assignmentsIn(files).map(({ files: count }) => count)).toEqual([4, 1]);
  const table = classTable(files, idOf(quiz));
  expect(table.rows.map(({ file, score, status, sameSeedAs }) => [file, score, status, sameSeedAs])).toEqual([
    ["b", 25, "failed", undefined],
    ["copied", 75, "passed", "کاوه"],
    ["c", 100, "passed", "پری"],
  ]);
  expect(table.skipped.map(({ file, error }) => [file, error.code])).toEqual([
    ["again", "result-repeated"],
    ["edited", "other-assignment"],
  ]);
  expect(table).toMatchObject({ average: 66, passed: 2, mistakes: [["tomans-for-rials", 4]] });
  expect([...table.skills]).toEqual([
    ["payoff", { right: 5, of: 6 }],
    ["margin", { right: 3, of: 6 }],
  ]);
});

test("a score written into a file counts for nothing", () => {
  const result = resultOf("نیما", 5, 0);
  expect(
    regradeFile("", readResult({ ...result, score: 100, sitting: { ...result.sitting, best: 100 } })).score,
  ).toBe(0);
});

const later = { ...STRADDLE.legs[0], expiry: "1403/12/20" };

test.each([
  [{ count: 51 }, "too-many-questions", "count"],
  [{ passMark: 101 }, "score-too-large", "passMark"],
  [{ kinds: ["toString"] }, "unknown-course-part", "kinds[0]"],
  [{ examples: [{ document: quiz }] }, "example-wrong-kind", "examples[0].document.kind"],
  [{ examples: [{ document: { ...STRADDLE, legs: [] } }] }, "example-empty", "examples[0].document.legs"],
  [
    { examples: [{ document: { ...STRADDLE, legs: [...STRADDLE.legs, later] } }] },
    "example-needs-model",
    "examples[0].document.legs",
  ],
  [
    { examples: [{ document: { ...SCENARIO, allocation: "random" } }] },
    "example-random",
    "examples[0].document.allocation",
  ],
  [
    { examples: [{ document: { ...SCENARIO, trades: Array(13).fill(SCENARIO.trades[0]) } }] },
    "example-too-large",
    "examples[0].document",
  ],
])("assignment %# is refused with its cause", (fields, code, path) => {
  expect(attempt(() => assignmentOf(fields)).error).toMatchObject({ code, path });
});

test("a result file is read however it was saved again, and a bad one names its cause", async () => {
  const text = JSON.stringify(resultOf("کاوه", 1, 4), null, 1);
  const outcome = async (content) => {
    const { value, error } = await readJsonFile(new Blob([content]), readResult);
    return error?.code ?? value.sitting.name;
  };
  expect(await outcome(`\ufeff${text}`)).toBe("کاوه");
  expect(await outcome(Buffer.from(`\ufeff${text}`, "utf16le"))).toBe("کاوه");
  expect(await outcome(text.slice(0, -9))).toBe("damaged");
  expect(await outcome(new Uint8Array(500).map((_, at) => at % 7))).toBe("damaged");
  expect(await outcome(JSON.stringify(quiz))).toBe("not-a-result");
  expect(await outcome(text.replace('"count": 4', '"count": 3'))).toBe("more-answers-than-questions");
  expect(await outcome(" ".repeat(3e6))).toBe("document-file-too-large");
});
