import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { UnderlyingBoard } from "../../../engine/market/underlying-board.ts";
import { dec } from "../../../engine/money.ts";
import { PRESETS } from "../../../engine/strategy/catalogue/presets.ts";
import { recognise } from "../../../engine/strategy/catalogue/recognise.ts";
import { openingCost } from "../../../engine/strategy/payoff.ts";
import type { Strategy } from "../../../engine/strategy/strategy.ts";
import { Button, IconButton } from "../../../ui/controls/button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { openDocument } from "../../../ui/keeping/links.ts";
import styles from "./board.module.css";
import { clearPicks } from "./session.ts";

/** What has been picked so far, named and priced, one tap from the builder. */
export function Tray({ board, strategy }: { board: UnderlyingBoard; strategy: Strategy }): ReactNode {
  const { t } = useTranslation("market");
  const nameOf = useText("strategy-names");
  const preset = recognise(strategy, PRESETS);
  const cost = dec(openingCost(strategy).value);
  return (
    <section aria-label={t("tray.label")} className={styles.tray}>
      <IconButton label={t("tray.clear")} icon={X} onClick={() => clearPicks(board)} />
      <p role="status">
        <strong>{preset ? nameOf(preset.id) : t("tray.legs", { count: strategy.legs.length })}</strong>{" "}
        <span>{t(cost.lt(0) ? "tray.received" : "tray.paid", { amount: cost.abs().toString() })}</span>
      </p>
      <Button variant="primary" icon={ArrowRight} mirrored onClick={() => openDocument(strategy)}>
        {t("tray.build")}
      </Button>
    </section>
  );
}
