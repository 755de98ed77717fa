import { type ReactNode, useEffect } from "react";
import { replacesHolding, type Strategy } from "../../engine/strategies/index.ts";
import { useReadOnly } from "../../platform/host/embedded.ts";
import { usePersistedDocument } from "../../platform/persistence/use-persisted-document.ts";
import { type ChangeOptions, useUndo } from "../../platform/persistence/use-undo.ts";
import { UndoButtons } from "../../ui/controls/undo-buttons.tsx";
import { PersistenceNotice } from "../../ui/persistence-notice.tsx";
import styles from "./build.module.css";
import { BuildView } from "./build-view.tsx";
import { setAside, takeBack } from "./positions/set-aside.ts";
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
  const { change, undo, redo, displaced } = useUndo(BUILD_SLOT, kept);
  const readOnly = useReadOnly();
  const { document } = kept;
  const { title } = useStrategyText();

  function changeKeepingHeld(next: Strategy, options?: ChangeOptions): void {
    if (options?.milestone && replacesHolding(document, next)) setAside(document, title(document));
    change(next, options);
  }
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each position that a link displaces
  useEffect(() => {
    if (displaced && replacesHolding(displaced, document)) setAside(displaced, title(displaced));
  }, [displaced]);
  useEffect(() => takeBack(document), [document]);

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
        onChange={changeKeepingHeld}
        readOnly={readOnly}
        replaced={displaced && replacesHolding(displaced, document) ? displaced : undefined}
        actions={actions}
      />
    </div>
  );
}
