import {
  type Amount,
  type Calculation,
  dec,
  type Numeric,
  RIALS_PER_TOMAN,
} from "../../engine/core/index.ts";
import type { Experiment, Line } from "./lesson.ts";
import type { Scene } from "./scene.ts";

export function figureOf(figure: Calculation | Numeric): string {
  return String(typeof figure === "object" && "key" in figure ? figure.value : figure);
}

/** Whether every control stands where the task asks. */
export function isSet({ controls, goal }: Experiment, scene: Scene): boolean {
  return controls.every((control) => !(control.id in goal) || control.get(scene) === goal[control.id]);
}

export function isPlayed(scene: Scene): boolean {
  return !("played" in scene) || scene.played;
}

/** The experiment's scene with each control moved to its goal. */
export function solved({ scene, controls, goal }: Experiment): Scene {
  return controls.reduce((now, control) => {
    const value = goal[control.id];
    if (value === undefined) return now;
    return control.kind === "range" ? control.set(now, Number(value)) : control.set(now, String(value));
  }, scene);
}

/** `right`, the name of one of the line's own mistakes, or one of three that any sum can have. */
export function diagnose(line: Line, answer: Amount): string {
  const given = dec(answer);
  if (given.eq(line.value)) return "right";
  const known = Object.entries(line.mistakes ?? {}).find(([, value]) => given.eq(value));
  if (known) return known[0];
  if (given.neg().eq(line.value)) return "sign";
  const tenfold = given.times(RIALS_PER_TOMAN).eq(line.value) || given.div(RIALS_PER_TOMAN).eq(line.value);
  return tenfold && line.notation === "money" ? "unit" : "other";
}
