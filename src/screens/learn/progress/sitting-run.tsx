import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { marksOf, scoreOf, shareOf } from "../../../course/assignments/marks.ts";
import { deal, type Question } from "../../../course/exercises/deal.ts";
import { grade } from "../../../course/exercises/grade.ts";
import type { Answer, Exercise } from "../../../course/exercises/problem.ts";
import { type Sitting, withAnswer, withSitting } from "../../../course/progress/progress.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Feedback } from "../exercises/feedback.tsx";
import styles from "../exercises/question.module.css";
import { QuestionForm } from "../exercises/question-form.tsx";
import { RightAnswer, Solution } from "../exercises/solution.tsx";
import { type Stone, Trail } from "../exercises/trail.tsx";
import { useImmersion } from "../use-immersion.ts";
import { keepSitting } from "./sitting-start.tsx";
import { updateProgress } from "./store.ts";

interface TurnProps {
  exercise: Exercise;
  /** What was answered before; empty if it was skipped. */
  given?: Answer;
  /** Whether an answer is final, and judged at once. */
  feedback: boolean;
  onAnswer(answer: Answer): void;
  onNext(): void;
  onBack?(): void;
}

function Turn({ exercise, given, feedback, onAnswer, onNext, onBack }: TurnProps): ReactNode {
  const { t } = useTranslation("exercises");
  const [answer, setAnswer] = useState(given?.length ? given : undefined);
  const [blank, setBlank] = useState(false);
  const words = useRef<HTMLDivElement>(null);
  const verdict = feedback && given ? grade(exercise, given) : undefined;
  const isJudged = verdict !== undefined;

  useEffect(() => {
    if (isJudged || blank) words.current?.scrollIntoView({ block: "nearest" });
  }, [isJudged, blank]);

  function give(value: Answer): void {
    onAnswer(value);
    if (!feedback) onNext();
  }

  return (
    <QuestionForm
      exercise={exercise}
      arrives
      answer={answer}
      onChange={setAnswer}
      right={verdict && (verdict.right ? given : exercise.right)}
      onSubmit={() => (verdict ? onNext() : answer ? give(answer) : setBlank(true))}
    >
      <div ref={words} aria-live="polite" className={styles.said}>
        {verdict ? <Feedback verdict={verdict} /> : blank && !answer && <Notice>{t("verdict.blank")}</Notice>}
        {verdict?.right === false && <RightAnswer exercise={exercise} />}
      </div>
      {verdict && <Solution exercise={exercise} unfolded={false} />}
      <div className={styles.actions}>
        <Button type="submit" variant="primary">
          {t(verdict ? "actions.next" : "actions.submit")}
        </Button>
        {!verdict && (
          <Button onClick={() => (feedback || !given?.length ? give([]) : onNext())}>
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
  questions: readonly Question[];
  feedback: boolean;
}

/** The questions of an exam or an assignment: no hints, and each answer kept as it is given. */
export function SittingRun({ sitting, questions, feedback }: SittingRunProps): ReactNode {
  const { t } = useTranslation("exercises");
  useImmersion();
  const exercises = useMemo(() => questions.map(deal), [questions]);
  const { answers } = sitting;
  const [at, setAt] = useState(answers.length);
  const exercise = exercises[at];

  function finish(): void {
    const marks = marksOf(questions, answers);
    const finished = {
      ...sitting,
      finished: today(),
      best: Math.max(scoreOf(shareOf(marks)), sitting.best ?? 0),
    };
    updateProgress((before) =>
      marks.reduce(
        (progress, mark) => withAnswer(progress, mark.exercise.skill, mark.verdict, today()),
        withSitting(before, finished),
      ),
    );
  }

  function stoneOf(each: Exercise, index: number): Stone {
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
      <Trail at={at} stones={exercises.map(stoneOf)} />
      <Turn
        key={at}
        exercise={exercise}
        given={answers[at]}
        feedback={feedback}
        onAnswer={(answer) =>
          keepSitting({ ...sitting, answers: [...answers.slice(0, at), answer, ...answers.slice(at + 1)] })
        }
        onNext={() => setAt(at + 1)}
        onBack={at > 0 && !feedback ? () => setAt(at - 1) : undefined}
      />
    </Stack>
  );
}
