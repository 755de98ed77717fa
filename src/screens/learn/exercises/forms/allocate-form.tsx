import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { sumOf } from "../../../../engine/core/index.ts";
import { IconButton } from "../../../../ui/controls/button.tsx";
import { Slider } from "../../../../ui/controls/slider.tsx";
import { usePhrase } from "../use-phrase.ts";
import { type AnswerFormProps, clamped, replaced } from "./form.ts";
import styles from "./forms.module.css";

export function AllocateForm({ task, answer, onChange, right }: AnswerFormProps<"allocate">): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  const counts = right ?? answer ?? task.writers.map(() => 0);
  const left = task.total - sumOf(counts);
  return (
    <fieldset disabled={!!right} className={styles.writers}>
      <legend aria-live="polite" className={styles.left} data-done={left === 0 || undefined}>
        {t(left === 0 ? "allocate.done" : left > 0 ? "allocate.left" : "allocate.over", {
          contracts: Math.abs(left),
        })}
      </legend>
      {task.writers.map(({ name, held }, index) => {
        const count = counts[index] ?? 0;
        const assign = (value: number): void => onChange(replaced(counts, index, clamped(value, 0, held)));
        return (
          <div key={name.key} className={styles.writer}>
            <Slider
              label={translate(name)}
              value={count}
              valueText={t("allocate.share", { assigned: count, held })}
              min={0}
              max={held}
              onChange={assign}
            />
            <IconButton
              variant="plain"
              icon={Plus}
              label={t("allocate.more", { name: translate(name) })}
              onClick={() => assign(count + 1)}
            />
            <IconButton
              variant="plain"
              icon={Minus}
              label={t("allocate.fewer", { name: translate(name) })}
              onClick={() => assign(count - 1)}
            />
          </div>
        );
      })}
    </fieldset>
  );
}
