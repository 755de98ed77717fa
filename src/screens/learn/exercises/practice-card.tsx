import { Eye, Lightbulb } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { grade } from "../../../course/exercises/grade.ts";
import type { Answer, Exercise, Verdict } from "../../../course/exercises/problem.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { GlossedText } from "../../../ui/glossary/glossed-text.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { recordAnswer } from "../progress/store.ts";
import { Feedback } from "./feedback.tsx";
import styles from "./question.module.css";
import { QuestionForm } from "./question-form.tsx";
import { RightAnswer, Solution } from "./solution.tsx";
import { usePhrase, wording } from "./use-phrase.ts";

const HINTS = ["hint1", "hint2"] as const;

interface PracticeCardProps {
  exercise: Exercise;
  arrives?: boolean;
  /** In a lesson, whose own way onward is the one that is pinned and stressed. */
  embedded?: boolean;
  /** The first try, which is the one that counts. Asking for the answer counts as a wrong one. */
  onTried?(right: boolean): void;
  /** Solved, on whichever try, or given up. */
  onDone?(solved: boolean): void;
  next: { label: string; onClick(): void };
}

/** An exercise to try until it is solved: each wrong answer is diagnosed, and hints lead to the worked answer. */
export function PracticeCard({
  exercise,
  arrives,
  embedded,
  onTried,
  onDone,
  next,
}: PracticeCardProps): ReactNode {
  const { t } = useTranslation("exercises");
  const say = usePhrase();
  const [answer, setAnswer] = useState<Answer>();
  const [said, setSaid] = useState<Verdict | "blank">();
  const [tried, setTried] = useState(false);
  const [hints, setHints] = useState(0);
  const [ending, setEnding] = useState<"solved" | "shown">();
  const words = useRef<HTMLDivElement>(null);
  const submit = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (said || hints > 0 || ending) words.current?.scrollIntoView({ block: "nearest" });
  }, [said, hints, ending]);

  function count(verdict: Verdict): void {
    if (tried) return;
    setTried(true);
    recordAnswer(exercise.skill, verdict);
    onTried?.(verdict.right);
  }

  function end(how: "solved" | "shown"): void {
    setEnding(how);
    submit.current?.focus({ preventScroll: true });
    onDone?.(how === "solved");
  }

  function check(): void {
    const verdict = answer && grade(exercise, answer);
    setSaid(verdict ?? "blank");
    if (verdict) count(verdict);
    if (verdict?.right) end("solved");
  }

  function giveUp(): void {
    count({ right: false });
    setSaid(undefined);
    end("shown");
  }

  const hasHint = hints < HINTS.length;
  return (
    <QuestionForm
      exercise={exercise}
      arrives={arrives}
      glossed
      answer={answer}
      onChange={(changed) => {
        setAnswer(changed);
        if (said === "blank") setSaid(undefined);
      }}
      right={ending && (ending === "solved" ? answer : exercise.right)}
      onSubmit={ending ? next.onClick : check}
    >
      <div ref={words} aria-live="polite" className={styles.said}>
        {said === "blank" ? <Notice>{t("verdict.blank")}</Notice> : said && <Feedback verdict={said} />}
        {ending === "shown" && <RightAnswer exercise={exercise} />}
        {!ending &&
          HINTS.slice(0, hints).map((hint) => (
            <p key={hint} className={styles.hint}>
              <Lightbulb size={18} aria-hidden />
              <span>
                <GlossedText>{wording(say, exercise, hint)}</GlossedText>
              </span>
            </p>
          ))}
      </div>
      {ending && <Solution exercise={exercise} unfolded={ending === "shown"} onward={!embedded} />}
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
