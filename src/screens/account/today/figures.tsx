import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { dayResult, equityOf, freeCash, resultOf } from "../../../engine/account/index.ts";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { Money } from "../../../ui/money.tsx";
import { useRun } from "../use-run.ts";
import styles from "./today.module.css";

export function AccountFigures(): ReactNode {
  const { t } = useTranslation("account");
  const { rules, now, steps, day } = useRun();
  const todays = steps.filter((step) => step.day === day);
  const figures = [
    { name: "today", term: dayResult(todays), signed: true },
    { name: "result", term: resultOf(rules, now.after), signed: true },
    { name: "equity", term: equityOf(rules, now.after), signed: false },
    { name: "cash", term: freeCash(rules, now.after), signed: false },
  ] as const;
  return (
    <div className={styles.figures}>
      <Figures>
        {figures.map(({ name, term, signed }) => (
          <Figure
            key={name}
            label={t(`figure.${name}.label`)}
            meaning={t(`figure.${name}.meaning`)}
            terms={[term]}
          >
            <Money value={term.value} signed={signed} />
          </Figure>
        ))}
      </Figures>
    </div>
  );
}
