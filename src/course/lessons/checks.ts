import { type Amount, dec, RIALS_PER_TOMAN } from "../../engine/core/index.ts";
import type { ExperimentState } from "./experiment-state.ts";
import type { Experiment, LessonFigure, WorkingLine } from "./lesson.ts";

export function figureOf(figure: LessonFigure): string {
  return String(typeof figure === "object" && "key" in figure ? figure.value : figure);
}

/** Whether every control is at its goal value. */
export function meetsGoal({ controls, goal }: Experiment, state: ExperimentState): boolean {
  return controls.every((control) => !(control.id in goal) || control.get(state) === goal[control.id]);
}

export function isPlayed(state: ExperimentState): boolean {
  return !("played" in state) || state.played;
}

/** The experiment's state with each control at its goal value. */
export function solved({ state, controls, goal }: Experiment): ExperimentState {
  return controls.reduce((now, control) => {
    const value = goal[control.id];
    if (value === undefined) return now;
    return control.kind === "range" ? control.set(now, Number(value)) : control.set(now, String(value));
  }, state);
}

/** Returns `right`, one of the line's named mistakes, or a generic one: `sign`, `unit` or `other`. */
export function diagnose(line: WorkingLine, answer: Amount): string {
  const given = dec(answer);
  if (given.eq(line.value)) return "right";
  const known = Object.entries(line.mistakes ?? {}).find(([, value]) => given.eq(value));
  if (known) return known[0];
  if (given.neg().eq(line.value)) return "sign";
  const tenfold = given.times(RIALS_PER_TOMAN).eq(line.value) || given.div(RIALS_PER_TOMAN).eq(line.value);
  return tenfold && line.notation === "money" ? "unit" : "other";
}
