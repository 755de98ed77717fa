import { History, MoveHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { QuotedContract } from "../../../engine/analysis/index.ts";
import type { Amount } from "../../../engine/core/index.ts";
import { dayChange, hasPrice, type MarketContract } from "../../../engine/market/index.ts";
import type { Picks } from "../../../engine/strategies/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import styles from "./chain-table.module.css";
import { DayChange } from "./day-change.tsx";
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
  if (metric === "close") return contract.close === null ? DASH : format.amount(contract.close);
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

/** A value with its name for screen readers, which do not have the column's heading beside it. */
function Named({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <>
      <span className="visually-hidden">{name} </span>
      {children}{" "}
    </>
  );
}

function BestQuote({
  name,
  price,
  size,
}: {
  name: string;
  price: Amount | null;
  size: number | null;
}): ReactNode {
  const format = useFormat();
  return (
    <span className={styles.quote}>
      <Named name={name}>{price === null ? DASH : format.amount(price)}</Named>
      {size !== null && <small>({format.number(size)}) </small>}
    </span>
  );
}

/** The symbol and volume, the last price and its change, and the best quotes. A phone also has its one metric here. */
function Prices({ side, metric }: { side: QuotedContract; metric?: Metric }): ReactNode {
  const { t } = useTranslation("market");
  const format = useFormat();
  const { contract, cautions } = side;
  const { last, close, volume } = contract;
  const [price, change] = [last ?? close, dayChange(contract)];
  const symbol = !/\s/.test(contract.symbol) && format.symbol(contract.symbol);
  if (!hasPrice(contract)) {
    return (
      <span className={styles.line}>
        <span className={styles.symbol}>{symbol} </span>
        <span className={styles.unpriced}>{t("lack.no-price.short")}</span>
      </span>
    );
  }
  return (
    <>
      <span className={styles.line}>
        <span className={styles.symbol}>{symbol} </span>
        {volume !== null && <Named name={t("chain.volume")}>{format.number(volume)}</Named>}
      </span>
      <span className={styles.line}>
        <span className={styles.last}>
          <Named name={t(last ? "chain.last" : "chain.close")}>
            <b>{price === null ? DASH : format.amount(price)}</b>
          </Named>
          {change !== null && (
            <Named name={t("chain.change")}>
              <DayChange value={change} />
            </Named>
          )}
          {cautions.includes("stale-close") && <History size={12} role="img" aria-label={t("chain.stale")} />}
        </span>
        {metric && (
          <span className={styles.metric}>
            <Named name={t(`metrics.${metric}.short`)}>
              <MetricValue side={side} metric={metric} />
            </Named>
          </span>
        )}
      </span>
      <span className={styles.line}>
        <BestQuote name={t("chain.bid")} price={contract.bid} size={contract.bidSize} />
        {cautions.includes("wide-spread") && (
          <MoveHorizontal size={12} role="img" aria-label={t("chain.wide")} />
        )}
        <BestQuote name={t("chain.ask")} price={contract.ask} size={contract.askSize} />
      </span>
    </>
  );
}

interface SideCellsProps {
  side: QuotedContract | undefined;
  /** Each has a column. */
  metrics: readonly Metric[];
  /** Stands among the prices, where there is no room for a column. */
  inline?: Metric;
  picks: Picks;
  /** The calls' cells run toward the strike. */
  reversed?: boolean;
  onOpen(contract: MarketContract): void;
}

/** One contract's half of a row. Its prices are the button, and a tap anywhere in the half presses it. */
export function SideCells({ side, metrics, inline, picks, reversed, onOpen }: SideCellsProps): ReactNode {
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
        <Prices side={side} metric={inline} />
        {held && <span className={styles.held}> {format.number(held, { signed: true })}</span>}
      </button>
    </td>,
    ...metrics.map((metric) => (
      <td key={metric} {...cell} className={classNames(cell.className, styles.metricCell)}>
        <MetricValue side={side} metric={metric} />
      </td>
    )),
  ];
  return reversed ? cells.reverse() : cells;
}
