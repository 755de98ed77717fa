import { type ReactNode, useEffect, useId, useRef } from "react";
import type { Exercise } from "../../../course/exercises/problem.ts";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { AnswerForm } from "./forms/answer-form.tsx";
import type { Answering } from "./forms/form.ts";
import styles from "./question.module.css";
import { Situation } from "./situation.tsx";
import { usePhrase, wording } from "./use-phrase.ts";

interface QuestionFormProps extends Answering {
  exercise: Exercise;
  /** Takes the focus on arrival, as the next of a run of questions should. */
  arrives?: boolean;
  /** Its terms open the glossary, which in an exam they must not. */
  glossed?: boolean;
  onSubmit(): void;
  /** Feedback and buttons. */
  children: ReactNode;
}

/** One question with its means of answering. Enter submits it. */
export function QuestionForm({
  exercise,
  arrives,
  glossed,
  onSubmit,
  children,
  ...answering
}: QuestionFormProps): ReactNode {
  const say = usePhrase();
  const ask = wording(say, exercise, "ask");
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
      <Situation exercise={exercise} glossed={glossed} />
      <p id={id} className={styles.ask}>
        {glossed ? <GlossedText>{ask}</GlossedText> : ask}
      </p>
      <AnswerForm task={exercise.task} {...answering} />
      {children}
    </form>
  );
}
