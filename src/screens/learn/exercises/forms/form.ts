import type { ExerciseAnswer, Task, TaskOf } from "../../../../course/exercises/problem.ts";

export interface AnswerProps {
  /** Undefined until there is something to grade. */
  answer: ExerciseAnswer | undefined;
  onChange(answer: ExerciseAnswer | undefined): void;
  /** Set once the question is over. The form shows this answer and becomes read-only. */
  right?: ExerciseAnswer;
}

export interface AnswerFormProps<Form extends Task["form"]> extends AnswerProps {
  task: TaskOf<Form>;
}

export function replaced(answer: ExerciseAnswer, index: number, value: number): ExerciseAnswer {
  return answer.map((old, at) => (at === index ? value : old));
}

export function clamped(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
