import type { Answer, Task, TaskOf } from "../../../../course/exercises/problem.ts";

export interface Answering {
  /** Absent until there is one to grade. */
  answer: Answer | undefined;
  onChange(answer: Answer | undefined): void;
  /** Once the question is over: a right answer, which the form shows while it takes no more input. */
  right?: Answer;
}

export interface FormProps<Form extends Task["form"]> extends Answering {
  task: TaskOf<Form>;
}

export function replaced(answer: Answer, index: number, value: number): Answer {
  return answer.map((old, at) => (at === index ? value : old));
}

export function clamped(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
