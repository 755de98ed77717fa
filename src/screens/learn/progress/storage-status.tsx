import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Notice } from "../../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../../ui/persistence-notice.tsx";
import { useProgressStorage } from "./store.ts";

/** Warns when progress cannot be saved to the browser or the LMS. */
export function StorageStatus(): ReactNode {
  const { t } = useTranslation("exercises");
  const { problem, lms, lmsUnreadable } = useProgressStorage();
  return (
    <>
      <PersistenceNotice problem={problem} />
      {(lms === "missing" || lms === "failing") && <Notice>{t(`lms.${lms}`)}</Notice>}
      {lmsUnreadable && (
        <Notice tone="error" onDismiss={() => useProgressStorage.setState({ lmsUnreadable: false })}>
          {t("lms.unreadable")}
        </Notice>
      )}
    </>
  );
}
