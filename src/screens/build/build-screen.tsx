import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { InputError } from "../../engine/errors.ts";
import { KeepingNotice } from "../../ui/keeping/keeping-notice.tsx";
import { Page } from "../../ui/layout/layout.tsx";

export function BuildScreen({ linkError }: { linkError?: InputError }): ReactNode {
  const { t } = useTranslation();
  return (
    <Page title={t("screen.build.title")}>
      <KeepingNotice problem={linkError && { slot: "build", link: linkError }} />
    </Page>
  );
}
