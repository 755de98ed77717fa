import { type ReactNode, useEffect, useId, useRef } from "react";
import type { Exercise } from "../../../course/exercises/problem.ts";
import { AnswerForm } from "./forms/answer-form.tsx";
import type { Answering } from "./forms/form.ts";
import styles from "./question.module.css";
import { Situation } from "./situation.tsx";
import { usePhrase, wording } from "./use-phrase.ts";

interface QuestionFormProps extends Answering {
  exercise: Exercise;
  /** Takes the focus on arrival, as the next of a run of questions should. */
  arrives?: boolean;
  onSubmit(): void;
  /** Feedback and buttons. */
  children: ReactNode;
}

/** One question with its means of answering. Enter submits it. */
export function QuestionForm({
  exercise,
  arrives,
  onSubmit,
  children,
  ...answering
}: QuestionFormProps): ReactNode {
  const say = usePhrase();
  const id = useId();
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (!arrives) return;
    form.current?.focus({ preventScroll: true });
    if ((form.current?.getBoundingClientRect().top ?? 0) < 100) form.current?.scrollIntoView();
  }, [arrives]);

  return (
    <form
      ref={form}
      tabIndex={-1}
      aria-labelledby={id}
      className={styles.question}
      data-exercise={exercise.name}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Situation exercise={exercise} />
      <p id={id} className={styles.ask}>
        {wording(say, exercise, "ask")}
      </p>
      <AnswerForm task={exercise.task} {...answering} />
      {children}
    </form>
  );
}
