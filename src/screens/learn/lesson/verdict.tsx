import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";

/** What happened, after the cause of the learner's own mistake if they made one. */
export function Verdict({ step, prediction }: { step: string; prediction: string }): ReactNode {
  const { t } = useTranslation("learn");
  const { say } = useLessonText(`steps.${step}.predictions.`);
  const right = prediction === "right";
  const entry = (name: string, heading: string): ReactNode => (
    <div data-outcome={name === "right" ? "right" : "wrong"}>
      <dt>
        {heading} {say(`${name}.label`)}
      </dt>
      <dd>
        <GlossaryText>{say(`${name}.reply`)}</GlossaryText>
      </dd>
    </div>
  );
  return (
    <dl className={styles.verdict}>
      {!right && entry(prediction, t("lesson.youSaid"))}
      {entry("right", t(right ? "lesson.youWereRight" : "lesson.inFact"))}
    </dl>
  );
}
