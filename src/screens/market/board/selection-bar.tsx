import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { openingCost } from "../../../engine/analysis/index.ts";
import { dec } from "../../../engine/core/index.ts";
import type { UnderlyingBoard } from "../../../engine/market/index.ts";
import { PRESETS, recognise, type Strategy } from "../../../engine/strategies/index.ts";
import { writeStrategy } from "../../../formats/documents/strategy.ts";
import { openDocument } from "../../../platform/links/links.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import styles from "./board.module.css";
import { clearPicks } from "./session.ts";

/** The selected contracts' strategy name and cost, with a button that opens the builder. */
export function SelectionBar({ board, strategy }: { board: UnderlyingBoard; strategy: Strategy }): ReactNode {
  const { t } = useTranslation("market");
  const nameOf = useText("strategy-names");
  const preset = recognise(strategy, PRESETS);
  const cost = dec(openingCost(strategy.book, strategy.market).value);
  return (
    <section aria-label={t("tray.label")} className={styles.selectionBar}>
      <IconButton label={t("tray.clear")} icon={X} onClick={() => clearPicks(board)} />
      <p role="status">
        <strong>{preset ? nameOf(preset.id) : t("tray.legs", { count: strategy.book.trades.length })}</strong>{" "}
        <span>{t(cost.lt(0) ? "tray.received" : "tray.paid", { amount: cost.abs().toString() })}</span>
      </p>
      <Button
        variant="primary"
        icon={ArrowRight}
        mirrored
        onClick={() => openDocument(writeStrategy(strategy))}
      >
        {t("tray.build")}
      </Button>
    </section>
  );
}
