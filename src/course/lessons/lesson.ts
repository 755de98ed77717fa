import type { Amount, Calculation, Numeric } from "../../engine/core/index.ts";
import type { ExerciseKind } from "../exercises/catalogue.ts";
import type { Scene } from "./scene.ts";

/** How a figure is written. A `result`, a `change` and a `count` show their sign; a `word` keys a label. */
export type Notation = "money" | "result" | "percent" | "change" | "number" | "count" | "word" | "symbol";

export type Setting = string | number;

interface ControlOf<S, T extends Setting> {
  /** Keys its label, and a goal's entry for it. */
  id: string;
  /** The view itself has the handle, so the lesson adds no control of its own. */
  inView?: boolean;
  get(scene: S): T;
  set(scene: S, value: T): S;
}

export interface RangeControl<S> extends ControlOf<S, number> {
  kind: "range";
  notation: Notation;
  min: number;
  max: number;
  step: number;
}

export interface ChoiceControl<S> extends ControlOf<S, string> {
  kind: "choice";
  options: readonly string[];
}

/** One thing about a scene that the learner can move. */
export type Control<S = Scene> = RangeControl<S> | ChoiceControl<S>;

/** A live figure beside the view. With `terms`, a tap shows its working. */
export interface Reading {
  id: string;
  notation: Notation;
  value: string;
  terms?: Calculation[];
}

/**
 * Predict, then move something in a real view until the goal is met, then explain what happened.
 * The choices are in the lesson's text: `right`, and each mistake under its own name.
 */
export interface Experiment<S = Scene> {
  kind: "experiment";
  id: string;
  scene: S;
  /** The view gives nothing away and agrees with the setup, so it stays in sight during the prediction. */
  open?: boolean;
  controls: Control<S>[];
  /** The value that each named control must reach. A view that plays steps must also be played. */
  goal: Record<string, Setting>;
  watch?(scene: S): Reading[];
}

/** A point that has nothing to move. */
export interface Question {
  kind: "question";
  id: string;
}

export interface Line {
  id: string;
  notation: "money" | "number";
  value: Amount;
  /** What each known mistake would give. A line that has them is left for the learner. */
  mistakes?: Record<string, Amount>;
}

/** One sum twice: worked in full, and then with lines left out. */
export interface Working {
  kind: "working";
  id: string;
  example: Line[];
  yours: Line[];
}

/** The learner's own turn, with fresh numbers. */
export interface Practice {
  kind: "practice";
  exercise: ExerciseKind;
}

export type Step = Experiment | Question | Working | Practice;

export interface Lesson {
  /** Every figure that the text quotes. The text itself holds no digits. */
  figures: Record<string, Calculation | Numeric>;
  steps: Step[];
}

/** Ties an experiment's controls and readings to its own kind of scene. */
export function experiment<S extends Scene>(step: Omit<Experiment<S>, "kind">): Experiment {
  return { kind: "experiment", ...step };
}

export function question(id: string): Question {
  return { kind: "question", id };
}

export function working<Case>(
  id: string,
  lines: (given: Case) => Line[],
  example: Case,
  yours: Case,
): Working {
  return { kind: "working", id, example: lines(example), yours: lines(yours) };
}

export function practice(exercise: ExerciseKind): Practice {
  return { kind: "practice", exercise };
}
