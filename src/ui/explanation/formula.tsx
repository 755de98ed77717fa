import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation, Operation } from "../../engine/core/index.ts";
import { useFormat } from "../i18n/use-format.ts";
import { bareValue } from "./calculation-value.ts";
import styles from "./explanation.module.css";

const SIGNS: Partial<Record<Operation, string>> = { sum: "+", difference: "−", product: "×", quotient: "÷" };

/** One calculation step with its numbers. Arithmetic runs left to right; other operations are in words. */
export function Formula({ term }: { term: Calculation }): ReactNode {
  const { t } = useTranslation();
  const format = useFormat();
  const { operation, terms = [] } = term;
  const values = terms.map((part) => bareValue(part, format));
  if (!operation) return <span className={styles.formula}>{t("why.modelled")}</span>;
  if (operation === "max" || operation === "min") {
    return <span className={styles.formula}>{t(`why.${operation}`, { values: format.list(values) })}</span>;
  }
  if (operation === "next-step" || operation === "nearest") {
    return (
      <span className={styles.formula}>{t(`why.${operation}`, { value: values[0], step: values[1] })}</span>
    );
  }
  if (terms.length < 2) return null;
  // Left-to-right marks keep Persian digits and their operators in order.
  const operands = values.map((text, index) => (index > 0 && text.includes("−") ? `(${text})` : text));
  return (
    <span className={styles.formula}>
      <bdi dir="ltr">{`${operands.join(`\u200e ${SIGNS[operation]} \u200e`)}\u200e = \u200e${bareValue(term, format)}`}</bdi>
    </span>
  );
}
