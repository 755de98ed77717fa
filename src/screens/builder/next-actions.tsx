import { CalendarDays, Scale } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { openContracts } from "../../engine/portfolio/index.ts";
import { writeStrategy } from "../../formats/documents/strategy.ts";
import { openDocument } from "../../platform/links/links.ts";
import { Button } from "../../ui/controls/button.tsx";
import { Note } from "../../ui/layout/layout.tsx";
import { useBuilder } from "./builder.ts";
import styles from "./next-actions.module.css";

/** Opens the position in the expiry and the daily simulations. */
export function NextActions(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  if (openContracts(strategy.book, strategy.market).length === 0) return null;
  const { board } = strategy.market;
  const modelled = board?.kind !== "market" || board.expiryModelled !== false;
  if (!modelled) return <Note>{t("next.notModelled")}</Note>;
  return (
    <div className={`${styles.next} screen-only`}>
      <Button variant="primary" icon={Scale} onClick={() => openDocument(writeStrategy(strategy), "/expiry")}>
        {t("next.expiry")}
      </Button>
      <Button icon={CalendarDays} onClick={() => openDocument(writeStrategy(strategy), "/account")}>
        {t("next.account")}
      </Button>
    </div>
  );
}
