import type { ExerciseKind } from "../exercises/catalogue.ts";
import type { SeededQuestion } from "../exercises/generate.ts";
import { type Draw, seeded } from "../exercises/rounds.ts";
import type { TeacherExample } from "../exercises/teacher-example.ts";
import type { LessonId } from "../lessons/catalogue.ts";
import { type Progress, type Sitting, versionFor } from "../progress/progress.ts";

export interface Assignment {
  kind: "assignment";
  version: 1;
  title: string;
  /** The teacher's note to the class. */
  note: string;
  lessons: LessonId[];
  kinds: ExerciseKind[];
  examples: TeacherExample[];
  /** Number of questions; ignored without kinds or examples. */
  count: number;
  /** Out of 100. */
  passMark: number;
  /** Whether each answer is graded at once, rather than at the end. */
  feedback: boolean;
}

/** A learner's submission. It has no score: the teacher's app regrades the answers. */
export interface AssignmentResult {
  kind: "result";
  /** 2 where the sitting names its generator. */
  version: 1 | 2;
  assignment: Assignment;
  /** The assignment's lessons that the learner completed. */
  lessons: LessonId[];
  sitting: Omit<Sitting, "of" | "best">;
}

export function questionCount({ kinds, examples, count }: Assignment): number {
  return kinds.length + examples.length > 0 ? count : 0;
}

export function isEmptyAssignment(assignment: Assignment): boolean {
  return questionCount(assignment) + assignment.lessons.length === 0;
}

/** Samples `count` items evenly, in order. Items repeat if there are too few. */
function sampleEvenly<T>(items: readonly T[], count: number): T[] {
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)] as T);
}

/** Every learner gets the same kinds of question, with numbers from their own seed. */
export function questionsOf(assignment: Assignment, draw: Draw): SeededQuestion[] {
  const { kinds, examples } = assignment;
  const count = questionCount(assignment);
  if (count >= kinds.length + examples.length)
    return seeded(sampleEvenly([...kinds, ...examples], count), draw);
  // When not everything fits, the teacher's examples take priority.
  const keptExamples = examples.slice(0, count);
  return seeded([...sampleEvenly(kinds, count - keptExamples.length), ...keptExamples], draw);
}

function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A 32-bit FNV-1a hash of the content, so any edit changes the id. */
export function idOf(assignment: Assignment): string {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(assignment, sortedKeys)) {
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

export function lessonsDone(assignment: Assignment, progress: Progress): LessonId[] {
  return assignment.lessons.filter((lesson) => progress.lessons.includes(lesson));
}

export function resultOf(
  assignment: Assignment,
  progress: Progress,
  { of: _of, best: _best, ...sitting }: Sitting,
): AssignmentResult {
  return {
    kind: "result",
    version: versionFor([sitting]),
    assignment,
    lessons: lessonsDone(assignment, progress),
    sitting,
  };
}

export type AssignmentStatus = "incomplete" | "completed" | "passed" | "failed";

/** `score` is absent until the questions are handed in. */
export function statusOf(
  assignment: Assignment,
  lessons: readonly LessonId[],
  score?: number,
): AssignmentStatus {
  if (assignment.lessons.some((lesson) => !lessons.includes(lesson))) return "incomplete";
  if (questionCount(assignment) === 0) return "completed";
  if (score === undefined) return "incomplete";
  return score >= assignment.passMark ? "passed" : "failed";
}
