import { Fragment, type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type MatchedTrade, trailOf } from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { Token } from "../stage/token.tsx";
import { type AllocationFigureProps, shownIf } from "./panel-props.ts";
import styles from "./panels.module.css";

export const MAX_PATHS = 4;

const MAX_HOPS = 4;
const MAX_TRADES = 6;
/** The part of the step that lists the trades, before any is followed. */
const LISTING_UNTIL = 0.4;

/** Tracking allocation: lists the trades, then traces each exercised contract back through them to its writer. */
export function TrackingPaths({
  step,
  now,
  names,
  trades,
}: AllocationFigureProps & { trades: readonly MatchedTrade[] }): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const { trails, listed } = useMemo(() => {
    const tradeName = (index: number): string => t("panel.trade", { number: index + 1 });
    const trails = (step.pairs ?? []).slice(0, MAX_PATHS).map((pair) => {
      const hops = trailOf(trades, pair.holder, pair.rank) ?? [];
      const stops = hops.map(({ seller, index }) => ({
        party: names.party(seller),
        trade: tradeName(index),
        index,
      }));
      const direct = hops.length > 0 && hops.length <= MAX_HOPS;
      return {
        key: `${pair.rank} ${pair.holder}`,
        holder: names.party(pair.holder),
        token: <Token kind="contracts">{format.number(pair.count)}</Token>,
        stops: direct
          ? stops
          : [{ party: names.party(pair.writer), trade: t("panel.manyTrades"), index: -1 }],
      };
    });
    // Of many trades, those on the trails are listed first.
    const followed = trails
      .flatMap(({ stops }) => stops.map(({ index }) => index))
      .filter((index) => index >= 0);
    const listed = [...new Set([...followed, ...trades.slice(0, MAX_TRADES).keys()])]
      .slice(0, MAX_TRADES)
      .sort((a, b) => a - b)
      .map((index) => {
        const { buyer, seller, count } = trades[index] as MatchedTrade;
        const text = t("panel.bought", {
          buyer: names.party(buyer),
          seller: names.party(seller),
          contracts: names.quantity("contracts", count),
        });
        return { index, name: tradeName(index), text };
      });
    return { trails, listed };
  }, [step, trades, names, format, t]);

  const share = (0.95 - LISTING_UNTIL) / trails.length;
  const walks = trails.map(
    ({ stops }, order) =>
      phase(now, LISTING_UNTIL + order * share, LISTING_UNTIL + (order + 1) * share) * stops.length,
  );
  const reached = new Set(
    trails.flatMap(({ stops }, order) =>
      stops.slice(0, Math.ceil(walks[order] ?? 0)).map(({ index }) => index),
    ),
  );

  return (
    <>
      <ol className={styles.trades} aria-label={t("panel.trades")}>
        {listed.map(({ index, name, text }, place) => (
          <li
            key={index}
            className={classNames(reached.has(index) && styles.current)}
            style={shownIf(now >= (0.75 * LISTING_UNTIL * place) / listed.length)}
          >
            <span>{name}:</span> {text}
          </li>
        ))}
        {trades.length > listed.length && (
          <li>{t("panel.moreTrades", { count: trades.length - listed.length })}</li>
        )}
      </ol>
      <ul className={styles.trails} aria-label={t("panel.trails")} style={shownIf(now >= LISTING_UNTIL)}>
        {trails.map(({ key, holder, token, stops }, order) => {
          const walk = walks[order] ?? 0;
          const hops = Math.floor(walk) + eased(walk % 1);
          const lift = Math.sin(Math.PI * (hops % 1)) * 0.6;
          return (
            <li key={key} className={styles.trail}>
              <span
                className={styles.walker}
                style={{
                  insetInlineStart: `calc((100% - var(--stop)) * ${hops / stops.length})`,
                  insetBlockStart: `${-lift}em`,
                }}
              >
                {token}
              </span>
              <bdi className={classNames(styles.stop, styles.visited)}>{holder}</bdi>
              {stops.map(({ party, trade }, hop) => (
                <Fragment key={hop}>
                  <span className={styles.hop}>
                    {trade}
                    <span style={{ inlineSize: `${100 * phase(hops, hop, hop + 1)}%` }} />
                  </span>
                  <bdi
                    className={classNames(
                      styles.stop,
                      hops >= hop + 1 && (hop === stops.length - 1 ? styles.found : styles.visited),
                    )}
                  >
                    {party}
                  </bdi>
                </Fragment>
              ))}
            </li>
          );
        })}
      </ul>
    </>
  );
}
