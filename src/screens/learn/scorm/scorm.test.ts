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
import { findApi, openSession } from "./lms.ts";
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
  const standing = (progress, of) => {
    const { status, score } = reportOf({ ...NO_PROGRESS, ...progress }, of, "");
    return [status, score];
  };

  test("of the course follows its exam", () => {
    expect(standing({})).toEqual(["incomplete", undefined]);
    expect(standing({ sittings: [sitting("exam", 69)] })).toEqual(["failed", 69]);
    expect(standing({ sittings: [sitting("exam", 70)] })).toEqual(["passed", 70]);
  });

  test("of an assignment holds back its score until the lessons are done", () => {
    const sittings = [sitting(idOf(assignment), 60), sitting("exam", 5)];
    expect(standing({ sittings }, assignment)).toEqual(["incomplete", undefined]);
    expect(standing({ sittings, lessons: ["margin"] }, assignment)).toEqual(["passed", 60]);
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

describe("the session", () => {
  function lms(overrides = {}) {
    const calls = [];
    const names = ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"];
    const record = (name) => [name, (...args) => String(calls.push([name, ...args].join(" ").trim()) > 0)];
    return { calls, api: { ...Object.fromEntries(names.map(record)), LMSGetValue: () => "", ...overrides } };
  }
  const report = { status: "passed", score: 85, location: "/learn", suspendData: "abc" };
  const crash = () => {
    throw new Error("down");
  };

  test("sends Latin digits, commits, and finishes once", () => {
    const { calls, api } = lms();
    const session = openSession(api);
    expect(session.report(report)).toBe(true);
    session.finish();
    session.finish();
    expect(session.report(report)).toBe(false);
    expect(calls).toContain("LMSSetValue cmi.core.score.raw 85");
    expect(calls.slice(-3)).toEqual(["LMSSetValue cmi.core.session_time 00:00:00", "LMSCommit", "LMSFinish"]);
  });

  test("never sends more suspend data than the standard allows", () => {
    const { calls, api } = lms();
    expect(openSession(api).report({ ...report, suspendData: "a".repeat(4097) })).toBe(false);
    expect(calls).toEqual(["LMSInitialize"]);
  });

  test("outlives an LMS that refuses or throws", () => {
    for (const broken of [
      { LMSInitialize: () => "false" },
      { LMSInitialize: crash },
      { LMSGetValue: crash },
    ]) {
      expect(openSession(lms(broken).api)).toBeUndefined();
    }
    for (const broken of [{ LMSSetValue: () => "false" }, { LMSCommit: crash }]) {
      expect(openSession(lms(broken).api).report(report)).toBe(false);
    }
  });

  test("finds the API past a frame of another origin, or in the window that opened the course", () => {
    const top = { API: lms().api };
    top.parent = top;
    const foreign = Object.defineProperty({ parent: top }, "API", { get: crash });
    expect(findApi({ parent: foreign })).toBe(top.API);
    expect(findApi({ parent: null, opener: foreign })).toBe(top.API);
    expect(findApi({ parent: null })).toBeUndefined();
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
  const marks = [...strFromU8(files["index.html"]).matchAll(/content="([^"]*)"/g)];
  expect(marks.map(([, packed]) => unpackDocument(packed))).toEqual([assignment]);
});
