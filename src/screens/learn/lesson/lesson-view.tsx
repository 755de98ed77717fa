import { type ReactNode, Suspense, use, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import type { LessonId } from "../../../course/lessons/catalogue.ts";
import { figureOf } from "../../../course/lessons/checks.ts";
import type { LessonStep } from "../../../course/lessons/lesson.ts";
import { loadLesson } from "../../../course/lessons/load.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import { completeLesson, useProgress } from "../progress/store.ts";
import { ExperimentStep } from "./experiment-step.tsx";
import styles from "./lesson.module.css";
import { LessonRecap } from "./lesson-recap.tsx";
import { LessonContext } from "./lesson-text.ts";
import { placeIn, savePlace } from "./place.ts";
import { PracticeStep } from "./practice-step.tsx";
import { QuestionStep } from "./question-step.tsx";
import { StepTrack } from "./step-track.tsx";
import { WorkingStep } from "./working-step.tsx";

interface LessonViewProps {
  id: LessonId;
  /** Where to go next, shown once the lesson is over. */
  nextLink: ReactNode;
}

function StepView({ step, onDone }: { step: LessonStep; onDone(): void }): ReactNode {
  switch (step.kind) {
    case "experiment":
      return <ExperimentStep step={step} onDone={onDone} />;
    case "question":
      return <QuestionStep step={step} onDone={onDone} />;
    case "working":
      return <WorkingStep step={step} onDone={onDone} />;
    case "practice":
      return <PracticeStep step={step} onDone={onDone} />;
  }
}

/** One lesson, from where the learner left it to its end. It suspends while its data and text load. */
export function LessonView({ id, nextLink }: LessonViewProps): ReactNode {
  // The content is requested before the text suspends, so that both load in parallel.
  const loading = loadLesson(id);
  useTranslation(["learn", "glossary", `lessons/${id}` as "learn"]);
  const { steps, figures, provenance } = use(loading);
  const finished = useProgress((progress) => progress.lessons.includes(id));
  const [done, setDone] = useState(() => {
    const place = placeIn(id, steps.length);
    return steps.map((_, index) => finished || index < place);
  });
  const [place, setPlace] = useState({ index: Math.max(done.indexOf(false), 0), moved: false });
  const step = steps[place.index];
  const context = useMemo(() => {
    const values = Object.entries(figures).map(([name, figure]) => [name, figureOf(figure)]);
    return { id, figures: Object.fromEntries(values), provenance, moved: place.moved };
  }, [id, figures, provenance, place.moved]);

  const goTo = (index: number): void => setPlace({ index, moved: true });

  // Teachers need to open steps in any order, so the lesson ends only when all are done.
  function finishStep(): void {
    const now = done.map((was, index) => was || index === place.index);
    const firstLeft = now.indexOf(false);
    const isLast = place.index === steps.length - 1;
    setDone(now);
    savePlace(id, Math.max(firstLeft, 0));
    const isOver = firstLeft < 0 && (isLast || !finished);
    if (isOver) completeLesson(id);
    goTo(isOver ? steps.length : isLast ? firstLeft : place.index + 1);
  }

  return (
    <LessonContext value={context}>
      <div className={styles.lesson} data-lesson={id}>
        <StepTrack steps={steps} index={place.index} done={done} onGo={goTo} />
        <Suspense fallback={<Loading />}>
          {step ? (
            <StepView key={place.index} step={step} onDone={finishStep} />
          ) : (
            <LessonRecap id={id} steps={steps} nextLink={nextLink} />
          )}
        </Suspense>
      </div>
    </LessonContext>
  );
}
