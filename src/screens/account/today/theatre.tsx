import { type ReactNode, useMemo } from "react";
import { useTranslation } from "react-i18next";
import { LEARNER } from "../../../engine/account/settlement.ts";
import type { Expiry } from "../../../engine/expiry/expiry.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { IS_EMBEDDED } from "../../../ui/embedded.ts";
import { linkTo } from "../../../ui/keeping/links.ts";
import { Row, Stack } from "../../../ui/layout/layout.tsx";
import { ExpiryView } from "../../expiry/index.ts";
import styles from "./today.module.css";

/** The run's own expiry, on the expiry screen's stage. */
export function Theatre({ expiry, onDone }: { expiry: Expiry; onDone(): void }): ReactNode {
  const { t } = useTranslation("account");
  const document = useMemo(() => {
    const nameOf = (id: string): string => t(id === LEARNER ? "ending.you" : "ending.counterparty");
    return { ...expiry, accounts: expiry.accounts.map((party) => ({ ...party, name: nameOf(party.id) })) };
  }, [expiry, t]);
  return (
    <Stack className={styles.theatre}>
      <ExpiryView document={document} parts={["stage"]} />
      <Row>
        <Button onClick={onDone}>{t("ending.return")}</Button>
        {!IS_EMBEDDED && (
          <ButtonLink variant="quiet" to={linkTo(document)}>
            {t("ending.explore")}
          </ButtonLink>
        )}
      </Row>
    </Stack>
  );
}
