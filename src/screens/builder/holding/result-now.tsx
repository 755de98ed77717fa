import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { currentResult, turnedByFees } from "../../../engine/analysis/index.ts";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { Money } from "../../../ui/money.tsx";
import { AfterCosts } from "../after-costs.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./result-now.module.css";

/** The result at today's closes, with its realised and unrealised parts. */
export function ResultNow(): ReactNode {
  const { t } = useTranslation("build");
  const { unitName } = useFormat();
  const { book, market } = useBuilder().strategy;
  const result = currentResult(book, market);
  const afterFees = turnedByFees(book, market);
  return (
    <section aria-label={t("result.title")} className={styles.result}>
      {(["total", "realised", "unrealised"] as const).map((part) => (
        <Figure
          key={part}
          label={t(`result.${part}.label`, { unit: unitName })}
          terms={[result[part]]}
          meaning={t(`result.${part}.meaning`)}
        >
          <Money bare signed decimals={0} value={result[part].value} />
        </Figure>
      ))}
      {afterFees && (
        <Note>
          <AfterCosts result={afterFees} />
        </Note>
      )}
      {result.fees && <Note>{t("result.fees", { fees: result.fees.value })}</Note>}
    </section>
  );
}
