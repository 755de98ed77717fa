import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { LEARNER } from "../../../engine/account/index.ts";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { writeExpiry } from "../../../formats/documents/expiry.ts";
import { IS_EMBEDDED } from "../../../platform/host/embedded.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { ExpiryView } from "../../expiry/index.ts";
import styles from "./today.module.css";

/** The run's own expiry, on the expiry screen's stage. */
export function SettlementView({ expiry, onDone }: { expiry: ExpiryScenario; onDone(): void }): ReactNode {
  const { t } = useTranslation("account");
  const document = useMemo(() => {
    const nameOf = (id: string): string => t(id === LEARNER ? "ending.you" : "ending.counterparty");
    return { ...expiry, accounts: expiry.accounts.map((party) => ({ ...party, name: nameOf(party.id) })) };
  }, [expiry, t]);
  return (
    <Stack className={styles.settlement}>
      <ExpiryView document={document} parts={["stage"]} />
      <Row>
        <Button onClick={onDone}>{t("ending.return")}</Button>
        {!IS_EMBEDDED && (
          <ButtonLink variant="quiet" to={linkTo(writeExpiry(document))}>
            {t("ending.explore")}
          </ButtonLink>
        )}
      </Row>
    </Stack>
  );
}
