import { useTranslation } from "react-i18next";
import { builtPosition } from "../../../course/exercises/built-position.ts";
import { result } from "../../../course/exercises/givens.ts";
import type { ExerciseAnswer, Task } from "../../../course/exercises/problem.ts";
import { subjectOf } from "../../../engine/portfolio/index.ts";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { usePhrase } from "./use-phrase.ts";

/** Formats an answer as text. The answer may come from a file, so it may not fit the task. */
export function useAnswerText(): (task: Task, answer: ExerciseAnswer) => string {
  const { t } = useTranslation();
  const { t: tExercises } = useTranslation("exercises");
  const format = useFormat();
  const translate = usePhrase();
  const pair = (name: string, value: string): string => tExercises("answer.pair", { name, value });

  function parts(task: Task, answer: ExerciseAnswer): string[] {
    const [first = 0] = answer;
    switch (task.form) {
      case "figure":
        if (task.unit === "result") return [translate(result(first))];
        return [task.unit === "rial" ? format.money(first) : t(`quantity.${task.unit}`, { count: first })];
      case "choice":
        return task.options.filter((_, index) => index === first).map((option) => translate(option));
      case "draw":
        return task.prices.map((price, index) =>
          pair(format.amount(price), format.money((answer[index] ?? 0) * task.step, { signed: true })),
        );
      case "build":
        return builtPosition(task, answer).book.trades.map(({ instrument, side }) =>
          subjectName(subjectOf(instrument, side), format, t),
        );
      case "order":
        return answer.flatMap((card, place) =>
          task.cards
            .filter((_, index) => index === card)
            .map((stage) => pair(format.number(place + 1), translate(stage))),
        );
      case "allocate":
        return task.writers.map(({ name }, index) =>
          pair(translate(name), format.number(answer[index] ?? 0)),
        );
    }
  }

  return (task, answer) =>
    (answer.length > 0 && parts(task, answer).join(tExercises("answer.between"))) ||
    tExercises("answer.none");
}
