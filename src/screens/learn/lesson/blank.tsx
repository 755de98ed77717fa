import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { diagnose } from "../../../course/lessons/checks.ts";
import type { WorkingLine } from "../../../course/lessons/lesson.ts";
import { type Attempt, attempt } from "../../../engine/core/index.ts";
import { readAmount } from "../../../formats/typed/amount.ts";
import { parseNumber } from "../../../formats/typed/number.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { Field } from "../../../ui/fields/field.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Row } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { useLessonText } from "./lesson-text.ts";
import styles from "./working.module.css";

interface BlankProps {
  step: string;
  line: WorkingLine;
  /** Set when this blank replaces the previous one, so that it takes the focus. */
  focusOnMount: boolean;
  onFilled(): void;
}

/** A line of a calculation for the learner to fill in. A wrong figure is diagnosed. */
export function Blank({ step, line, focusOnMount, onFilled }: BlankProps): ReactNode {
  const { t } = useTranslation("learn");
  const { translate } = useLessonText(`steps.${step}.lines.${line.id}.`);
  const format = useFormat();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [verdict, setVerdict] = useState<Attempt<string>>();
  const [stuck, setStuck] = useState(false);
  const money = line.notation === "money";
  useEffect(() => {
    if (focusOnMount) input.current?.focus();
  }, [focusOnMount]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = attempt(() => diagnose(line, money ? readAmount(text, format.unit) : parseNumber(text)));
    if (found.value === "right") onFilled();
    setVerdict(found);
    if (!found.error) setStuck(true);
  }

  function mistakeMessage(mistake: string): string {
    if (mistake === "other") return t("lesson.mistakes.other", { hint: translate("hint") });
    if (mistake === "sign" || mistake === "unit")
      return t(`lesson.mistakes.${mistake}`, { unit: format.unitName });
    return translate(`mistakes.${mistake}`);
  }

  return (
    <form className={styles.blank} onSubmit={submit}>
      <Field label={translate("label")} suffix={money ? format.unitName : undefined} error={verdict?.error}>
        {(control) => (
          <input
            {...control}
            ref={input}
            dir="ltr"
            inputMode="decimal"
            autoComplete="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
      </Field>
      {verdict?.value && <Notice tone="error">{mistakeMessage(verdict.value)}</Notice>}
      <Row>
        <Button type="submit">{t("lesson.check")}</Button>
        <Button variant="quiet" onClick={stuck ? onFilled : () => setStuck(true)}>
          {t(stuck ? "lesson.answer" : "lesson.hint")}
        </Button>
      </Row>
      {stuck && !verdict?.value && <Notice>{translate("hint")}</Notice>}
    </form>
  );
}
