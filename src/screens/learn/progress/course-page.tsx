import { ArrowLeft } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect } from "react";
import { useTranslation } from "react-i18next";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Page } from "../../../ui/layout/layout.tsx";
import { StorageStatus } from "./storage-status.tsx";

/** A course page other than a lesson, with a back link. */
export function CoursePage({
  back = "/learn",
  children,
  ...page
}: ComponentProps<typeof Page> & { back?: string }): ReactNode {
  const { t } = useTranslation("exercises");
  // A round opens under the same route as its list, so the shell does not reset the scroll.
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new title is a new page
  useEffect(() => void scrollTo(0, 0), [page.title]);
  const actions = (
    <ButtonLink variant="quiet" icon={ArrowLeft} mirrored to={back} className="screen-only">
      {t("back")}
    </ButtonLink>
  );
  return (
    <Page narrow actions={actions} {...page}>
      <StorageStatus />
      {children}
    </Page>
  );
}
