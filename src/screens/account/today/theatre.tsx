import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { LEARNER } from "../../../engine/account/settlement.ts";
import type { Expiry } from "../../../engine/expiry/expiry.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { linkTo } from "../../../ui/keeping/links.ts";
import { Row, Stack } from "../../../ui/layout/layout.tsx";

/** The run's own expiry, on the expiry screen's stage. */
export function Theatre({ expiry, onDone }: { expiry: Expiry; onDone(): void }): ReactNode {
  const { t } = useTranslation("account");
  const accounts = expiry.accounts.map((party) => ({
    ...party,
    name: t(party.id === LEARNER ? "ending.you" : "ending.counterparty"),
  }));
  const document = { ...expiry, accounts };
  return (
    <Stack>
      <Row>
        <Button onClick={onDone}>{t("ending.return")}</Button>
        <ButtonLink variant="quiet" to={linkTo(document)}>
          {t("ending.explore")}
        </ButtonLink>
      </Row>
    </Stack>
  );
}
