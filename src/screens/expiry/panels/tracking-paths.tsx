import { Fragment, type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { type MatchedTrade, trailOf } from "../../../engine/clearing/index.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { eased, phase } from "../../../ui/player/phase.ts";
import { Token } from "../stage/token.tsx";
import type { AllocationFigureProps } from "./panel-props.ts";
import styles from "./panels.module.css";

export const MAX_PATHS = 4;

const MAX_HOPS = 4;

/** Tracking allocation: traces each exercised contract from its holder, through its trades, to its writer. */
export function TrackingPaths({
  step,
  now,
  names,
  trades,
}: AllocationFigureProps & { trades: readonly MatchedTrade[] }): ReactNode {
  const { t } = useTranslation("expiry");
  const format = useFormat();
  const trails = useMemo(
    () =>
      (step.pairs ?? []).slice(0, MAX_PATHS).map((pair) => {
        const hops = trailOf(trades, pair.holder, pair.rank) ?? [];
        const stops = hops.map(({ seller, index }) => ({
          party: names.party(seller),
          trade: t("panel.trade", { number: index + 1 }),
        }));
        const direct = hops.length > 0 && hops.length <= MAX_HOPS;
        return {
          key: `${pair.rank} ${pair.holder}`,
          holder: names.party(pair.holder),
          token: <Token kind="contracts">{format.number(pair.count)}</Token>,
          stops: direct ? stops : [{ party: names.party(pair.writer), trade: t("panel.manyTrades") }],
        };
      }),
    [step, trades, names, format, t],
  );

  return (
    <ul className={styles.trails}>
      {trails.map(({ key, holder, token, stops }, order) => {
        const share = 0.9 / trails.length;
        const walk = phase(now, 0.05 + order * share, 0.05 + (order + 1) * share) * stops.length;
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
  );
}
