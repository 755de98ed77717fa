import { Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { BUILT_IN_BOARDS } from "../../engine/contracts/built-in-boards.ts";

import { opened } from "../../engine/strategy/board-changes.ts";
import { emptyStrategy } from "../../engine/strategy/catalogue/apply.ts";
import type { Strategy } from "../../engine/strategy/strategy.ts";
import { readStrategy } from "../../formats/documents/strategy.ts";
import { IconButton } from "../../ui/controls/button.tsx";
import { useReadOnly } from "../../ui/embedded.ts";
import { withHouseFees } from "../../ui/house-fees.ts";
import type { Slot } from "../../ui/keeping/draft.ts";
import { KeepingNotice } from "../../ui/keeping/keeping-notice.tsx";
import { linkTo } from "../../ui/keeping/links.ts";
import { ShareButton } from "../../ui/keeping/share-button.tsx";
import { useKeptDocument } from "../../ui/keeping/use-kept-document.ts";
import styles from "./build.module.css";
import { BuildView } from "./build-view.tsx";
import { useUndo } from "./use-undo.ts";

const SLOT: Slot<Strategy> = {
  name: "build",
  read: readStrategy,
  fallback: () => readStrategy(opened(withHouseFees(emptyStrategy(BUILT_IN_BOARDS[0])))),
};

/** The same kept document as its chart and one sentence, for a widget. */
export function ChartScreen(): ReactNode {
  const { document, setDocument } = useKeptDocument(SLOT);
  const readOnly = useReadOnly();
  return (
    <div className={styles.screen}>
      <BuildView
        document={document}
        onChange={setDocument}
        readOnly={readOnly}
        parts={["chart", "today", "summary", "table"]}
      />
    </div>
  );
}

export function BuildScreen(): ReactNode {
  const { t } = useTranslation("build");
  const kept = useKeptDocument(SLOT);
  const { change, undo, redo } = useUndo(kept);
  const readOnly = useReadOnly();

  const actions = (
    <>
      {!readOnly && <IconButton label={t("undo")} icon={Undo2} mirrored disabled={!undo} onClick={undo} />}
      {!readOnly && <IconButton label={t("redo")} icon={Redo2} mirrored disabled={!redo} onClick={redo} />}
      <ShareButton route={() => linkTo(kept.document)} />
    </>
  );
  return (
    <div className={styles.screen}>
      <KeepingNotice problem={kept.problem} />
      <BuildView document={kept.document} onChange={change} readOnly={readOnly} actions={actions} />
    </div>
  );
}
