import type { ExerciseKind } from "../exercises/catalogue.ts";
import type { Question } from "../exercises/deal.ts";
import type { OwnExample } from "../exercises/own.ts";
import { seeded } from "../exercises/rounds.ts";
import type { LessonId } from "../lessons/catalogue.ts";
import type { Progress, Sitting } from "../progress/progress.ts";

export interface Assignment {
  kind: "assignment";
  version: 1;
  title: string;
  /** The teacher's word to the class. */
  note: string;
  lessons: LessonId[];
  kinds: ExerciseKind[];
  examples: OwnExample[];
  /** How many questions, where there is anything to ask. */
  count: number;
  /** Out of 100. */
  passMark: number;
  /** Whether each answer is judged at once, rather than at the end. */
  feedback: boolean;
}

/** What a learner hands in. It holds the assignment and no score, so that a teacher can only regrade it. */
export interface Result {
  kind: "result";
  version: 1;
  assignment: Assignment;
  /** Those of the assignment's lessons that were completed. */
  lessons: LessonId[];
  sitting: Omit<Sitting, "of" | "best">;
}

export function questionCount({ kinds, examples, count }: Assignment): number {
  return kinds.length + examples.length > 0 ? count : 0;
}

export function isEmpty(assignment: Assignment): boolean {
  return questionCount(assignment) + assignment.lessons.length === 0;
}

/** So many of the items, evenly spread and in order; some come twice where there are too few. */
function spread<T>(items: readonly T[], count: number): T[] {
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)] as T);
}

/** Every learner gets the same kinds of question, with numbers from their own seed. */
export function questionsOf(assignment: Assignment, seed: number): Question[] {
  const { kinds, examples } = assignment;
  const count = questionCount(assignment);
  if (count >= kinds.length + examples.length) return seeded(spread([...kinds, ...examples], count), seed);
  // Short of room, the teacher's own examples are kept first.
  const own = examples.slice(0, count);
  return seeded([...spread(kinds, count - own.length), ...own], seed);
}

function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Tells assignments apart by all that they hold (32-bit FNV-1a), so that an edited one is another. */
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
): Result {
  return { kind: "result", version: 1, assignment, lessons: lessonsDone(assignment, progress), sitting };
}

export type Standing = "incomplete" | "completed" | "passed" | "failed";

/** `score` is absent until the questions are handed in. */
export function standingOf(assignment: Assignment, lessons: readonly LessonId[], score?: number): Standing {
  if (assignment.lessons.some((lesson) => !lessons.includes(lesson))) return "incomplete";
  if (questionCount(assignment) === 0) return "completed";
  if (score === undefined) return "incomplete";
  return score >= assignment.passMark ? "passed" : "failed";
}
