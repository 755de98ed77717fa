import { type ReactNode, Suspense, use, useMemo, useState } from "react";
import type { LessonId } from "../../../course/lessons/catalogue.ts";
import { figureOf } from "../../../course/lessons/judge.ts";
import type { Step } from "../../../course/lessons/lesson.ts";
import { loadLesson } from "../../../course/lessons/load.ts";
import { Loading } from "../../../ui/layout/loading.tsx";
import { completeLesson, useProgress } from "../progress/store.ts";
import { Ending } from "./ending.tsx";
import { ExperimentStep } from "./experiment-step.tsx";
import styles from "./lesson.module.css";
import { LessonContext } from "./lesson-text.ts";
import { keepPlace, placeIn } from "./place.ts";
import { PracticeStep } from "./practice-step.tsx";
import { QuestionStep } from "./question-step.tsx";
import { StepTrack } from "./step-track.tsx";
import { WorkingStep } from "./working-step.tsx";

interface LessonViewProps {
  id: LessonId;
  /** Where to go next, shown once the lesson is over. */
  onward: ReactNode;
}

function StepView({ step, onDone }: { step: Step; onDone(): void }): ReactNode {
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

function Player({ id, onward }: LessonViewProps): ReactNode {
  const { steps, figures } = use(loadLesson(id));
  const finished = useProgress((progress) => progress.lessons.includes(id));
  const [reached, setReached] = useState(() => placeIn(id, steps.length));
  const [place, setPlace] = useState({ index: reached, moved: false });
  const step = steps[place.index];
  const context = useMemo(() => {
    const values = Object.entries(figures).map(([name, figure]) => [name, figureOf(figure)]);
    return { id, figures: Object.fromEntries(values), moved: place.moved };
  }, [id, figures, place.moved]);

  function goTo(index: number): void {
    setPlace({ index, moved: true });
    if (index > reached) setReached(index);
    const furthest = Math.max(index, reached);
    keepPlace(id, furthest < steps.length ? furthest : 0);
    if (index === steps.length) completeLesson(id);
  }

  return (
    <LessonContext value={context}>
      <div className={styles.lesson} data-lesson={id}>
        <StepTrack
          steps={steps}
          index={place.index}
          reached={finished ? steps.length : reached}
          onGo={goTo}
        />
        <Suspense fallback={<Loading />}>
          {step ? (
            <StepView key={place.index} step={step} onDone={() => goTo(place.index + 1)} />
          ) : (
            <Ending steps={steps} onward={onward} />
          )}
        </Suspense>
      </div>
    </LessonContext>
  );
}

/** One lesson, from where the learner left it to its end. Its data and text load when it is shown. */
export function LessonView(props: LessonViewProps): ReactNode {
  return (
    <Suspense fallback={<Loading />}>
      <Player key={props.id} {...props} />
    </Suspense>
  );
}
