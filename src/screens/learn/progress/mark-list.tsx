import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Mark } from "../../../course/assignments/marks.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Disclosure } from "../../../ui/layout/disclosure.tsx";
import { Stack } from "../../../ui/layout/layout.tsx";
import { Feedback } from "../exercises/feedback.tsx";
import { Situation } from "../exercises/situation.tsx";
import { RightAnswer, Solution } from "../exercises/solution.tsx";
import { useAnswerText } from "../exercises/use-answer-text.ts";
import { usePhrase, wording } from "../exercises/use-phrase.ts";
import styles from "./progress.module.css";

/** Each question again, with the answer given, its diagnosis and the solution. */
export function MarkList({ marks, onward }: { marks: readonly Mark[]; onward?: boolean }): ReactNode {
  const { t } = useTranslation("exercises");
  const say = usePhrase();
  const format = useFormat();
  const answerText = useAnswerText();
  return (
    <div>
      {marks.map(({ exercise, answer, verdict }, index) => (
        <Disclosure
          key={index}
          title={`${format.number(index + 1)}. ${wording(say, exercise, "title")}`}
          aside={
            <span className={verdict.right ? styles.right : styles.wrong}>
              {t(verdict.right ? "report.wasRight" : answer.length > 0 ? "report.wasWrong" : "answer.none")}
            </span>
          }
        >
          <Stack>
            <Situation exercise={exercise} />
            <strong>{wording(say, exercise, "ask")}</strong>
            <p>{t("report.given", { text: answerText(exercise.task, answer) })}</p>
            {verdict.mistake && <Feedback verdict={verdict} />}
            {!verdict.right && <RightAnswer exercise={exercise} />}
            <Solution exercise={exercise} unfolded={false} onward={onward} />
          </Stack>
        </Disclosure>
      ))}
    </div>
  );
}
