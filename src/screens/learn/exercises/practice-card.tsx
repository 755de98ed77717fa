import { Eye, Lightbulb } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { grade } from "../../../course/exercises/grade.ts";
import type { Exercise, ExerciseAnswer, Verdict } from "../../../course/exercises/problem.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { recordAnswer } from "../progress/store.ts";
import styles from "./question.module.css";
import { QuestionForm } from "./question-form.tsx";
import { Feedback, RightAnswer, Solution } from "./solution.tsx";
import { usePhrase, wording } from "./use-phrase.ts";

const HINTS = ["hint1", "hint2"] as const;

interface PracticeCardProps {
  exercise: Exercise;
  focusOnMount?: boolean;
  /** Inside a lesson, whose Next button is the sticky, primary one. */
  embedded?: boolean;
  /** Called on the first try, the only one recorded. Showing the answer counts as wrong. */
  onTried?(right: boolean): void;
  /** Called when the exercise is solved or given up. */
  onDone?(): void;
  next: { label: string; onClick(): void };
}

/** An exercise with unlimited tries, a diagnosis of each wrong answer, hints and a solution. */
export function PracticeCard({
  exercise,
  focusOnMount,
  embedded,
  onTried,
  onDone,
  next,
}: PracticeCardProps): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  const [answer, setAnswer] = useState<ExerciseAnswer>();
  const [feedback, setFeedback] = useState<Verdict | "blank">();
  const [tried, setTried] = useState(false);
  const [hints, setHints] = useState(0);
  const [ending, setEnding] = useState<"solved" | "shown">();
  const messagesRef = useRef<HTMLDivElement>(null);
  const submit = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (feedback || hints > 0 || ending) messagesRef.current?.scrollIntoView({ block: "nearest" });
  }, [feedback, hints, ending]);

  function recordFirstTry(verdict: Verdict): void {
    if (tried) return;
    setTried(true);
    recordAnswer(exercise.skill, verdict);
    onTried?.(verdict.right);
  }

  function end(how: "solved" | "shown"): void {
    setEnding(how);
    submit.current?.focus({ preventScroll: true });
    onDone?.();
  }

  function check(): void {
    const verdict = answer && grade(exercise, answer);
    setFeedback(verdict ?? "blank");
    if (verdict) recordFirstTry(verdict);
    if (verdict?.right) end("solved");
  }

  function giveUp(): void {
    recordFirstTry({ right: false });
    setFeedback(undefined);
    end("shown");
  }

  const hasHint = hints < HINTS.length;
  return (
    <QuestionForm
      exercise={exercise}
      focusOnMount={focusOnMount}
      glossed
      answer={answer}
      onChange={(changed) => {
        setAnswer(changed);
        if (feedback === "blank") setFeedback(undefined);
      }}
      right={ending && (ending === "solved" ? answer : exercise.right)}
      onSubmit={ending ? next.onClick : check}
    >
      <div ref={messagesRef} aria-live="polite" className={styles.messages}>
        {feedback === "blank" ? (
          <Notice>{t("verdict.blank")}</Notice>
        ) : (
          feedback && <Feedback verdict={feedback} />
        )}
        {ending === "shown" && <RightAnswer exercise={exercise} />}
        {!ending &&
          HINTS.slice(0, hints).map((hint) => (
            <p key={hint} className={styles.hint}>
              <Lightbulb size={18} aria-hidden />
              <span>
                <GlossedText>{wording(translate, exercise, hint)}</GlossedText>
              </span>
            </p>
          ))}
      </div>
      {ending && <Solution exercise={exercise} expanded={ending === "shown"} withLinks={!embedded} />}
      <div className={styles.actions} data-embedded={embedded}>
        <Button ref={submit} type="submit" variant={embedded && ending ? "plain" : "primary"}>
          {ending ? next.label : t("actions.check")}
        </Button>
        {!ending && (
          <Button icon={hasHint ? Lightbulb : Eye} onClick={hasHint ? () => setHints(hints + 1) : giveUp}>
            {t(hasHint ? "actions.hint" : "actions.show")}
          </Button>
        )}
      </div>
    </QuestionForm>
  );
}
