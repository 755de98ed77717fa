import { ArrowLeft } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect } from "react";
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
  // A round opens from a list under the same route, for which the shell does not scroll.
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new title is a new page
  useEffect(() => void scrollTo(0, 0), [page.title]);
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
