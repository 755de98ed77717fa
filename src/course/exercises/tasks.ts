import { type Amount, dec, type Numeric, RIALS_PER_TOMAN } from "../../engine/core/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import { explainResult, resultAtExpiry } from "../positions.ts";
import type { Mistake } from "./mistakes.ts";
import type { Distractor, ExerciseAnswer, KeyedTask, Phrase, Problem, TaskOf } from "./problem.ts";
import type { Rng } from "./rng.ts";

/** The wrong value that each mistake gives; undefined where it does not apply. */
export type ByMistake<T> = Partial<Record<Mistake, T>>;

export function distractorsOf<T>(
  byMistake: ByMistake<T>,
  answerOf: (wrong: T) => ExerciseAnswer,
): Distractor[] {
  return (Object.entries(byMistake) as [Mistake, T | undefined][]).flatMap(([mistake, wrong]) =>
    wrong === undefined ? [] : { mistake, answer: answerOf(wrong) },
  );
}

/** A numeric task. Adds rial/toman distractors for money, and a wrong-side one for a result. */
export function figure(
  unit: TaskOf<"figure">["unit"],
  value: Numeric,
  byMistake: ByMistake<Numeric>,
): KeyedTask {
  const right = dec(value);
  const isMoney = unit === "rial" || unit === "result";
  const usual: ByMistake<Numeric> = {
    "tomans-for-rials": isMoney ? right.div(RIALS_PER_TOMAN) : undefined,
    "rials-for-tomans": isMoney ? right.times(RIALS_PER_TOMAN) : undefined,
    "wrong-side": unit === "result" ? right.neg() : undefined,
  };
  return {
    task: { form: "figure", unit },
    right: [right.toNumber()],
    // Drops mistakes that happen to give the right answer.
    distractors: distractorsOf({ ...byMistake, ...usual }, (wrong) => [dec(wrong).toNumber()]).filter(
      ({ answer }) => !right.eq(answer[0] ?? 0),
    ),
  };
}

/** A multiple-choice task. Pass an `Rng` to shuffle the options, or a list to fix their order. */
export function choice(
  order: Rng | readonly Phrase[],
  right: Phrase,
  byMistake: ByMistake<Phrase>,
): KeyedTask {
  const offered = [right, ...Object.values(byMistake).filter(Boolean)];
  const options = "shuffled" in order ? order.shuffled(offered) : [...order];
  const answerOf = (option: Phrase): ExerciseAnswer => [options.indexOf(option)];
  return {
    task: { form: "choice", options },
    right: answerOf(right),
    distractors: distractorsOf(byMistake, answerOf),
  };
}

/** Asks for the result at `price`. A mistake is the position that it amounts to, or else its wrong figure. */
export function resultProblem(
  position: Strategy,
  price: Amount,
  wrongPositions: ByMistake<Strategy>,
  wrongFigures: ByMistake<Numeric> = {},
): Omit<Problem, "rulebook"> {
  const working = explainResult(position, price);
  const wrongResults = Object.entries(wrongPositions).map(([name, wrong]) => [
    name,
    resultAtExpiry(wrong, price),
  ]);
  return {
    position,
    working,
    payoffChart: { strategy: position, price },
    ...figure("result", working.value, { ...Object.fromEntries(wrongResults), ...wrongFigures }),
  };
}
