import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { ButtonLink } from "../ui/controls/button.tsx";
import { Page, Row } from "../ui/layout/layout.tsx";

export function NotFound(): ReactNode {
  const { t } = useTranslation();
  return (
    <Page narrow title={t("deadEnd.title")} lead={t("deadEnd.lead")}>
      <Row>
        <ButtonLink variant="primary" to="/build">
          {t("screen.build.title")}
        </ButtonLink>
      </Row>
    </Page>
  );
}
