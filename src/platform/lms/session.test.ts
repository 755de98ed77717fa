import { describe, expect, test } from "vitest";
import { findApi, openSession } from "./session.ts";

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
