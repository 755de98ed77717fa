import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Attempt, attempt } from "../../../../engine/core/index.ts";
import { readAmount } from "../../../../formats/typed/amount.ts";
import { parseNumber } from "../../../../formats/typed/number.ts";
import { Segmented } from "../../../../ui/controls/segmented.tsx";
import { Field } from "../../../../ui/fields/field.tsx";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { useAnswerText } from "../use-answer-text.ts";
import type { AnswerFormProps } from "./form.ts";
import styles from "./forms.module.css";

const RESULT_SIGNS = ["gain", "loss"] as const;
type ResultSign = (typeof RESULT_SIGNS)[number];

/** Invalid text clears the answer, unlike in a document's field, so that a stale value is never graded. */
export function FigureForm({ task, answer, onChange, right }: AnswerFormProps<"figure">): ReactNode {
  const { t } = useTranslation("exercises");
  const format = useFormat();
  const answerText = useAnswerText();
  const isMoney = task.unit === "rial" || task.unit === "result";
  const [first] = answer ?? [];
  const [text, setText] = useState(
    first === undefined ? "" : (isMoney ? format.amount : format.number)(Math.abs(first)),
  );
  const [outcome, setOutcome] = useState<ResultSign>((first ?? 0) < 0 ? "loss" : "gain");

  function read(typed: string): Attempt<number> | undefined {
    if (typed.trim() === "") return undefined;
    return attempt(() => Number(isMoney ? readAmount(typed, format.unit) : parseNumber(typed)));
  }

  // A phone's number pad has no minus, so the sign is a separate choice. Typing a minus also sets it.
  function update(typed: string, chosen: ResultSign): void {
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
              update(target.value, (read(target.value)?.value ?? 0) < 0 ? "loss" : outcome)
            }
          />
        )}
      </Field>
      {task.unit === "result" && (
        <Segmented
          label={t("figure.outcome")}
          value={outcome}
          choices={RESULT_SIGNS.map((value) => ({
            value,
            label: t(`figure.${value}`),
            disabled: !!right && value !== outcome,
          }))}
          onChange={(chosen) => update(text, chosen)}
        />
      )}
    </div>
  );
}
