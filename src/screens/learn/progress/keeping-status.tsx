import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Notice } from "../../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../../ui/persistence-notice.tsx";
import { useKeeping } from "./store.ts";

/** Says so when progress is not being kept where the learner would think. */
export function KeepingStatus(): ReactNode {
  const { t } = useTranslation("exercises");
  const { problem, lms, lmsUnreadable } = useKeeping();
  return (
    <>
      <PersistenceNotice problem={problem} />
      {(lms === "missing" || lms === "failing") && <Notice>{t(`lms.${lms}`)}</Notice>}
      {lmsUnreadable && (
        <Notice tone="error" onDismiss={() => useKeeping.setState({ lmsUnreadable: false })}>
          {t("lms.unreadable")}
        </Notice>
      )}
    </>
  );
}
