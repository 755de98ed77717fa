import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { DAYS_PER_YEAR } from "../../engine/core/index.ts";
import { listedExpiries, withExpiry } from "../../engine/strategies/index.ts";
import { centreInRow } from "../../ui/centre-in-row.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import { useBuilder } from "./builder.ts";
import styles from "./title.module.css";

/** The board's months, one tap each for all legs. Trades that were made keep theirs: moving them is a roll. */
export function Expiries(): ReactNode {
  const { t } = useTranslation("build");
  const format = useFormat();
  const { strategy, held, readOnly, tryEdit } = useBuilder();

  const choices = listedExpiries(strategy);
  const chosen = choices.find(({ current }) => current);

  if (!chosen) return null;
  if (held || readOnly || choices.length === 1) {
    return (
      <p className={styles.expiry}>
        <b>{t("title.expiry", { expiry: chosen.expiry })}</b>{" "}
        <small>{t("title.daysLeft", { count: chosen.days })}</small>
      </p>
    );
  }
  return (
    <fieldset aria-label={t("legs.expiry")} className={styles.expiries}>
      {choices.map(({ expiry, days, current }) => (
        <button
          key={expiry}
          ref={current ? centreInRow : undefined}
          type="button"
          aria-pressed={current}
          onClick={() => !current && tryEdit(() => withExpiry(strategy, expiry))}
        >
          <b>{format.longDate(expiry, { year: days > DAYS_PER_YEAR })}</b>{" "}
          <small>{t(current ? "title.daysToExpiry" : "title.days", { count: days })}</small>
        </button>
      ))}
    </fieldset>
  );
}
