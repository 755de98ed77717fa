import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { download } from "../platform/download.ts";
import { discardUnreadable } from "../platform/persistence/draft.ts";
import type { PersistenceProblem } from "../platform/persistence/use-persisted-document.ts";
import { Button } from "./controls/button.tsx";
import { ErrorText } from "./i18n/error-text.tsx";
import { Notice } from "./layout/notice.tsx";

/** Says that a link or a stored draft could not be opened, and that nothing was lost. */
export function PersistenceNotice({ problem }: { problem?: PersistenceProblem }): ReactNode {
  const { t } = useTranslation();
  const [dismissed, setDismissed] = useState<PersistenceProblem>();
  if (!problem || problem === dismissed) return null;
  const { slot, link, draft } = problem;

  function downloadAndDiscard(text: string): void {
    download(`ekhtiar-${slot}.json`, text);
    discardUnreadable({ name: slot });
    setDismissed(problem);
  }

  return (
    <Notice tone="error" onDismiss={() => setDismissed(problem)}>
      {link && (
        <p>
          {t("persistence.badLink")} <ErrorText error={link} /> {t("persistence.untouched")}
        </p>
      )}
      {draft && (
        <>
          <p>
            {t("persistence.badDraft")} <ErrorText error={draft.error} /> {t("persistence.draftKept")}
          </p>
          <Button icon={Download} onClick={() => downloadAndDiscard(draft.text)}>
            {t("persistence.takeDraft")}
          </Button>
        </>
      )}
    </Notice>
  );
}
