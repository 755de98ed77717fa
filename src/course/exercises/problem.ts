import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import type { Amount, Calculation } from "../../engine/core/index.ts";
import type { OptionLeg, Strategy } from "../../engine/strategies/index.ts";
import type { LessonId } from "../lessons/catalogue.ts";
import type { Skill } from "./catalogue.ts";
import type { Dice } from "./dice.ts";
import type { Mistake } from "./mistakes.ts";

/** Text by its key in the `exercises` namespace, with what fills it in. */
export interface Phrase {
  key: string;
  values?: Values;
}
export type Values = Record<string, string | number | Phrase>;

export function say(key: string, values?: Values): Phrase {
  return { key, values };
}

/** Every form of answer is a few numbers, so that one is as easy to store and regrade as another. */
export type Answer = readonly number[];

/** What the learner does, and so what an answer's numbers mean. */
export type Task =
  /** The figure: in rials, where a `result` has a sign, or else a count. */
  | { form: "figure"; unit: "rial" | "result" | "contracts" | "shares" }
  /** The index of the option taken. */
  | { form: "choice"; options: Phrase[] }
  /** The result per share at each price, in `step`s from zero, up to `reach` of them either way. */
  | { form: "draw"; prices: number[]; step: number; reach: number }
  /** For each offer: 1 bought, -1 sold or 0. */
  | {
      form: "build";
      market: Strategy;
      offers: OptionLeg[];
      prices: number[];
      target?: Strategy;
      gainsAt?: number[];
    }
  /** The cards' indices, first to last. */
  | { form: "order"; cards: Phrase[] }
  /** Each writer's contracts. */
  | { form: "allocate"; total: number; writers: { name: Phrase; held: number }[] };

export type TaskOf<Form extends Task["form"]> = Extract<Task, { form: Form }>;

export type Verdict = { right: true; mistake?: undefined } | { right: false; mistake?: Mistake };

export interface Trap {
  mistake: Mistake;
  answer: Answer;
}

/** A task with its key: the right answer, and the answer to which each modelled mistake leads. */
export interface Keyed {
  task: Task;
  right: Answer;
  traps: Trap[];
  /** For a task with many right answers, or many ways to make one mistake. */
  judge?(answer: Answer): Verdict;
}

export interface Listing {
  caption: Phrase;
  columns: Phrase[];
  rows: Phrase[][];
}

export interface Problem extends Keyed {
  rulebook: string;
  /** Chooses among the wordings of a kind's question, hints and solution, which `values` fill in. */
  variant?: string;
  values?: Values;
  /** What is given: a position's legs, single figures, and tables. */
  position?: Strategy;
  facts?: Calculation[];
  listings?: Listing[];
  /** The engine's own working of the answer. */
  working?: Calculation;
  /** What the solution draws: a payoff, with the final price marked where there is one. */
  picture?: { strategy: Strategy; price?: Amount };
  /** The expiry that the solution offers to play. */
  scene?: ExpiryScenario;
}

/** Deals one problem, or nothing where the draws make a poor one. */
export type Dealer = (dice: Dice) => Problem | undefined;

export interface Exercise extends Problem {
  /** Names its text: the kind of exercise, or the kind of a teacher's own document. */
  name: string;
  skill: Skill;
  /** The lesson that teaches it; a teacher's own has none. */
  lesson?: LessonId;
  /** What the teacher called their own. */
  title?: string;
}
