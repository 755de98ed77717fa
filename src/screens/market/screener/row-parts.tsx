import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { instrumentId, isContract } from "../../../engine/instruments/index.ts";
import type { ScreenFigure, ScreenRow } from "../../../engine/strategies/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import moneyStyles from "../../../ui/money.module.css";
import { useBoardName } from "../board/use-board-name.ts";
import styles from "./rows.module.css";
import type { ScreenAnswer } from "./use-screen.ts";
import { useScreenText } from "./use-screen-text.ts";

// What a row's card and its line in the table share.

export interface RowsProps {
  answer: ScreenAnswer;
  onOpen(row: ScreenRow): void;
}

export const rowKey = ({ boardId, legs }: ScreenRow): string =>
  [boardId, ...legs.map(({ trade }) => instrumentId(trade.instrument))].join();

/** The underlying and each leg, as the button that opens the row. */
export function RowName({ row, onOpen }: { row: ScreenRow; onOpen(row: ScreenRow): void }): ReactNode {
  const { t } = useTranslation(["screener", "common"]);
  const format = useFormat();
  const nameOf = useBoardName();
  return (
    <button type="button" aria-haspopup="dialog" className={styles.name} onClick={() => onOpen(row)}>
      <span>
        <b>
          <bdi>{nameOf({ name: row.underlying, isStem: row.isStem })}</bdi>
        </b>{" "}
        <small>
          {t("until", { price: row.price, expiry: format.longDate(row.expiry, { year: false }) })}
        </small>{" "}
      </span>
      {row.legs.map(({ trade: { instrument, side, count, price }, unit, symbol = "" }) => (
        <span key={instrumentId(instrument)} className={styles.leg}>
          <span className={styles[side]}>{t(`sides.${side}`)}</span>{" "}
          {isContract(instrument) ? format.symbol(symbol) : t(`common:quantity.${unit}`, { count })}{" "}
          {isContract(instrument) && <small>{t("legTerms", { price, strike: instrument.strike })} </small>}
        </span>
      ))}
    </button>
  );
}

/** A return has its sign and colour; any other figure is plain. */
export function RowFigure({ row, figure }: { row: ScreenRow; figure: ScreenFigure }): ReactNode {
  const text = useScreenText().figure(row, figure);
  const value = row[figure];
  if (value === Infinity) return <span className={moneyStyles.loss}>{text}</span>;
  // A gain that is bought with an unlimited loss must not have the colour of a safe one.
  if (value === null || !figure.endsWith("Return") || (value > 0 && row.worstLoss === Infinity)) return text;
  return (
    <span className={value > 0 ? moneyStyles.gain : value < 0 ? moneyStyles.loss : undefined}>{text}</span>
  );
}

/** What a high return pays for, and why the prices may not hold. */
export function RowNotes({ row }: { row: ScreenRow }): ReactNode {
  const { risk, warnings } = useScreenText();
  const [paidFor, tags] = [risk(row), warnings(row)];
  return (
    (paidFor || tags.length > 0) && (
      <p className={styles.notes}>
        {tags.map((tag, index) => (
          // A queue is the first warning, and the one that can void the whole row.
          <span key={tag} className={classNames(styles.warning, row.queue && index === 0 && styles.grave)}>
            <TriangleAlert size={12} aria-hidden />
            {tag}{" "}
          </span>
        ))}
        {paidFor && <span>{paidFor}</span>}
      </p>
    )
  );
}
