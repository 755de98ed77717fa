import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { lossIfUnmoved, type Region } from "../../engine/analysis/index.ts";
import { type Calculation, dec } from "../../engine/core/index.ts";
import { openContracts, positionsOf } from "../../engine/portfolio/index.ts";
import { isEmpty, isHeld, type Strategy } from "../../engine/strategies/index.ts";
import { useFormat } from "../../ui/i18n/use-format.ts";
import styles from "./build.module.css";
import { useBuilder, useDescribedStrategy } from "./builder.ts";
import { analysisOf } from "./strategy-analysis.ts";
import { useUnderlyingName } from "./use-underlying-name.ts";

/** One plain sentence: between which prices the position loses, and how much at worst. */
export function useSummary(strategy: Strategy): string {
  const { t } = useTranslation("build");
  const format = useFormat();
  const name = useUnderlyingName();
  if (isEmpty(strategy)) return t("summary.empty");

  const {
    analysis: { regions, maxLoss },
    turned,
  } = analysisOf(strategy);
  if (positionsOf(strategy.book, strategy.market).length === 0)
    return t("summary.closed", {
      result: format.money(dec(maxLoss.term.value).neg(), { signed: true, decimals: 0 }),
    });
  const lossOf = ({ value }: Calculation): string => format.money(dec(value).neg(), { decimals: 0 });
  const losing = regions.filter(({ outcome }) => outcome === "loss");
  if (losing.length === 0 && turned.worst) return t("summary.losesByCosts", { loss: lossOf(turned.worst) });
  if (losing.length === 0) return t(isHeld(strategy) ? "summary.cannotLose" : "summary.neverLoses");

  const stretch = ({ from, to }: Region): string =>
    t(from === 0 ? "summary.below" : to === Infinity ? "summary.above" : "summary.between", {
      from: Math.round(from),
      to: Math.round(to),
    });
  const worst = maxLoss.unlimited
    ? t("summary.unlimited")
    : t("summary.atWorst", { loss: format.money(maxLoss.term.value, { decimals: 0 }) });
  if (regions.length === 1) return t("summary.alwaysLoses", { worst });

  const prices = losing.map(stretch).join(t("summary.or"));
  const losses = t(
    openContracts(strategy.book, strategy.market).length > 0 ? "summary.losesAtExpiry" : "summary.loses",
    {
      name,
      prices,
      worst,
    },
  );
  return turned.best ? `${losses} ${t("summary.bestLosesByCosts", { loss: lossOf(turned.best) })}` : losses;
}

export function Summary(): ReactNode {
  const { t } = useTranslation("build");
  const strategy = useDescribedStrategy();
  const loss = useBuilder().held && lossIfUnmoved(strategy.book, strategy.market);
  return (
    <p className={styles.summary}>
      {useSummary(strategy)} {loss && <b>{t("summary.unmoved", { loss })}</b>}
    </p>
  );
}
