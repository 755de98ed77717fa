import { History, MoveHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { QuotedContract } from "../../../engine/analysis/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import { hasPrice, type MarketContract } from "../../../engine/market/index.ts";
import type { Picks } from "../../../engine/strategies/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import styles from "./chain-table.module.css";
import { DASH, figureText } from "./figure-text.ts";
import type { Metric } from "./session.ts";

function MetricValue({
  side: { contract, figures },
  metric,
}: {
  side: QuotedContract;
  metric: Metric;
}): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  if (metric === "openInterest")
    return contract.openInterest === null ? DASH : format.number(contract.openInterest);
  const figure = figures[metric];
  if (typeof figure !== "string") return figureText(metric, figure, format);
  const showsReason = metric === "volatility" && figure !== "no-price" && figure !== "no-underlying-price";
  return (
    <span className={styles.lacking} title={t(`lack.${figure}.long`)}>
      {showsReason ? <small>{t(`lack.${figure}.short`)}</small> : DASH}
    </span>
  );
}

function Prices({ side: { contract, cautions } }: { side: QuotedContract }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  if (!hasPrice(contract)) return <span className={styles.unpriced}>{t("lack.no-price.short")}</span>;
  const shown = (label: string, price: Amount | null): ReactNode => (
    <span>
      <span className="visually-hidden">{label} </span>
      {price === null ? DASH : format.amount(price)}
    </span>
  );
  return (
    <>
      <span className={styles.close}>
        {shown(t("chain.close"), contract.close)}
        {cautions.includes("stale-close") && <History size={12} role="img" aria-label={t("chain.stale")} />}
      </span>{" "}
      <span className={styles.quotes}>
        {shown(t("chain.bid"), contract.bid)}{" "}
        {cautions.includes("wide-spread") && (
          <MoveHorizontal size={12} role="img" aria-label={t("chain.wide")} />
        )}{" "}
        {shown(t("chain.ask"), contract.ask)}
      </span>
    </>
  );
}

interface SideCellsProps {
  side: QuotedContract | undefined;
  metrics: readonly Metric[];
  picks: Picks;
  /** The calls' cells run toward the strike. */
  reversed?: boolean;
  onOpen(contract: MarketContract): void;
}

/** One contract's half of a row. Its prices are the button, and a tap anywhere in the half presses it. */
export function SideCells({ side, metrics, picks, reversed, onOpen }: SideCellsProps): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const format = useFormat();
  if (!side) return <td colSpan={metrics.length + 1} />;
  const { contract, moneyness } = side;
  const held = picks.get(contract);
  const cell = {
    className: classNames(
      styles.side,
      moneyness === "in" && styles.inTheMoney,
      held !== undefined && styles.picked,
    ),
    onClick: () => onOpen(contract),
  };
  const cells = [
    <td key="price" {...cell}>
      <button type="button" aria-haspopup="dialog" className={styles.contract}>
        <span className="visually-hidden">
          {t(`common:instrument.${contract.type}`)} {format.amount(contract.strike)}{" "}
          {moneyness && t(`common:moneyness.${moneyness}`)}{" "}
        </span>
        <Prices side={side} />
        {held && <span className={styles.held}> {format.number(held, { signed: true })}</span>}
      </button>
    </td>,
    ...metrics.map((metric) => (
      <td key={metric} {...cell} className={classNames(cell.className, metric === "margin" && styles.margin)}>
        <MetricValue side={side} metric={metric} />
      </td>
    )),
  ];
  return reversed ? cells.reverse() : cells;
}
