import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { NO_FILTERS, type ScreenFilter } from "../../../engine/strategies/index.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { changeFilters } from "./choices.ts";
import styles from "./screener.module.css";
import type { ScreenAnswer } from "./use-screen.ts";
import { useScreenText } from "./use-screen-text.ts";

/** How many rows pass, and how many each filter hides. */
export function HiddenRows({ answer: { passed, total, hidden } }: { answer: ScreenAnswer }): ReactNode {
  const { t } = useTranslation("screener");
  const format = useFormat();
  const { value } = useScreenText();

  function reasonOf(filter: ScreenFilter): string {
    if (!("limit" in filter)) return t(`hidden.${filter.name}`);
    const { name, end, limit } = filter;
    if (name === "yearlyReturn" && end === "min" && limit === 0) return t("hidden.losing");
    const terms = { name: t(`figures.${name}`), limit: value(name, limit) };
    return t(name === "days" || name === "lots" ? `hidden.${name}.${end}` : `hidden.${end}`, terms);
  }
  const reasons = hidden
    .filter(({ count }) => count > 0)
    .map(({ filter, count }) => t("hidden.reason", { reason: reasonOf(filter), rows: count }));

  return (
    <div className={styles.hidden}>
      <p role="status">
        <b>{t(passed === total ? "hidden.all" : "hidden.some", { passed, total, unit: format.unitName })}</b>{" "}
        {reasons.length > 0 && t("hidden.list", { reasons: format.list(reasons) })}
      </p>
      {passed < total && (
        <Button variant="quiet" onClick={() => changeFilters(NO_FILTERS)}>
          {t("hidden.show")}
        </Button>
      )}
    </div>
  );
}
