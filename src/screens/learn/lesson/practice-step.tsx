import { lazy, type ReactNode, Suspense, useState } from "react";
import { useTranslation } from "react-i18next";
import type { Practice } from "../../../course/lessons/lesson.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import styles from "./lesson.module.css";
import { NextBar } from "./next-bar.tsx";
import { StepHeading } from "./step-heading.tsx";

const Exercise = lazy(async () => ({
  default: (await import("../exercises/embedded-exercise.tsx")).EmbeddedExercise,
}));

export function PracticeStep({ step, onDone }: { step: Practice; onDone(): void }): ReactNode {
  const { t } = useTranslation("learn");
  const [answered, setAnswered] = useState(false);
  return (
    <div className={styles.column}>
      <StepHeading phase={t("lesson.phases.practise")} title={t("lesson.practice")} />
      <Suspense fallback={<Loading />}>
        <Exercise kind={step.exercise} onDone={() => setAnswered(true)} />
      </Suspense>
      <NextBar ready={answered} onNext={onDone} />
    </div>
  );
}
