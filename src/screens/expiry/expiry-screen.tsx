import { ArrowRight, ChartSpline, LibraryBig } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { type ExpiryScenario, startPositionExpiry } from "../../engine/clearing/index.ts";
import { readEnvelope } from "../../formats/documents/document.ts";
import { readExpiry, writeExpiry } from "../../formats/documents/expiry.ts";
import { readPositionExpiry, writePositionExpiry } from "../../formats/documents/position-expiry.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { IS_EMBEDDED, useReadOnly } from "../../platform/host/embedded.ts";
import { linkTo, openDocument } from "../../platform/links/links.ts";
import { currentParam, setParams } from "../../platform/links/location.ts";
import type { Slot } from "../../platform/persistence/draft.ts";
import { usePersistedDocument } from "../../platform/persistence/use-persisted-document.ts";
import { type ChangeOptions, useUndo } from "../../platform/persistence/use-undo.ts";
import { Button, IconButton } from "../../ui/controls/button.tsx";
import { ShareButton } from "../../ui/controls/share-button.tsx";
import { UndoButtons } from "../../ui/controls/undo-buttons.tsx";
import { Notice } from "../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../ui/persistence-notice.tsx";
import styles from "./expiry.module.css";
import { type ExpiryRun, ExpiryView, useExpiryText } from "./expiry-view.tsx";
import { Gallery } from "./gallery/gallery.tsx";
import { keyStepOf, NOTICE_OF_1403, scenarioIdOf, scenariosIn } from "./gallery/scenarios.ts";
import { todayScenarios } from "./gallery/today-scenarios.ts";
import { isLarge } from "./settled-run.ts";
import { STEP_PARAM, useLinkedStep } from "./use-linked-step.ts";

const SLOT: Slot<ExpiryRun> = {
  name: "expiry",
  read(input) {
    const { kind } = readEnvelope(input);
    if (kind === "expiry") return readExpiry(input);
    return readPositionExpiry(
      kind === "strategy" ? writePositionExpiry(startPositionExpiry(readStrategy(input))) : input,
    );
  },
  write: (run) => ("series" in run ? writeExpiry(run) : writePositionExpiry(run)),
  fallback: () => (IS_EMBEDDED ? scenariosIn(NOTICE_OF_1403) : todayScenarios())[0].expiry,
};

export function ExpiryScreen(): ReactNode {
  useExpiryText();
  const { t } = useTranslation("expiry");
  const { t: common } = useTranslation();
  const persisted = usePersistedDocument(SLOT);
  const history = useUndo(SLOT, persisted, { milestonesOnly: true });

  const readOnly = useReadOnly();
  const [browsing, setBrowsing] = useState(false);
  const [viewKey, setViewKey] = useState(0);
  // A large scenario does not fit in a link, so it is held in state and the persisted document is left as it
  // is.
  const [large, setLarge] = useState<{ expiry: ExpiryScenario; over: ExpiryRun }>();
  const isUnsaved = large?.over === persisted.document;
  const document = large && isUnsaved ? large.expiry : persisted.document;
  const id = useMemo(() => ("series" in document ? scenarioIdOf(document) : undefined), [document]);
  const [scenarios] = useState(todayScenarios);
  const place = scenarios.findIndex((one) => one.id === id);
  const nextScenario = id && scenarios[place + 1];
  const builtIn = scenarios[place];
  const keyStep = useMemo(() => builtIn && keyStepOf(builtIn), [builtIn]);
  const { step, onStep, flush } = useLinkedStep(keyStep ?? 0);

  function change(next: ExpiryRun, options?: ChangeOptions): void {
    if ("series" in next && isLarge(next)) setLarge({ expiry: next, over: persisted.document });
    else history.change(next, { milestone: options?.milestone || isUnsaved });
  }

  /** Shows another scenario, from its start. */
  function startOver(replace: () => void): void {
    flush();
    replace();
    setParams({ [STEP_PARAM]: null });
    setLarge(undefined);
    setViewKey(viewKey + 1);
    setBrowsing(false);
  }

  const pick = (expiry: ExpiryScenario): void => startOver(() => history.change(expiry, { milestone: true }));
  const [undo, redo] = [history.undo, history.redo].map((travel) => travel && (() => startOver(travel)));

  function route(): string {
    flush();
    const at = currentParam(STEP_PARAM);
    const link = linkTo(SLOT.write(document));
    return at ? `${link}&${STEP_PARAM}=${at}` : link;
  }

  const ownTitle = "series" in document ? (document.title ?? t("ownScenario")) : t("position.title");
  return (
    <div className={styles.screen}>
      <div className={styles.heading}>
        <h1>
          <span className="visually-hidden">{common("screen.expiry.title")}: </span>
          <bdi>{id ? t(`gallery.scenario.${id}.title`) : ownTitle}</bdi>
        </h1>
        <div className={styles.actions}>
          {!readOnly && <UndoButtons hideIdle undo={undo} redo={redo} />}
          {"strategy" in document && (
            <IconButton
              label={t("position.toBuilder")}
              icon={ChartSpline}
              onClick={() => openDocument(writeStrategy(document.strategy))}
            />
          )}
          {!readOnly && (
            <Button
              variant="quiet"
              icon={LibraryBig}
              aria-haspopup="dialog"
              onClick={() => setBrowsing(true)}
            >
              {t("gallery.open")}
            </Button>
          )}
          {!isUnsaved && <ShareButton route={route} />}
        </div>
        {id && <p>{t(`gallery.scenario.${id}.lesson`)}</p>}
      </div>
      <PersistenceNotice problem={persisted.problem} />
      {isUnsaved && <Notice>{t("tooLargeToKeep")}</Notice>}
      <ExpiryView
        key={viewKey}
        document={document}
        onChange={readOnly ? undefined : change}
        step={step}
        keyStep={keyStep}
        onStep={onStep}
        isMainView
        nextActions={
          nextScenario &&
          !readOnly && (
            <div className={styles.nextActions}>
              <Button icon={ArrowRight} mirrored onClick={() => pick(nextScenario.expiry)}>
                {t("gallery.next", { title: t(`gallery.scenario.${nextScenario.id}.title`) })}
              </Button>
            </div>
          )
        }
      />
      {browsing && (
        <Gallery scenarios={scenarios} current={id} onPick={pick} onClose={() => setBrowsing(false)} />
      )}
    </div>
  );
}
