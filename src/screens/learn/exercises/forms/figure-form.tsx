import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Attempt, attempt } from "../../../../engine/core/index.ts";
import { readAmount } from "../../../../formats/typed/amount.ts";
import { parseNumber } from "../../../../formats/typed/number.ts";
import { Segmented } from "../../../../ui/controls/segmented.tsx";
import { Field } from "../../../../ui/fields/field.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { useAnswerText } from "../use-answer-text.ts";
import type { FormProps } from "./form.ts";
import styles from "./forms.module.css";

const OUTCOMES = ["gain", "loss"] as const;
type Outcome = (typeof OUTCOMES)[number];

/** Unlike a document's field, bad text here leaves no earlier value in force: it must not be graded. */
export function FigureForm({ task, answer, onChange, right }: FormProps<"figure">): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const answerText = useAnswerText();
  const isMoney = task.unit === "rial" || task.unit === "result";
  const [first] = answer ?? [];
  const [text, setText] = useState(
    first === undefined ? "" : (isMoney ? format.amount : format.number)(Math.abs(first)),
  );
  const [outcome, setOutcome] = useState<Outcome>((first ?? 0) < 0 ? "loss" : "gain");

  function read(typed: string): Attempt<number> | undefined {
    if (typed.trim() === "") return undefined;
    return attempt(() => Number(isMoney ? readAmount(typed, format.unit) : parseNumber(typed)));
  }

  // A phone's number pad has no minus, so a result's sign is a choice. A typed minus makes it too.
  function take(typed: string, chosen: Outcome): void {
    const value = read(typed)?.value;
    setText(typed);
    setOutcome(chosen);
    if (value === undefined) onChange(undefined);
    else onChange([task.unit !== "result" ? value : Math.abs(value) * (chosen === "loss" ? -1 : 1)]);
  }

  return (
    <div className={styles.figure}>
      <Field
        label={t("figure.label")}
        suffix={isMoney ? format.unitName : t(task.unit === "shares" ? "figure.shares" : "figure.contracts")}
        error={read(text)?.error}
        hint={
          answer
            ? t("figure.understood", { text: answerText(task, answer) })
            : t(isMoney ? "figure.hint" : "figure.countHint")
        }
      >
        {(control) => (
          <input
            {...control}
            dir="ltr"
            inputMode="decimal"
            enterKeyHint="done"
            autoComplete="off"
            readOnly={!!right}
            value={text}
            onChange={({ target }) =>
              take(target.value, (read(target.value)?.value ?? 0) < 0 ? "loss" : outcome)
            }
          />
        )}
      </Field>
      {task.unit === "result" && (
        <Segmented
          label={t("figure.outcome")}
          value={outcome}
          choices={OUTCOMES.map((value) => ({
            value,
            label: t(`figure.${value}`),
            disabled: !!right && value !== outcome,
          }))}
          onChange={(chosen) => take(text, chosen)}
        />
      )}
    </div>
  );
}
