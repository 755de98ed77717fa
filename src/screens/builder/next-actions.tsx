import { CalendarDays, ListChecks, Scale } from "lucide-react";
import { lazy, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { isExpiryModelled } from "../../engine/market/index.ts";
import { openContracts, openOptions } from "../../engine/portfolio/index.ts";
import { writeStrategy } from "../../formats/documents/strategy.ts";
import { openDocument } from "../../platform/links/links.ts";
import { Button } from "../../ui/controls/button.tsx";
import { Note, Stack } from "../../ui/layout/layout.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { Sheet } from "../../ui/layout/sheet.tsx";
import { useBuilder } from "./builder.ts";
import styles from "./next-actions.module.css";

const ExpiryNeeds = lazy(async () => ({ default: (await import("./expiry-needs.tsx")).ExpiryNeeds }));

/** Asks what the first expiry will take. It is a holder's main question. */
export function ExpiryNeedsButton(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy, held } = useBuilder();
  const [asked, setAsked] = useState(false);
  if (openContracts(strategy.book, strategy.market).length === 0 || !isExpiryModelled(strategy.market))
    return null;
  return (
    <>
      <Button
        variant={held ? "primary" : "plain"}
        icon={ListChecks}
        className="screen-only"
        aria-haspopup="dialog"
        onClick={() => setAsked(true)}
      >
        {t("next.needs")}
      </Button>
      {held && openOptions(strategy.book, strategy.market).some(({ count }) => count > 0) && (
        <Note className={styles.reminder}>{t("next.notAutomatic")}</Note>
      )}
      {asked && (
        <Sheet title={t("next.needs")} onClose={() => setAsked(false)}>
          <Stack>
            <ExpiryNeeds />
            <NextActions />
          </Stack>
        </Sheet>
      )}
    </>
  );
}

/** Opens the position in the expiry and the daily simulations. */
export function NextActions(): ReactNode {
  const { t } = useTranslation("build");
  const { strategy } = useBuilder();
  if (openContracts(strategy.book, strategy.market).length === 0) return null;
  if (!isExpiryModelled(strategy.market)) {
    // An older document holds an option on goods under the rulebook of futures.
    const isMisfiled = strategy.market.rules.underlying.expiryModelled;
    return isMisfiled ? <Notice>{t("next.reload")}</Notice> : <Note>{t("next.notModelled")}</Note>;
  }
  return (
    <div className={`${styles.next} screen-only`}>
      <Button variant="quiet" icon={Scale} onClick={() => openDocument(writeStrategy(strategy), "/expiry")}>
        {t("next.expiry")}
      </Button>
      <Button
        variant="quiet"
        icon={CalendarDays}
        onClick={() => openDocument(writeStrategy(strategy), "/account")}
      >
        {t("next.account")}
      </Button>
    </div>
  );
}
