import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { currentResult, turnedByFees } from "../../../engine/analysis/index.ts";
import { dec } from "../../../engine/core/index.ts";
import { Figure } from "../../../ui/explanation/figure.tsx";
import { Money } from "../../../ui/money.tsx";
import { AfterCosts } from "../after-costs.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./result-now.module.css";

/** The result at today's closes, large, beside the parts that make it up. */
export function ResultNow(): ReactNode {
  const { t } = useTranslation("build");
  const { book, market } = useBuilder().strategy;
  const result = currentResult(book, market);
  const { total, fees } = result;
  const afterFees = turnedByFees(book, market);
  const parts = (["realised", "unrealised"] as const).filter((part) => result[part].value !== "0");
  return (
    <section aria-label={t("result.title")} className={styles.result}>
      <Figure
        label={t("result.title")}
        terms={[total]}
        meaning={(["total", "realised", "unrealised"] as const)
          .map((part) => t(`result.${part}.meaning`))
          .join(" ")}
        caveat={afterFees && <AfterCosts result={afterFees} />}
      >
        <Money signed value={total.value} />
      </Figure>
      {(fees || parts.length > 1) && (
        <dl>
          {parts.map((part) => (
            <div key={part}>
              <dt>{t(`result.${part}.label`)}</dt>{" "}
              <dd>
                <Money bare signed neutral value={result[part].value} />
              </dd>
            </div>
          ))}
          {fees && (
            <div>
              <dt>{t("result.fees")}</dt>{" "}
              <dd>
                <Money bare signed neutral value={dec(fees.value).neg()} />
              </dd>
            </div>
          )}
        </dl>
      )}
    </section>
  );
}
