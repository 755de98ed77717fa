import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { dayReturn } from "../../../engine/account/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Money } from "../../../ui/money.tsx";
import { useNames } from "../names.ts";
import { useRun } from "../use-run.ts";
import styles from "./today.module.css";

/** The day, its close and the result so far: what a learner looks for first. */
export function DayHead(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const names = useNames();
  const { today, day, now, over } = useRun();
  const date = format.longDate(today.date, { year: false });
  const state = today.halted ? "halted" : today.locked;
  return (
    <dl className={styles.head}>
      <div>
        <dt>
          {state ? date : t("day.price", { name: names.underlying, date })}{" "}
          {state && <span className={styles.state}>{t(`day.${state}`)}</span>}
        </dt>
        <dd>
          <Money value={today.price} bare /> <span className={styles.unit}>{names.priceUnit}</span>{" "}
          {/* The longer unit takes the change's room. The story still gives it. */}
          {day > 0 && !today.halted && !names.perGram && (
            <bdi dir="ltr" className={styles.move}>
              {format.percent(dayReturn(today), { signed: true })}
            </bdi>
          )}
        </dd>
      </div>
      <div className={styles.result}>
        <dt>{t(over ? "figure.final" : "figure.resultSoFar")}</dt>
        <dd>
          <Money value={now.after.result} signed decimals={0} />
        </dd>
      </div>
    </dl>
  );
}
