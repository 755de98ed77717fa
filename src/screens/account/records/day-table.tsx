import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { Button } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Table } from "../../../ui/layout/table.tsx";
import { MoneyCell } from "../../../ui/money.tsx";
import { useRun } from "../use-run.ts";
import styles from "./records.module.css";

const FIGURES = ["price", "equity", "posted", "required", "minimum"] as const;
const PAGE = 30;

/** The charts' figures as each day ended, newest first. A date leads back to its day. */
export function DayTable(): ReactNode {
  const { t } = useTranslation("account");
  const format = useFormat();
  const { steps, player } = useRun();
  const [shown, setShown] = useState(PAGE);
  const ends = steps.filter((step, index) => steps[index + 1]?.day !== step.day);
  return (
    <div className={styles.days}>
      <Table
        caption={t("table.caption", { unit: format.unitName })}
        columns={[t("table.date"), ...FIGURES.map((figure) => t(`table.${figure}`))]}
      >
        {ends
          .slice(-shown)
          .reverse()
          .map(({ day, date, after }) => (
            <tr key={date}>
              <th scope="row" className={styles.what}>
                <button type="button" onClick={() => player.goTo(day)}>
                  {format.date(date)}
                </button>
              </th>
              {FIGURES.map((figure) => (
                <MoneyCell key={figure} value={figure === "price" ? after.market.price : after[figure]} />
              ))}
            </tr>
          ))}
      </Table>
      {shown < ends.length && <Button onClick={() => setShown(shown * 3)}>{t("statement.earlier")}</Button>}
    </div>
  );
}
