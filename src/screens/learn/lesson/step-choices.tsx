import { Check, X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { useTranslation } from "react-i18next";
import type { ChoiceSet } from "../../../course/lessons/lesson.ts";
import { shuffled } from "../../../course/lessons/order.ts";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { useLesson, useLessonText } from "./lesson-text.ts";
import { RuleNote } from "./rule-note.tsx";
import styles from "./step-choices.module.css";

interface StepChoicesProps {
  step: string;
  /** A prediction is only recorded. A reason gets its reply at once. */
  kind: ChoiceSet;
  tried?: readonly string[];
  onChoose(name: string): void;
}

export function StepChoices({ step, kind, tried = [], onChoose }: StepChoicesProps): ReactNode {
  const { id } = useLesson();
  const { translate, namesUnder } = useLessonText(`steps.${step}.`);
  const question = useId();
  const latest = tried[tried.length - 1];
  const answered = useRef<HTMLDivElement>(null);
  // A reply opens under its choice, where the Next bar may cover it.
  useEffect(() => {
    if (latest) answered.current?.scrollIntoView({ block: "nearest" });
  }, [latest]);
  return (
    <fieldset aria-labelledby={question} className={styles.choices} data-choices={kind}>
      <p id={question} className={styles.question}>
        <GlossaryText>{translate(kind === "predictions" ? "ask" : "why")}</GlossaryText>
      </p>
      {shuffled(namesUnder(kind), `${id} ${step} ${kind}`).map((name) => {
        const outcome = tried.includes(name) ? (name === "right" ? "right" : "wrong") : undefined;
        return (
          <div
            key={name}
            ref={name === latest ? answered : undefined}
            className={styles.choice}
            data-outcome={outcome}
          >
            <button type="button" className={styles.label} onClick={() => onChoose(name)}>
              <span aria-hidden className={styles.icon}>
                {outcome === "right" && <Check size={14} strokeWidth={3} />}
                {outcome === "wrong" && <X size={14} strokeWidth={3} />}
              </span>
              {translate(`${kind}.${name}.label`)}
            </button>
            {kind === "reasons" && (
              <p aria-live="polite" className={styles.reply}>
                {outcome && <Reply outcome={outcome}>{translate(`${kind}.${name}.reply`)}</Reply>}
                {outcome === "right" && <RuleNote step={step} kind={kind} />}
              </p>
            )}
          </div>
        );
      })}
    </fieldset>
  );
}

function Reply({ outcome, children }: { outcome: "right" | "wrong"; children: string }): ReactNode {
  const { t } = useTranslation("learn");
  return (
    <>
      {outcome === "wrong" && <span className="visually-hidden">{t("lesson.wrong")} </span>}
      <GlossaryText>{children}</GlossaryText>
    </>
  );
}
