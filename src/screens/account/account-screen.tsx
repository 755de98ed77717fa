import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { AccountRun } from "../../engine/account/run.ts";
import { useReadOnly } from "../../ui/embedded.ts";
import type { Slot } from "../../ui/keeping/draft.ts";
import { KeepingNotice } from "../../ui/keeping/keeping-notice.tsx";
import { linkTo } from "../../ui/keeping/links.ts";
import { ShareButton } from "../../ui/keeping/share-button.tsx";
import { useKeptDocument } from "../../ui/keeping/use-kept-document.ts";
import styles from "./account.module.css";
import { AccountView } from "./account-view.tsx";
import { firstRun, readRun } from "./first-run.ts";

const SLOT: Slot<AccountRun> = { name: "account", read: readRun, fallback: firstRun };

export function AccountScreen(): ReactNode {
  const { t } = useTranslation();
  const { document, setDocument, problem } = useKeptDocument(SLOT);
  const readOnly = useReadOnly();
  const heading = {
    title: t("screen.account.title"),
    actions: <ShareButton route={() => linkTo(document)} />,
  };
  return (
    <div className={styles.screen}>
      <KeepingNotice problem={problem} />
      <AccountView document={document} onChange={readOnly ? undefined : setDocument} heading={heading} />
    </div>
  );
}
