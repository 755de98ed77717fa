import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { headlineOf, type ScreenFigure, type ScreenRow } from "../../../engine/strategies/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { RowFigure, RowName, RowNotes, type RowsProps, rowKey } from "./row-parts.tsx";
import styles from "./rows.module.css";
import { FIGURE_UNITS, useScreenText } from "./use-screen-text.ts";

/** The rows on a narrow screen. The large figure is the one that they are sorted by, or else the strategy's own. */
export function RowCards({ answer: { rows, query }, onOpen }: RowsProps): ReactNode {
  const { t } = useTranslation("screener");
  const { unitName: unit } = useFormat();
  const text = useScreenText();
  const { by } = query.order;
  const headline = by === "symbols" ? headlineOf(query.strategy) : by;
  const nameOf = (figure: ScreenFigure): string =>
    FIGURE_UNITS[figure] === "rial"
      ? t("inUnit", { name: t(`figures.${figure}`), unit })
      : t(`figures.${figure}`);
  // A strategy that loses at an unchanged price by design has no cushion, and its yearly loss says nothing.
  const isForReturn = headlineOf(query.strategy) === "yearlyReturn";
  const listed = (["cushion", "lots", "cost", "margin", "worstLoss", "yearlyReturn"] as const).filter(
    (figure) => figure !== headline && (isForReturn || (figure !== "cushion" && figure !== "yearlyReturn")),
  );
  const periodOf = (row: ScreenRow): string => {
    const value = t("inDays", { value: `\u2066${text.figure(row, "periodReturn")}\u2069`, count: row.days });
    return headline.endsWith("Return") ? value : t("ifUnchanged", { value });
  };
  return (
    <ol className={styles.cards}>
      {rows.map((row) => (
        <li key={rowKey(row)} className={styles.card}>
          <div className={styles.head}>
            <RowName row={row} onOpen={onOpen} />
            <p className={styles.headline}>
              <small>{nameOf(headline)}</small>{" "}
              <b>
                <RowFigure row={row} figure={headline} />
              </b>{" "}
              <small>{periodOf(row)}</small>
            </p>
          </div>
          <RowNotes row={row} />
          <dl className={styles.figures}>
            <div>
              <dt>{t("breakEven")}</dt>
              <dd>{text.breakEvens(row)}</dd>
            </div>
            {listed.map((figure) => {
              const isCredit = figure === "cost" && row.cost < 0;
              return (
                <div key={figure}>
                  <dt>{t(isCredit ? "received" : `figures.${figure}`)}</dt>
                  <dd>
                    {isCredit ? text.value(figure, -row.cost) : <RowFigure row={row} figure={figure} />}
                  </dd>
                </div>
              );
            })}
          </dl>
        </li>
      ))}
    </ol>
  );
}
