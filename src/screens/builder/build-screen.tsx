import { type ReactNode, useEffect } from "react";
import { replacesHolding } from "../../engine/strategies/index.ts";
import { useReadOnly } from "../../platform/host/embedded.ts";
import { usePersistedDocument } from "../../platform/persistence/use-persisted-document.ts";
import { useUndo } from "../../platform/persistence/use-undo.ts";
import { UndoButtons } from "../../ui/controls/undo-buttons.tsx";
import { PersistenceNotice } from "../../ui/persistence-notice.tsx";
import styles from "./build.module.css";
import { BuildView } from "./build-view.tsx";
import { keepInBuilder, setAside } from "./positions/set-aside.ts";
import { ShareStrategy } from "./share/share-strategy.tsx";
import { BUILD_SLOT } from "./slot.ts";
import { useStrategyText } from "./strategy-text.ts";

/** The same stored document as its chart and one sentence, for a widget. */
export function ChartScreen(): ReactNode {
  const { document, setDocument } = usePersistedDocument(BUILD_SLOT);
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
  const kept = usePersistedDocument(BUILD_SLOT);
  const { document } = kept;
  const { title } = useStrategyText();
  const { change, undo, redo, displaced } = useUndo(BUILD_SLOT, kept, {
    onReplace: (before, next) => replacesHolding(before, next) && setAside(before, title(before)),
  });
  const readOnly = useReadOnly();
  useEffect(() => keepInBuilder(document), [document]);

  const actions = (
    <>
      {!readOnly && <UndoButtons undo={undo} redo={redo} />}
      <ShareStrategy />
    </>
  );
  return (
    <div className={styles.screen}>
      <PersistenceNotice problem={kept.problem} />
      <BuildView
        document={document}
        onChange={change}
        readOnly={readOnly}
        replaced={displaced && replacesHolding(displaced, document) ? displaced : undefined}
        actions={actions}
      />
    </div>
  );
}
