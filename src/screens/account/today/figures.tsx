import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { accountResult, dayResult, equityOf, freeCash } from "../../../engine/account/index.ts";
import { Figure, Figures } from "../../../ui/explanation/figure.tsx";
import { Money } from "../../../ui/money.tsx";
import { useRun } from "../use-run.ts";
import styles from "./today.module.css";

export function AccountFigures(): ReactNode {
  const { t } = useTranslation("account");
  const { run, now, steps, day } = useRun();
  const todays = steps.filter((step) => step.day === day);
  const { total, realised, unrealised, fees } = accountResult(now.after);
  const figures = [
    { name: "today", term: dayResult(run, todays), signed: true },
    { name: "result", term: total, signed: true },
    { name: "realised", term: realised, signed: true },
    { name: "unrealised", term: unrealised, signed: true },
    { name: "fees", term: fees, signed: false },
    { name: "equity", term: equityOf(now.after), signed: false },
    { name: "cash", term: freeCash(now.after), signed: false },
  ] as const;
  return (
    <div className={styles.figures}>
      <Figures>
        {figures.map(
          ({ name, term, signed }) =>
            term && (
              <Figure
                key={name}
                label={t(`figure.${name}.label`)}
                meaning={t(`figure.${name}.meaning`)}
                terms={[term]}
              >
                <Money value={term.value} signed={signed} decimals={0} />
              </Figure>
            ),
        )}
      </Figures>
    </div>
  );
}
