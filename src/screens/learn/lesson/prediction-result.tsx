import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";

/** The actual outcome, after the reply to a wrong prediction if there was one. */
export function PredictionResult({ step, prediction }: { step: string; prediction: string }): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText(`steps.${step}.predictions.`);
  const right = prediction === "right";
  const entry = (name: string, heading: string): ReactNode => (
    <div data-outcome={name === "right" ? "right" : "wrong"}>
      <dt>
        {heading} {translate(`${name}.label`)}
      </dt>
      <dd>
        <GlossaryText>{translate(`${name}.reply`)}</GlossaryText>
      </dd>
    </div>
  );
  return (
    <dl className={styles.predictionResult}>
      {!right && entry(prediction, t("lesson.youSaid"))}
      {entry("right", t(right ? "lesson.youWereRight" : "lesson.inFact"))}
    </dl>
  );
}
