import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import type { ConceptQuestion } from "../../../course/lessons/lesson.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import styles from "./lesson.module.css";
import { useLessonText } from "./lesson-text.ts";
import { NextBar } from "./next-bar.tsx";
import { StepChoices } from "./step-choices.tsx";
import { StepHeading } from "./step-heading.tsx";

export function QuestionStep({ step, onDone }: { step: ConceptQuestion; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText(`steps.${step.id}.`);
  const [tried, setTried] = useState<string[]>([]);
  return (
    <div className={styles.column}>
      <StepHeading phase={t("lesson.phases.think")} title={translate("title")} />
      <p>
        <GlossedText>{translate("setup")}</GlossedText>
      </p>
      <StepChoices
        step={step.id}
        kind="reasons"
        tried={tried}
        onChoose={(name) => setTried([...tried, name])}
      />
      <NextBar ready={tried.includes("right")} onNext={onDone} />
    </div>
  );
}
