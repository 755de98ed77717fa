import type { ExerciseAnswer, KeyedTask, Task, Verdict } from "./problem.ts";

/** Money has a tolerance of one rial, to allow for rounding. */
function tolerance(task: Task): number {
  return task.form === "figure" && (task.unit === "rial" || task.unit === "result") ? 1 : 1e-9;
}

/** Whether two answers are within `widths` tolerances of each other. */
export function withinTolerance(task: Task, a: ExerciseAnswer, b: ExerciseAnswer, widths = 1): boolean {
  const near = widths * tolerance(task);
  return a.length === b.length && a.every((value, index) => Math.abs(value - (b[index] ?? 0)) < near);
}

/** Accepts any list of numbers, since an answer may come from a file. Empty means skipped. */
export function grade({ task, right, distractors, customGrade }: KeyedTask, answer: ExerciseAnswer): Verdict {
  if (answer.length !== right.length) return { right: false };
  if (customGrade) return customGrade(answer);
  if (withinTolerance(task, answer, right)) return { right: true };
  return {
    right: false,
    mistake: distractors.find((distractor) => withinTolerance(task, answer, distractor.answer))?.mistake,
  };
}
