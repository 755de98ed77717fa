import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { GradedAnswer } from "../../../course/assignments/grades.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Givens } from "../exercises/givens.tsx";
import { Feedback, RightAnswer, Solution } from "../exercises/solution.tsx";
import { useAnswerText } from "../exercises/use-answer-text.ts";
import { usePhrase, wording } from "../exercises/use-phrase.ts";
import styles from "./progress.module.css";

/** Each question with the given answer, its diagnosis and the solution. */
export function GradeList({
  grades,
  withLinks,
}: {
  grades: readonly GradedAnswer[];
  withLinks?: boolean;
}): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  const format = useFormat();
  const answerText = useAnswerText();
  return (
    <div>
      {grades.map(({ exercise, answer, verdict }, index) => (
        <Disclosure
          key={index}
          title={`${format.number(index + 1)}. ${wording(translate, exercise, "title")}`}
          aside={
            <span className={verdict.right ? styles.right : styles.wrong}>
              {t(verdict.right ? "report.wasRight" : answer.length > 0 ? "report.wasWrong" : "answer.none")}
            </span>
          }
        >
          <Stack>
            <Givens exercise={exercise} />
            <strong>{wording(translate, exercise, "ask")}</strong>
            <p>{t("report.given", { text: answerText(exercise.task, answer) })}</p>
            {verdict.mistake && <Feedback verdict={verdict} />}
            {!verdict.right && <RightAnswer exercise={exercise} />}
            <Solution exercise={exercise} expanded={false} withLinks={withLinks} />
          </Stack>
        </Disclosure>
      ))}
    </div>
  );
}
