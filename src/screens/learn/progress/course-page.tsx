import { ArrowLeft } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Page } from "../../../ui/layout/layout.tsx";
import { KeepingStatus } from "./keeping-status.tsx";

/** A page of the course that is not a lesson, with the way back. */
export function CoursePage({
  back = "/learn",
  children,
  ...page
}: ComponentProps<typeof Page> & { back?: string }): ReactNode {
  const { t } = useTranslation("exercises");
  const actions = (
    <ButtonLink variant="quiet" icon={ArrowLeft} mirrored to={back} className="screen-only">
      {t("back")}
    </ButtonLink>
  );
  return (
    <Page narrow actions={actions} {...page}>
      <KeepingStatus />
      {children}
    </Page>
  );
}
