import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { legCautions } from "../../../engine/market/index.ts";
import type { Leg, Strategy } from "../../../engine/strategies/index.ts";
import styles from "./leg-cautions.module.css";

/** The board's warnings, for a leg that a preset, a drag or the finder chose without showing the board. */
export function LegCautions({ strategy, leg }: { strategy: Strategy; leg: Leg }): ReactNode {
  const { t } = useTranslation("build");
  return legCautions(strategy, leg).map((caution) => (
    <small key={caution} className={styles.caution}>
      <TriangleAlert size={14} aria-hidden /> {t(`legs.cautions.${caution}`, { ...leg })}
    </small>
  ));
}
