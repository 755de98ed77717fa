import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { countCorrect, gradeAnswers, scoreOf } from "../../../course/assignments/grades.ts";
import type { SeededQuestion } from "../../../course/exercises/generate.ts";
import { grade } from "../../../course/exercises/grade.ts";
import type { Exercise, ExerciseAnswer } from "../../../course/exercises/problem.ts";
import { type Sitting, withAnswer, withSitting } from "../../../course/progress/progress.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import styles from "../exercises/question.module.css";
import { QuestionForm } from "../exercises/question-form.tsx";
import { QuestionProgress, type QuestionStatus } from "../exercises/question-progress.tsx";
import { Feedback, RightAnswer, Solution } from "../exercises/solution.tsx";
import { useExercises } from "../exercises/use-exercises.ts";
import { useHiddenBottomBar } from "../use-hidden-bottom-bar.ts";
import { saveSitting } from "./sitting-start.tsx";
import { updateProgress } from "./store.ts";

interface SittingQuestionProps {
  exercise: Exercise;
  /** The earlier answer; empty if it was skipped. */
  given?: ExerciseAnswer;
  /** Whether an answer is final, and graded at once. */
  feedback: boolean;
  onAnswer(answer: ExerciseAnswer): void;
  onNext(): void;
  onBack?(): void;
}

function SittingQuestion({
  exercise,
  given,
  feedback,
  onAnswer,
  onNext,
  onBack,
}: SittingQuestionProps): ReactNode {
  const { t } = useTranslation("exercises");
  const [answer, setAnswer] = useState(given?.length ? given : undefined);
  const [blank, setBlank] = useState(false);
  const messagesRef = useRef<HTMLDivElement>(null);
  const verdict = feedback && given ? grade(exercise, given) : undefined;
  const isGraded = verdict !== undefined;

  useEffect(() => {
    if (isGraded || blank) messagesRef.current?.scrollIntoView({ block: "nearest" });
  }, [isGraded, blank]);

  function submitAnswer(value: ExerciseAnswer): void {
    onAnswer(value);
    if (!feedback) onNext();
  }

  return (
    <QuestionForm
      exercise={exercise}
      focusOnMount
      answer={answer}
      onChange={setAnswer}
      right={verdict && (verdict.right ? given : exercise.right)}
      onSubmit={() => (verdict ? onNext() : answer ? submitAnswer(answer) : setBlank(true))}
    >
      <div ref={messagesRef} aria-live="polite" className={styles.messages}>
        {verdict ? <Feedback verdict={verdict} /> : blank && !answer && <Notice>{t("verdict.blank")}</Notice>}
        {verdict?.right === false && <RightAnswer exercise={exercise} />}
      </div>
      {verdict && <Solution exercise={exercise} expanded={false} />}
      <div className={styles.actions}>
        <Button type="submit" variant="primary">
          {t(verdict ? "actions.next" : "actions.submit")}
        </Button>
        {!verdict && (
          <Button onClick={() => (feedback || !given?.length ? submitAnswer([]) : onNext())}>
            {t("actions.skip")}
          </Button>
        )}
        {onBack && (
          <Button variant="quiet" onClick={onBack}>
            {t("actions.previous")}
          </Button>
        )}
      </div>
    </QuestionForm>
  );
}

interface SittingRunProps {
  sitting: Sitting;
  questions: readonly SeededQuestion[];
  feedback: boolean;
}

/** The questions of an exam or an assignment. There are no hints, and each answer is saved at once. */
export function SittingRun({ sitting, questions, feedback }: SittingRunProps): ReactNode {
  const { t } = useTranslation("exercises");
  useHiddenBottomBar();
  const exercises = useExercises(questions);
  const { answers } = sitting;
  const [at, setAt] = useState(answers.length);
  const exercise = exercises[at];

  function finish(): void {
    const grades = gradeAnswers(questions, answers);
    const finished = {
      ...sitting,
      finished: today(),
      best: Math.max(scoreOf(countCorrect(grades)), sitting.best ?? 0),
    };
    updateProgress((before) =>
      grades.reduce(
        (progress, graded) => withAnswer(progress, graded.exercise.skill, graded.verdict, today()),
        withSitting(before, finished),
      ),
    );
  }

  function questionStatus(each: Exercise, index: number): QuestionStatus {
    const answer = answers[index];
    if (feedback) return answer && (grade(each, answer).right ? "right" : "wrong");
    return answer?.length ? "answered" : undefined;
  }

  if (!exercise) {
    const firstSkipped = answers.findIndex((answer) => answer.length === 0);
    const skipped = feedback ? 0 : answers.filter((answer) => answer.length === 0).length;
    return (
      <Stack>
        <Notice>{skipped > 0 ? t("sitting.skipped", { skipped }) : t("sitting.allDone")}</Notice>
        <Row>
          <Button autoFocus variant="primary" onClick={finish}>
            {t("sitting.finish")}
          </Button>
          {!feedback && (
            <Button onClick={() => setAt(skipped > 0 ? firstSkipped : at - 1)}>{t("sitting.goBack")}</Button>
          )}
        </Row>
      </Stack>
    );
  }

  return (
    <Stack>
      <QuestionProgress at={at} statuses={exercises.map(questionStatus)} />
      <SittingQuestion
        key={at}
        exercise={exercise}
        given={answers[at]}
        feedback={feedback}
        onAnswer={(answer) =>
          saveSitting({ ...sitting, answers: [...answers.slice(0, at), answer, ...answers.slice(at + 1)] })
        }
        onNext={() => setAt(at + 1)}
        onBack={at > 0 && !feedback ? () => setAt(at - 1) : undefined}
      />
    </Stack>
  );
}
