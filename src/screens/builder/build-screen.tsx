import { Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { BUILT_IN_BOARDS } from "../../engine/market/index.ts";
import { opened, type Strategy } from "../../engine/strategies/index.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { IS_EMBEDDED, useReadOnly } from "../../platform/host/embedded.ts";
import { linkTo } from "../../platform/links/links.ts";
import type { Slot } from "../../platform/persistence/draft.ts";
import { usePersistedDocument } from "../../platform/persistence/use-persisted-document.ts";
import { startOn } from "../../platform/site/broker-fees.ts";
import { todayMarket } from "../../platform/site/today-market.ts";
import { IconButton } from "../../ui/controls/button.tsx";
import { ShareButton } from "../../ui/controls/share-button.tsx";
import { PersistenceNotice } from "../../ui/persistence-notice.tsx";
import styles from "./build.module.css";
import { BuildView } from "./build-view.tsx";
import { useUndo } from "./use-undo.ts";

const SLOT: Slot<Strategy> = {
  name: "build",
  read: readStrategy,
  write: writeStrategy,
  // A widget keeps the board that it was released with.
  fallback: () => opened(startOn(IS_EMBEDDED ? BUILT_IN_BOARDS[0].market : todayMarket())),
};

/** The same stored document as its chart and one sentence, for a widget. */
export function ChartScreen(): ReactNode {
  const { document, setDocument } = usePersistedDocument(SLOT);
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
  const kept = usePersistedDocument(SLOT);
  const { change, undo, redo } = useUndo(kept);
  const readOnly = useReadOnly();

  const actions = (
    <>
      {!readOnly && <IconButton label={t("undo")} icon={Undo2} mirrored disabled={!undo} onClick={undo} />}
      {!readOnly && <IconButton label={t("redo")} icon={Redo2} mirrored disabled={!redo} onClick={redo} />}
      <ShareButton route={() => linkTo(writeStrategy(kept.document))} />
    </>
  );
  return (
    <div className={styles.screen}>
      <PersistenceNotice problem={kept.problem} />
      <BuildView document={kept.document} onChange={change} readOnly={readOnly} actions={actions} />
    </div>
  );
}
