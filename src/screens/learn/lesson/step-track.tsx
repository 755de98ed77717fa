import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Step } from "../../../course/lessons/lesson.ts";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";

interface StepTrackProps {
  steps: readonly Step[];
  index: number;
  /** The furthest step that may be opened. */
  reached: number;
  onGo(index: number): void;
}

export function StepTrack({ steps, index, reached, onGo }: StepTrackProps): ReactNode {
  const { t } = useTranslation("learn");
  const { say } = useLessonText();
  return (
    <nav aria-label={t("lesson.steps")} className={styles.track}>
      {steps.map((step, at) => {
        const title = step.kind === "practice" ? t("lesson.practice") : say(`steps.${step.id}.title`);
        return (
          <button
            key={at}
            type="button"
            title={title}
            aria-label={t("lesson.step", { number: at + 1, all: steps.length, title })}
            aria-current={at === index ? "step" : undefined}
            disabled={at > reached}
            onClick={() => onGo(at)}
          />
        );
      })}
    </nav>
  );
}
