import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Question } from "../../../course/lessons/lesson.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Choices } from "./choices.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { OnwardBar } from "./onward-bar.tsx";
import { StepHeading } from "./step-heading.tsx";

export function QuestionStep({ step, onDone }: { step: Question; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const { say } = useLessonText(`steps.${step.id}.`);
  const [tried, setTried] = useState<string[]>([]);
  return (
    <div className={styles.column}>
      <StepHeading phase={t("lesson.phases.think")} title={say("title")} />
      <p>
        <GlossedText>{say("setup")}</GlossedText>
      </p>
      <Choices step={step.id} kind="reasons" tried={tried} onChoose={(name) => setTried([...tried, name])} />
      <OnwardBar ready={tried.includes("right")} onNext={onDone} />
    </div>
  );
}
