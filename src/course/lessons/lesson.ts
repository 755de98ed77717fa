import type { Amount, Calculation, Numeric, Provenance } from "../../engine/core/index.ts";
import type { ExerciseKind } from "../exercises/catalogue.ts";
import type { ExperimentState } from "./experiment-state.ts";

/** How a figure is formatted. `result`, `change` and `count` are signed; `word` is a label's key. */
export type Notation = "money" | "result" | "percent" | "change" | "number" | "count" | "word" | "symbol";

/** A number, with or without its working, or a word or symbol. */
export type LessonFigure = Calculation | Numeric | string;

export type ControlValue = string | number;

interface ControlOf<S, T extends ControlValue> {
  /** The key of its label, and of its entry in a goal. */
  id: string;
  /** The view has its own input for this, so the lesson renders none. */
  inView?: boolean;
  get(state: S): T;
  set(state: S, value: T): S;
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

/** A getter and setter for one value that the learner can change. */
export type Control<S = ExperimentState> = RangeControl<S> | ChoiceControl<S>;

/** A live figure beside the view. With `terms`, a tap shows its calculation. */
export interface LessonReading {
  id: string;
  notation: Notation;
  value: string;
  terms?: Calculation[];
}

/**
 * A step in which the learner predicts, changes controls until the goal is met, and picks a reason.
 * The choices are in the lesson's text: `right`, and each mistake under its own name.
 */
export interface Experiment<S = ExperimentState> {
  kind: "experiment";
  id: string;
  state: S;
  /** Shows the view during the prediction. Only for a view that matches the setup and does not reveal the answer. */
  showsViewFirst?: boolean;
  controls: Control<S>[];
  /** The value that each named control must reach. A view that plays steps must also be played. */
  goal: Record<string, ControlValue>;
  watch?(state: S): LessonReading[];
}

/** A multiple-choice step with no view. */
export interface ConceptQuestion {
  kind: "question";
  id: string;
}

export interface WorkingLine {
  id: string;
  notation: "money" | "number";
  value: Amount;
  /** The value that each known mistake gives. The learner fills in the lines that have these. */
  mistakes?: Record<string, Amount>;
}

/** A worked example, then the same calculation with blanks. */
export interface Working {
  kind: "working";
  id: string;
  example: WorkingLine[];
  yours: WorkingLine[];
}

/** A step with one generated exercise. */
export interface Practice {
  kind: "practice";
  exercise: ExerciseKind;
}

export type LessonStep = Experiment | ConceptQuestion | Working | Practice;

/** The two sets of choices that a step may offer. */
export type ChoiceSet = "predictions" | "reasons";

export interface Lesson {
  /** Every figure that the text quotes. The text itself holds no digits. */
  figures: Record<string, LessonFigure>;
  /** The provenance of each `rule` that the text gives beside a right answer, by step and set of choices. */
  provenance?: Record<`${string}.${ChoiceSet}`, Provenance | undefined>;
  steps: LessonStep[];
}

/** Type-checks an experiment's controls and readings against its kind of state. */
export function experiment<S extends ExperimentState>(step: Omit<Experiment<S>, "kind">): Experiment {
  return { kind: "experiment", ...step };
}

export function question(id: string): ConceptQuestion {
  return { kind: "question", id };
}

export function working<Case>(
  id: string,
  lines: (given: Case) => WorkingLine[],
  example: Case,
  yours: Case,
): Working {
  return { kind: "working", id, example: lines(example), yours: lines(yours) };
}

export function practice(exercise: ExerciseKind): Practice {
  return { kind: "practice", exercise };
}
