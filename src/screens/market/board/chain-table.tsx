import { History, MoveHorizontal } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { commonSize, type StrikeRow } from "../../../engine/analysis/index.ts";
import { quotedPer } from "../../../engine/instruments/index.ts";
import type { MarketContract, UnderlyingBoard } from "../../../engine/market/index.ts";
import type { Picks } from "../../../engine/strategies/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { Chip } from "../../../ui/controls/button.tsx";
import { GlossaryText } from "../../../ui/glossary/glossary-text.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { useWindowWidth } from "../use-window-width.ts";
import boardStyles from "./board.module.css";
import styles from "./chain-table.module.css";
import { priceContext } from "./price-context.ts";
import { METRICS, type Metric, useBoardSession } from "./session.ts";
import { SideCells } from "./side-cells.tsx";

interface ChainTableProps {
  board: UnderlyingBoard;
  rows: readonly StrikeRow[];
  /** Days to expiry. */
  days: number;
  picks: Picks;
  onOpen(contract: MarketContract): void;
}

/** A wide screen has the close among the prices, and columns for the rest. */
const COLUMN_METRICS: readonly Metric[] = METRICS.filter((name) => name !== "close");

/** The window's least width for each count of columns. */
const COLUMN_WIDTHS = [
  [1340, COLUMN_METRICS.length],
  [1120, 5],
  [860, 3],
  [740, 2],
  [660, 1],
] as const;

/** As many columns as the window has room for beside the prices, starting from the chosen metric. */
function useMetricColumns(chosen: Metric): readonly Metric[] {
  const count = useWindowWidth((width) => COLUMN_WIDTHS.find(([least]) => width >= least)?.[1] ?? 0);
  const first = Math.min(Math.max(COLUMN_METRICS.indexOf(chosen), 0), COLUMN_METRICS.length - count);
  return COLUMN_METRICS.slice(first, first + count);
}

interface HeadProps {
  metrics: readonly Metric[];
  inline?: Metric;
  contracts: readonly MarketContract[];
  days: number;
}

/** The prices' heading is laid out as their cell is, and names only what the file gives. */
function Head({ metrics, inline, contracts, days }: HeadProps): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const has = (field: keyof MarketContract): boolean => contracts.some((contract) => contract[field]);
  const size = (has("bidSize") || has("askSize")) && <small>({t("chain.quoteSize")})</small>;
  const side = [
    <th key="price" scope="col" className={styles.prices}>
      <span className={styles.line}>
        <span>{t("roles.symbol")}</span> {has("volume") && <span>{t("chain.volume")}</span>}
      </span>
      <span className={styles.line}>
        <span>
          <b>{t(has("last") ? "chain.last" : "chain.close")}</b>{" "}
          {has("previousClose") && `(${t("chain.change")})`}
        </span>{" "}
        {inline && <span className={styles.metric}>{t(`metrics.${inline}.short`)}</span>}
      </span>
      <span className={styles.line}>
        <span className={styles.quote}>
          {t("chain.bid")} {size}
        </span>{" "}
        <span className={styles.quote}>
          {t("chain.ask")} {size}
        </span>
      </span>
    </th>,
    ...metrics.map((metric) => (
      <th key={metric} scope="col">
        {t(`metrics.${metric}.short`)}
      </th>
    )),
  ];
  return (
    <thead>
      <tr className={styles.types}>
        <th scope="colgroup" colSpan={side.length}>
          {t("common:instrument.call")}
        </th>
        <td>{t(days === 0 ? "chain.lastDay" : "common:quantity.days", { count: days })}</td>
        <th scope="colgroup" colSpan={side.length}>
          {t("common:instrument.put")}
        </th>
      </tr>
      <tr className={styles.names}>
        {[...side].reverse()}
        <th scope="col">{t("roles.strike")}</th>
        {side}
      </tr>
    </thead>
  );
}

/** Calls and puts on the two sides of the strikes, mirrored about them, with the price's place marked. */
export function ChainTable({
  board: { price, rules, contracts },
  rows,
  days,
  picks,
  onOpen,
}: ChainTableProps): ReactNode {
  const { t } = useTranslation(["market", "common"]);
  const format = useFormat();
  const metric = useBoardSession((session) => session.metric);
  const metrics = useMetricColumns(metric);
  const closeBesideLast = contracts.some(({ last }) => last) ? ("close" as const) : undefined;
  const shown = { metrics, inline: metrics.length === 0 ? metric : closeBesideLast };
  const size = commonSize(rows);
  const context = priceContext(rules);
  // An adjusted size is named even where the whole month shares it.
  const named = ({ size: own, call, put }: StrikeRow): boolean =>
    own !== size || !!(call ?? put)?.cautions.includes("adjusted-size");
  const firstAbove = rows.find(({ strike }) => Number(strike) > Number(price));
  const priceLine = price && (
    <tr className={styles.priceLine}>
      <td colSpan={2 * metrics.length + 3}>
        <span>{t("chain.underlyingAt", { price, context })}</span>
      </td>
    </tr>
  );

  return (
    <Stack gap={2}>
      {metrics.length < COLUMN_METRICS.length && (
        <fieldset aria-label={t("chain.metric")} className={classNames(boardStyles.chips, styles.metrics)}>
          {(metrics.length === 0 ? METRICS : COLUMN_METRICS).map((name) => (
            <Chip
              key={name}
              variant="quiet"
              pressed={name === metric}
              onClick={() => useBoardSession.setState({ metric: name })}
            >
              {t(`metrics.${name}.short`)}
            </Chip>
          ))}
        </fieldset>
      )}
      <table className={styles.table}>
        <caption className="visually-hidden">{t("chain.caption", { unit: format.unitName })}</caption>
        <Head {...shown} contracts={contracts} days={days} />
        <tbody>
          {rows.map((row) => (
            <Fragment key={row.key}>
              {row === firstAbove && priceLine}
              <tr>
                <SideCells side={row.call} {...shown} picks={picks} onOpen={onOpen} reversed />
                <th scope="row" className={classNames(styles.strike, row.nearest && styles.nearest)}>
                  {format.amount(row.strike)}
                  {row.nearest && <small> {t("common:moneyness.at")}</small>}
                  {named(row) && <small> {t("chain.size", { size: row.size })}</small>}
                </th>
                <SideCells side={row.put} {...shown} picks={picks} onOpen={onOpen} />
              </tr>
            </Fragment>
          ))}
          {!firstAbove && priceLine}
        </tbody>
      </table>
      <div className={styles.key}>
        <span>
          <i className={styles.swatch} /> {t("chain.contractInTheMoney")}
        </span>
        <span>
          <History size={12} aria-hidden /> {t("chain.stale")}
        </span>
        <span>
          <MoveHorizontal size={12} aria-hidden /> {t("chain.wide")}
        </span>
      </div>
      <Note>
        <GlossaryText>
          {t(`chain.note.${quotedPer(rules)}`, { unit: format.unitName, size, context })}
        </GlossaryText>
      </Note>
    </Stack>
  );
}
