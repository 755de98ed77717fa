import { type ReactNode, useEffect, useId, useRef } from "react";
import type { Exercise } from "../../../course/exercises/problem.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { AnswerForm } from "./forms/answer-form.tsx";
import type { AnswerProps } from "./forms/form.ts";
import { Givens } from "./givens.tsx";
import styles from "./question.module.css";
import { usePhrase, wording } from "./use-phrase.ts";

interface QuestionFormProps extends AnswerProps {
  exercise: Exercise;
  /** Set for the next question in a series. */
  focusOnMount?: boolean;
  /** Links terms to the glossary. Off in exams. */
  glossed?: boolean;
  onSubmit(): void;
  /** Feedback and buttons. */
  children: ReactNode;
}

/** One question with its answer form. Enter submits it. */
export function QuestionForm({
  exercise,
  focusOnMount,
  glossed,
  onSubmit,
  children,
  ...answerProps
}: QuestionFormProps): ReactNode {
  const translate = usePhrase();
  const ask = wording(translate, exercise, "ask");
  const id = useId();
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (!focusOnMount) return;
    form.current?.focus({ preventScroll: true });
    if ((form.current?.getBoundingClientRect().top ?? 0) < 100) form.current?.scrollIntoView();
  }, [focusOnMount]);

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
      <Givens exercise={exercise} glossed={glossed} />
      <p id={id} className={styles.ask}>
        {glossed ? <GlossedText>{ask}</GlossedText> : ask}
      </p>
      <AnswerForm task={exercise.task} {...answerProps} />
      {children}
    </form>
  );
}
