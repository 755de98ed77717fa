import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type MarketState, tradeCautions } from "../../../engine/market/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import styles from "./leg-cautions.module.css";

/** The board's warnings, for a leg that a preset, a drag or the finder chose without showing the board. */
export function LegCautions({ market, leg }: { market: MarketState; leg: Trade }): ReactNode {
  const { t } = useTranslation("build");
  return tradeCautions(market, leg).map((caution) => (
    <small key={caution} className={styles.caution}>
      <TriangleAlert size={14} aria-hidden />
      {t(`legs.cautions.${caution}`, { ...leg.instrument })}
    </small>
  ));
}
