import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../../../ui/i18n/use-format.ts";
import { Note } from "../../../../ui/layout/layout.tsx";
import { usePhrase } from "../use-phrase.ts";
import type { AnswerFormProps } from "./form.ts";
import styles from "./forms.module.css";

/** The height of a card and the gap under it, in rem. */
const ROW_HEIGHT_REM = 3.75;

/** A tap moves a card to the next place in the order; a second tap puts it back. */
export function OrderForm({ task, answer = [], onChange, right }: AnswerFormProps<"order">): ReactNode {
  const { t } = useTranslation("exercises");
  const translate = usePhrase();
  const format = useFormat();
  const placed = right ?? answer;
  const rows = [...placed, ...[...task.cards.keys()].filter((card) => !placed.includes(card))];

  function toggle(card: number): void {
    const next = placed.includes(card) ? placed.filter((other) => other !== card) : [...placed, card];
    onChange(next.length > 0 ? next : undefined);
  }

  return (
    <div>
      <Note>{t("orderForm.how")}</Note>
      {/* Cards move by transform and keep their DOM order, so that keyboard focus is not lost. */}
      <div className={styles.cards} style={{ blockSize: `${rows.length * ROW_HEIGHT_REM}rem` }}>
        {task.cards.map((stage, card) => (
          <button
            key={card}
            type="button"
            className={styles.tile}
            aria-pressed={placed.includes(card)}
            data-state={right ? "right" : placed.includes(card) ? "chosen" : undefined}
            disabled={!!right}
            style={{ transform: `translateY(${rows.indexOf(card) * ROW_HEIGHT_REM}rem)` }}
            onClick={() => toggle(card)}
          >
            <span className={styles.place}>
              {placed.includes(card) && format.number(placed.indexOf(card) + 1)}
            </span>
            {translate(stage)}
          </button>
        ))}
      </div>
    </div>
  );
}
