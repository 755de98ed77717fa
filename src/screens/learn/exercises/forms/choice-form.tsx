import { type ReactNode, useId } from "react";
import { useTranslation } from "react-i18next";
import { usePhrase } from "../use-phrase.ts";
import type { AnswerFormProps } from "./form.ts";
import styles from "./forms.module.css";

export function ChoiceForm({ task, answer, onChange, right }: AnswerFormProps<"choice">): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  const group = useId();
  return (
    <fieldset className={styles.choices} disabled={!!right}>
      <legend className="visually-hidden">{t("figure.label")}</legend>
      {task.options.map((option, index) => (
        <label
          key={index}
          className={styles.tile}
          data-state={right?.[0] === index ? "right" : answer?.[0] === index ? "chosen" : undefined}
        >
          <input
            type="radio"
            name={group}
            checked={answer?.[0] === index}
            onChange={() => onChange([index])}
          />
          {translate(option)}
        </label>
      ))}
    </fieldset>
  );
}
