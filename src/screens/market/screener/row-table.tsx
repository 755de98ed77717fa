import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { bestFirst, type ScreenFigure, type ScreenOrder } from "../../../engine/strategies/index.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { setOrder } from "./choices.ts";
import { RowFigure, RowName, RowNotes, type RowsProps, rowKey } from "./row-parts.tsx";
import styles from "./rows.module.css";
import { useScreenText } from "./use-screen-text.ts";

const COLUMNS = [
  "yearlyReturn",
  "periodReturn",
  "days",
  "cushion",
  "breakEvenMove",
  "worstLoss",
  "cost",
  "margin",
  "lots",
] as const satisfies readonly ScreenFigure[];

function ColumnHead({ by, order }: { by: ScreenOrder["by"]; order: ScreenOrder }): ReactNode {
  const { t } = useTranslation("screener");
  const isSorted = order.by === by;
  const Arrow = order.descending ? ArrowDown : ArrowUp;
  return (
    <th scope="col" aria-sort={isSorted ? (order.descending ? "descending" : "ascending") : undefined}>
      <button
        type="button"
        onClick={() => setOrder(isSorted ? { by, descending: !order.descending } : bestFirst(by))}
      >
        {t(by === "breakEvenMove" ? "breakEven" : `figures.${by}`)}
        {isSorted && <Arrow size={14} aria-hidden />}
      </button>
    </th>
  );
}

/** The rows on a wide screen. A heading sorts by its column; break-evens sort by their distance from the price. */
export function RowTable({ answer: { rows, query }, onOpen }: RowsProps): ReactNode {
  const { t } = useTranslation("screener");
  const { unitName: unit } = useFormat();
  const text = useScreenText();
  return (
    <table className={styles.table}>
      <caption className="visually-hidden">
        {t("caption", { name: text.strategyName(query.strategy), unit })}
      </caption>
      <thead>
        <tr>
          {(["symbols", ...COLUMNS] as const).map((by) => (
            <ColumnHead key={by} by={by} order={query.order} />
          ))}
        </tr>
      </thead>
      {rows.map((row) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents: the row's own button takes the keyboard
        <tbody key={rowKey(row)} onClick={() => onOpen(row)}>
          <tr>
            <th scope="rowgroup" rowSpan={2}>
              <RowName row={row} onOpen={onOpen} />
            </th>
            {COLUMNS.map((figure) => (
              <td key={figure} className={figure === query.order.by ? styles.sorted : undefined}>
                {figure === "breakEvenMove" ? text.breakEvens(row) : <RowFigure row={row} figure={figure} />}{" "}
                {figure === "breakEvenMove" && row.breakEvenMove !== null && (
                  <small>{t("away", { share: row.breakEvenMove })}</small>
                )}
                {figure === "worstLoss" && row.worstLoss > 0 && Number.isFinite(row.worstLossShare) && (
                  <small>{t("ofCapital", { share: row.worstLossShare })}</small>
                )}
              </td>
            ))}
          </tr>
          <tr>
            <td colSpan={COLUMNS.length}>
              <RowNotes row={row} />
            </td>
          </tr>
        </tbody>
      ))}
    </table>
  );
}
