import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { expiriesOf, isContract } from "../../../engine/instruments/index.ts";
import type { Trade, TradeResult } from "../../../engine/portfolio/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Money } from "../../../ui/money.tsx";
import { useBuilder } from "../builder.ts";
import styles from "./leg-row.module.css";

/** The names of the rows' columns. Each row says them again to a screen reader. */
export function LegColumns(): ReactNode {
  const { t } = useTranslation("build");
  const { held } = useBuilder();
  return (
    <div className={styles.columns}>
      <h2>{t("legs.title")}</h2>
      <span aria-hidden>{t("legs.strike")}</span>
      <span aria-hidden>{t(held ? "legs.entry" : "legs.price")}</span>
    </div>
  );
}

interface LegRowProps {
  leg: Trade;
  /** Where the position is held. */
  result?: TradeResult;
  open: boolean;
  onToggle(): void;
}

/** A leg on one line. Pressing it shows its fields. */
export function LegRow({ leg, result, open, onToggle }: LegRowProps): ReactNode {
  const { t } = useTranslation(["build", "common"]);
  const format = useFormat();
  const { book, market } = useBuilder().strategy;
  const { instrument, side, count, price } = leg;
  const isClosed = result && !result.position;
  const made = result?.unrealised ?? result?.closed?.result;
  // The title gives the month where all legs share one.
  const months = expiriesOf(book.trades.map((trade) => trade.instrument).filter(isContract));
  const asides = [
    ...(isContract(instrument) && months.length > 1
      ? [format.longDate(instrument.expiry, { year: false })]
      : []),
    ...(isClosed ? [t("legs.closed")] : []),
  ];
  return (
    <button
      type="button"
      aria-expanded={open}
      className={classNames(styles.row, isClosed && styles.closed)}
      onClick={onToggle}
    >
      <span className={styles[side]}>{t(`legs.sides.${side}`)}</span>{" "}
      <span>
        <b>
          {format.number(count)}{" "}
          {t(`common:instrument.${isContract(instrument) ? instrument.type : market.rules.underlying.name}`)}
        </b>{" "}
        {asides.length > 0 && <small>{asides.join(t("legs.comma"))}</small>}
      </span>{" "}
      <span>
        {isContract(instrument) && (
          <>
            <span className="visually-hidden">{t("legs.strike")} </span>
            {format.amount(instrument.strike)}
          </>
        )}
      </span>{" "}
      <span>
        <span className="visually-hidden">{t("legs.price")} </span>
        {format.amount(price, { decimals: 0 })}{" "}
        {made && made.value !== "0" && book.trades.length > 1 && (
          <small>
            <Money bare signed value={made.value} />
          </small>
        )}
      </span>
      <ChevronDown size={16} aria-hidden />
    </button>
  );
}
