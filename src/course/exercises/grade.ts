import type { Answer, Keyed, Task, Verdict } from "./problem.ts";

/** Money is right to within a rial, so that nobody fails on rounding. */
function tolerance(task: Task): number {
  return task.form === "figure" && (task.unit === "rial" || task.unit === "result") ? 1 : 1e-9;
}

/** Whether two answers are within `widths` tolerances of each other. */
export function alike(task: Task, a: Answer, b: Answer, widths = 1): boolean {
  const near = widths * tolerance(task);
  return a.length === b.length && a.every((value, index) => Math.abs(value - (b[index] ?? 0)) < near);
}

/** Grades any list of numbers, since an answer may come from a file. An empty one was skipped. */
export function grade({ task, right, traps, judge }: Keyed, answer: Answer): Verdict {
  if (answer.length !== right.length) return { right: false };
  if (judge) return judge(answer);
  if (alike(task, answer, right)) return { right: true };
  return { right: false, mistake: traps.find((trap) => alike(task, answer, trap.answer))?.mistake };
}
