import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { AccountRun } from "../../engine/account/index.ts";
import { writeAccount } from "../../formats/documents/account.ts";
import { useReadOnly } from "../../platform/host/embedded.ts";
import { linkTo } from "../../platform/links/links.ts";
import type { Slot } from "../../platform/persistence/draft.ts";
import { usePersistedDocument } from "../../platform/persistence/use-persisted-document.ts";
import { useUndo } from "../../platform/persistence/use-undo.ts";
import { ShareButton } from "../../ui/controls/share-button.tsx";
import { UndoButtons } from "../../ui/controls/undo-buttons.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../ui/persistence-notice.tsx";
import styles from "./account.module.css";
import { AccountView } from "./account-view.tsx";
import { firstRun } from "./new-runs.ts";
import { readRun, wasMigrated } from "./simulation-cache.ts";

const SLOT: Slot<AccountRun> = { name: "account", read: readRun, write: writeAccount, fallback: firstRun };

export function AccountScreen(): ReactNode {
  const { t } = useTranslation(["common", "account"]);
  const persisted = usePersistedDocument(SLOT);
  const { document, problem } = persisted;
  const { change, undo, redo } = useUndo(SLOT, persisted, { milestonesOnly: true });
  const readOnly = useReadOnly();
  const heading = {
    title: t("screen.account.title"),
    actions: (
      <>
        {!readOnly && <UndoButtons hideIdle undo={undo} redo={redo} />}
        <ShareButton route={() => linkTo(writeAccount(document))} />
      </>
    ),
  };
  return (
    <div className={styles.screen}>
      <PersistenceNotice problem={problem} />
      {wasMigrated(document) && <Notice>{t("account:migrated")}</Notice>}
      <AccountView document={document} onChange={readOnly ? undefined : change} heading={heading} />
    </div>
  );
}
