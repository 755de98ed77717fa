import { addDays, groupedBy, type JalaliDate } from "../../engine/core/index.ts";
import { SKILLS, type Skill } from "../exercises/catalogue.ts";
import type { Mistake } from "../exercises/mistakes.ts";
import type { ExerciseAnswer, Verdict } from "../exercises/problem.ts";
import type { Draw } from "../exercises/rounds.ts";
import type { GeneratorVersion } from "../exercises/versions.ts";
import type { LessonId } from "../lessons/catalogue.ts";

/** A skill is judged by this many of its latest answers. */
export const RECENT_ANSWERS = 5;
export const MAX_MISTAKES = 20;
export const MAX_SITTINGS = 30;
/** Days until a skill's next review, by consecutive reviews passed. */
export const REVIEW_GAPS = [1, 3, 7, 14, 30] as const;
const WEAK_BELOW = 0.6;

export interface SkillRecord {
  answered: number;
  right: number;
  /** The latest answers, oldest first. */
  recent: boolean[];
  /** Reviews passed in a row. */
  passes: number;
  due: JalaliDate;
}

/** One attempt at the final exam or an assignment. Its seed regenerates the questions. */
export interface Sitting {
  /** The assignment's id, or `EXAM`. */
  of: string;
  name: string;
  seed: number;
  /** The version of the generators that deals its questions; 1 unless given. */
  generator?: GeneratorVersion;
  attempt: number;
  /** By question; empty means skipped. */
  answers: ExerciseAnswer[];
  finished?: JalaliDate;
  /** The best score of the attempts so far, out of 100. */
  best?: number;
}

export interface Progress {
  kind: "progress";
  /** 2 where a sitting names its generator. */
  version: 1 | 2;
  /** Completed lessons. */
  lessons: LessonId[];
  skills: Partial<Record<Skill, SkillRecord>>;
  /** The latest mistakes, oldest first. */
  mistakes: Mistake[];
  sittings: Sitting[];
}

export const EXAM = "exam";
export const EXAM_PASS_MARK = 70;

export const NO_PROGRESS: Progress = {
  kind: "progress",
  version: 1,
  lessons: [],
  skills: {},
  mistakes: [],
  sittings: [],
};

export function withLesson(progress: Progress, lesson: LessonId): Progress {
  return { ...progress, lessons: [...new Set([...progress.lessons, lesson])] };
}

/** A wrong answer makes the skill due now. A right one postpones it, only if it was due. */
export function withAnswer(progress: Progress, skill: Skill, verdict: Verdict, day: JalaliDate): Progress {
  const before = progress.skills[skill] ?? { answered: 0, right: 0, recent: [], passes: 0, due: day };
  const passed = {
    passes: before.passes + 1,
    due: addDays(day, REVIEW_GAPS[Math.min(before.passes, REVIEW_GAPS.length - 1)] ?? 0),
  };
  const record: SkillRecord = {
    ...before,
    answered: before.answered + 1,
    right: before.right + Number(verdict.right),
    recent: [...before.recent, verdict.right].slice(-RECENT_ANSWERS),
    ...(verdict.right ? before.due <= day && passed : { passes: 0, due: day }),
  };
  const mistakes = verdict.mistake ? [...progress.mistakes, verdict.mistake] : progress.mistakes;
  return {
    ...progress,
    skills: { ...progress.skills, [skill]: record },
    mistakes: mistakes.slice(-MAX_MISTAKES),
  };
}

export function drawOf({ seed, generator = 1 }: Pick<Sitting, "seed" | "generator">): Draw {
  return { seed, version: generator };
}

/** The oldest version of a document that holds these sittings. An older release would deal them other questions. */
export function versionFor(sittings: readonly Pick<Sitting, "generator">[]): 1 | 2 {
  return sittings.some(({ generator }) => generator !== undefined) ? 2 : 1;
}

export function sittingOf(progress: Progress, of: string): Sitting | undefined {
  return progress.sittings.find((sitting) => sitting.of === of);
}

export function withSitting(progress: Progress, sitting: Sitting): Progress {
  const others = progress.sittings.filter(({ of }) => of !== sitting.of);
  const sittings = [...others, sitting].slice(-MAX_SITTINGS);
  return { ...progress, version: versionFor(sittings), sittings };
}

/** How many of a skill's latest answers were right. */
export function strengthOf(record: SkillRecord | undefined): number {
  return record?.recent.filter(Boolean).length ?? 0;
}

export type SkillLevel = "new" | "weak" | "growing" | "mastered";

export function levelOf(record: SkillRecord | undefined): SkillLevel {
  if (!record) return "new";
  if (strengthOf(record) < WEAK_BELOW * record.recent.length) return "weak";
  return strengthOf(record) === RECENT_ANSWERS ? "mastered" : "growing";
}

/** The skills that are weak or due, weakest first. */
export function dueSkills({ skills }: Progress, day: JalaliDate): Skill[] {
  return SKILLS.filter((skill) => {
    const record = skills[skill];
    return record && (record.due <= day || levelOf(record) === "weak");
  }).sort((a, b) => strengthOf(skills[a]) - strengthOf(skills[b]));
}

/** Each mistake with its count, commonest first. */
export function tally(mistakes: readonly Mistake[]): [Mistake, number][] {
  const groups = groupedBy(mistakes, (mistake) => mistake).sort((a, b) => b.length - a.length);
  return groups.map((group) => [group[0], group.length]);
}

function mergedSitting(a: Sitting, b: Sitting): Sitting {
  const lead =
    a.attempt - b.attempt ||
    Number(!!a.finished) - Number(!!b.finished) ||
    a.answers.length - b.answers.length;
  const scores = [a.best, b.best].filter((score) => score !== undefined);
  return { ...(lead >= 0 ? a : b), ...(scores.length > 0 && { best: Math.max(...scores) }) };
}

/** Merges one learner's records. Each part comes from the more advanced record, so nothing counts twice. */
export function mergeProgress(mine: Progress, other: Progress): Progress {
  const skills = { ...mine.skills };
  for (const skill of SKILLS) {
    const record = other.skills[skill];
    if (record && record.answered > (skills[skill]?.answered ?? 0)) skills[skill] = record;
  }
  const mistakes = other.mistakes.length > mine.mistakes.length ? other.mistakes : mine.mistakes;
  return other.sittings.reduce(
    (progress, sitting) =>
      withSitting(progress, mergedSitting(sittingOf(progress, sitting.of) ?? sitting, sitting)),
    other.lessons.reduce(withLesson, { ...mine, skills, mistakes }),
  );
}
