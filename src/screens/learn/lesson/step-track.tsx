import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { LessonStep } from "../../../course/lessons/lesson.ts";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";

interface StepTrackProps {
  steps: readonly LessonStep[];
  index: number;
  done: readonly boolean[];
  onGo(index: number): void;
}

export function StepTrack({ steps, index, done, onGo }: StepTrackProps): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText();
  return (
    <nav aria-label={t("lesson.steps")} className={styles.track}>
      {steps.map((step, at) => {
        const title = step.kind === "practice" ? t("lesson.practice") : translate(`steps.${step.id}.title`);
        return (
          <button
            key={at}
            type="button"
            title={title}
            aria-label={t(done[at] ? "lesson.stepDone" : "lesson.step", {
              number: at + 1,
              all: steps.length,
              title,
            })}
            aria-current={at === index ? "step" : undefined}
            data-done={done[at] || undefined}
            onClick={() => onGo(at)}
          />
        );
      })}
    </nav>
  );
}
