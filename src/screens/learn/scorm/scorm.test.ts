import { strFromU8, strToU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { idOf } from "../../../course/assignments/assignment.ts";
import { readAssignment } from "../../../course/assignments/format.ts";
import { SKILLS } from "../../../course/exercises/catalogue.ts";
import { MISTAKES } from "../../../course/exercises/mistakes.ts";
import { LESSONS } from "../../../course/lessons/catalogue.ts";
import { readProgress } from "../../../course/progress/format.ts";
import { NO_PROGRESS } from "../../../course/progress/progress.ts";
import { seededRandom } from "../../../engine/core/index.ts";
import { unpackDocument } from "../../../formats/documents/link.ts";
import { reportOf } from "./report.ts";
import { scormZip } from "./zip.ts";

const assignment = readAssignment({
  kind: "assignment",
  version: 1,
  lessons: ["margin"],
  kinds: ["profit"],
  count: 50,
  passMark: 60,
});
const sitting = (of, best) => ({ of, name: "", seed: 1, attempt: 1, answers: [], best });

describe("the report", () => {
  const statusAndScore = (progress, of) => {
    const { status, score } = reportOf({ ...NO_PROGRESS, ...progress }, of, "");
    return [status, score];
  };

  test("of the course follows its exam", () => {
    expect(statusAndScore({})).toEqual(["incomplete", undefined]);
    expect(statusAndScore({ sittings: [sitting("exam", 69)] })).toEqual(["failed", 69]);
    expect(statusAndScore({ sittings: [sitting("exam", 70)] })).toEqual(["passed", 70]);
  });

  test("of an assignment holds back its score until the lessons are done", () => {
    const sittings = [sitting(idOf(assignment), 60), sitting("exam", 5)];
    expect(statusAndScore({ sittings }, assignment)).toEqual(["incomplete", undefined]);
    expect(statusAndScore({ sittings, lessons: ["margin"] }, assignment)).toEqual(["passed", 60]);
  });

  test("keeps the fullest record within 4,096 characters, and gives it back", () => {
    const random = seededRandom(1);
    const whole = () => Math.floor(random() * 1e9) + 1;
    const name = Array.from({ length: 80 }, () => String.fromCharCode(0x4e00 + (whole() % 20_000))).join("");
    // No form's answer is longer than a typed figure with all of a double's digits and an exponent.
    const answers = Array.from({ length: 50 }, () => [-random() * 1e-30]);
    const record = () => ({
      answered: 1e9,
      right: whole(),
      passes: whole(),
      recent: Array(5).fill(false),
      due: "1403/10/01",
    });
    const own = { ...sitting(idOf(assignment), 100), name, answers, seed: whole(), finished: "1403/10/01" };
    const progress = readProgress({
      ...NO_PROGRESS,
      lessons: LESSONS.map(({ id }) => id),
      skills: Object.fromEntries(SKILLS.map((skill) => [skill, record()])),
      mistakes: [...MISTAKES].sort((a, b) => b.length - a.length).slice(0, 20),
      sittings: [...Array.from({ length: 29 }, () => ({ ...own, of: String(whole()) })), own],
    });
    const { suspendData } = reportOf(progress, assignment, "");
    expect(suspendData).toMatch(/^[\w-]{1,4096}$/);
    expect(readProgress(unpackDocument(suspendData))).toEqual({ ...progress, sittings: [own] });
  });
});

test("the zip lists every file, marks its page once, and keeps a title as text", () => {
  const page = '<head><meta charset="utf-8"><meta name="ekhtiar-package" content="course"></head>';
  const site = { "index.html": strToU8(page), "assets/a b.js": strToU8("") };
  const files = unzipSync(scormZip(site, "</title>&\u0000\ud800آزمون", assignment));
  const manifest = strFromU8(files["imsmanifest.xml"]);
  expect(manifest).toContain("<title>&#60;/title&#62;&#38;آزمون</title>");
  expect(manifest.match(/<file href="[^"]*"/g)).toEqual([
    '<file href="index.html"',
    '<file href="assets/a%20b.js"',
  ]);
  expect(manifest).toContain("<adlcp:masteryscore>60<");
  const metaTags = [...strFromU8(files["index.html"]).matchAll(/content="([^"]*)"/g)];
  expect(metaTags.map(([, packed]) => unpackDocument(packed))).toEqual([assignment]);
});
