import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { listingOn, type MarketState, quoteSize, tradeCautions } from "../../../engine/market/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import styles from "./leg-cautions.module.css";

/** The board's warnings, for a leg that a preset, a drag or the finder chose without showing the board. */
export function LegCautions({ market, leg }: { market: MarketState; leg: Trade }): ReactNode {
  const { t } = useTranslation("build");
  const listed = listingOn(market, leg.instrument);
  return tradeCautions(market, leg, listed).map((caution) => (
    <small key={caution} className={styles.caution}>
      <TriangleAlert size={14} aria-hidden />
      {t(`legs.cautions.${caution}`, { ...leg.instrument, count: listed && quoteSize(listed, leg.side) })}
    </small>
  ));
}
