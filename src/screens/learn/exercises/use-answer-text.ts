import { useTranslation } from "react-i18next";
import { builtPosition } from "../../../course/exercises/built.ts";
import type { Answer, Task } from "../../../course/exercises/problem.ts";
import { result } from "../../../course/exercises/tasks.ts";
import { subjectName } from "../../../ui/explanation/calculation-value.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { usePhrase } from "./use-phrase.ts";

/** Any answer in words, for a solution, a review or a worksheet's key. It may come from a file. */
export function useAnswerText(): (task: Task, answer: Answer) => string {
  const { t } = useTranslation();
  const { t: own } = useTranslation("exercises");
  const format = useFormat();
  const say = usePhrase();
  const pair = (name: string, value: string): string => own("answer.pair", { name, value });

  function parts(task: Task, answer: Answer): string[] {
    const [first = 0] = answer;
    switch (task.form) {
      case "figure":
        if (task.unit === "result") return [say(result(first))];
        return [task.unit === "rial" ? format.money(first) : t(`quantity.${task.unit}`, { count: first })];
      case "choice":
        return task.options.filter((_, index) => index === first).map((option) => say(option));
      case "draw":
        return task.prices.map((price, index) =>
          pair(format.amount(price), format.money((answer[index] ?? 0) * task.step, { signed: true })),
        );
      case "build":
        return builtPosition(task, answer).legs.map((leg) => subjectName(leg, format, t));
      case "order":
        return answer.flatMap((card, place) =>
          task.cards
            .filter((_, index) => index === card)
            .map((stage) => pair(format.number(place + 1), say(stage))),
        );
      case "allocate":
        return task.writers.map(({ name }, index) => pair(say(name), format.number(answer[index] ?? 0)));
    }
  }

  return (task, answer) =>
    (answer.length > 0 && parts(task, answer).join(own("answer.between"))) || own("answer.none");
}
