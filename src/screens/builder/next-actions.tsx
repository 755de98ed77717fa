import { CalendarDays, Scale } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { optionLegs } from "../../engine/strategies/index.ts";
import { openDocument } from "../../platform/links/links.ts";
import { Button } from "../../ui/controls/button.tsx";
import { Note } from "../../ui/layout/layout.tsx";
import { useBuilder } from "./builder.ts";
import styles from "./next-actions.module.css";

/** Takes the position on to the rest of its life. */
export function NextActions(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  if (optionLegs(strategy).length === 0) return null;
  const modelled = strategy.board?.kind !== "market" || strategy.board.expiryModelled !== false;
  if (!modelled) return <Note>{t("onward.notModelled")}</Note>;
  return (
    <div className={`${styles.onward} screen-only`}>
      <Button variant="primary" icon={Scale} onClick={() => openDocument(strategy, "/expiry")}>
        {t("onward.expiry")}
      </Button>
      <Button icon={CalendarDays} onClick={() => openDocument(strategy, "/account")}>
        {t("onward.account")}
      </Button>
    </div>
  );
}
