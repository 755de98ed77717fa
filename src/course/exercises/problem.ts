import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import type { Amount, Calculation } from "../../engine/core/index.ts";
import type { Contract } from "../../engine/instruments/index.ts";
import type { Trade } from "../../engine/portfolio/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { LessonId } from "../lessons/catalogue.ts";
import type { Skill } from "./catalogue.ts";
import type { Mistake } from "./mistakes.ts";
import type { Rng } from "./rng.ts";
import type { GeneratorSetting } from "./versions.ts";

/** A key in the `exercises` namespace, with its interpolation values. */
export interface Phrase {
  key: string;
  values?: PhraseValues;
}
export type PhraseValues = Record<string, string | number | Phrase>;

export function phrase(key: string, values?: PhraseValues): Phrase {
  return { key, values };
}

/** Every answer is a list of numbers, so all forms are stored and regraded alike. */
export type ExerciseAnswer = readonly number[];

/** The form of a question. Each variant's comment says what its answer holds. */
export type Task =
  /** One number: rials (signed for `result`), or a count. */
  | { form: "figure"; unit: "rial" | "result" | "contracts" | "shares" }
  /** The index of the chosen option. */
  | { form: "choice"; options: Phrase[] }
  /** The result per share at each price, in grid rows of `step` rials, from -`maxRows` to `maxRows`. */
  | { form: "draw"; prices: number[]; step: number; maxRows: number }
  /** For each offer: 1 bought, -1 sold or 0. */
  | {
      form: "build";
      market: Strategy;
      offers: Trade<Contract>[];
      prices: number[];
      target?: Strategy;
      gainsAt?: number[];
    }
  /** The cards' indices, first to last. */
  | { form: "order"; cards: Phrase[] }
  /** The contracts assigned to each writer. */
  | { form: "allocate"; total: number; writers: { name: Phrase; held: number }[] };

export type TaskOf<Form extends Task["form"]> = Extract<Task, { form: Form }>;

export type Verdict = { right: true; mistake?: undefined } | { right: false; mistake?: Mistake };

export interface Distractor {
  mistake: Mistake;
  answer: ExerciseAnswer;
}

/** A task with its answer key: the right answer, and one distractor per modelled mistake. */
export interface KeyedTask {
  task: Task;
  right: ExerciseAnswer;
  distractors: Distractor[];
  /** A custom grader, for a task with many right answers or many forms of one mistake. */
  customGrade?(answer: ExerciseAnswer): Verdict;
}

export interface GivenTable {
  caption: Phrase;
  columns: Phrase[];
  rows: Phrase[][];
}

export interface Problem extends KeyedTask {
  rulebook: string;
  /** Selects the wording of the question, hints and solution. `values` are interpolated into it. */
  variant?: string;
  values?: PhraseValues;
  /** The givens: a position's legs, single figures, and tables. */
  position?: Strategy;
  facts?: Calculation[];
  tables?: GivenTable[];
  /** The engine's calculation of the answer. */
  working?: Calculation;
  /** The solution's payoff chart, with the final price marked if given. */
  payoffChart?: { strategy: Strategy; price?: Amount };
  /** The expiry scenario that the solution links to. */
  scenario?: ExpiryScenario;
}

/** Returns undefined to reject its draws; the caller then tries again. */
export type ExerciseGenerator = (rng: Rng, setting: GeneratorSetting) => Problem | undefined;

export interface Exercise extends Problem {
  /** The key of its text: the exercise kind, or the kind of a teacher's document. */
  name: string;
  skill: Skill;
  /** The lesson that teaches it. Absent for a teacher's example. */
  lesson?: LessonId;
  /** The title of a teacher's example. */
  title?: string;
}
