import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { LESSONS } from "../../../course/lessons/catalogue.ts";
import { readProgress } from "../../../course/progress/format.ts";
import { mergeProgress, NO_PROGRESS, type Progress, tally } from "../../../course/progress/progress.ts";
import { type Attempt, attempt } from "../../../engine/core/index.ts";
import { readJsonFile } from "../../../formats/documents/file.ts";
import { unpackDocument } from "../../../formats/documents/link.ts";
import { download } from "../../../platform/download.ts";
import { DOCUMENT_PARAM } from "../../../platform/links/links.ts";
import { setParams, useParam } from "../../../platform/links/location.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { FileButton } from "../../../ui/controls/file-button.tsx";
import { ErrorText } from "../../../ui/i18n/error-text.tsx";
import { Note, Row, Section, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { clearPlaces } from "../lesson/place.ts";
import { CoursePage } from "./course-page.tsx";
import { SkillList } from "./skill-list.tsx";
import { MistakeList } from "./skill-scores.tsx";
import { updateProgress, useProgress, useProgressStorage } from "./store.ts";

function EraseButton(): ReactNode {
  const { t } = useTranslation("exercises");
  const { t: common } = useTranslation();
  const [asked, setAsked] = useState(false);
  function erase(): void {
    updateProgress(() => NO_PROGRESS);
    clearPlaces();
    setAsked(false);
  }
  return (
    <>
      <Button variant="quiet" icon={Trash2} onClick={() => setAsked(true)}>
        {t("progress.erase")}
      </Button>
      {asked && (
        <Sheet title={t("progress.erase")} onClose={() => setAsked(false)}>
          <Stack>
            <p>{t("progress.eraseWarning")}</p>
            <Row>
              <Button variant="primary" onClick={() => setAsked(false)}>
                {common("cancel")}
              </Button>
              <Button onClick={erase}>{t("progress.eraseNow")}</Button>
            </Row>
          </Stack>
        </Sheet>
      )}
    </>
  );
}

export function ProgressPage(): ReactNode {
  const { t } = useTranslation("exercises");
  const progress = useProgress();
  const inLms = useProgressStorage(({ lms }) => lms === "connected");
  const [imported, setImported] = useState<Attempt<Progress>>();
  const linked = useParam(DOCUMENT_PARAM);
  const offered = linked === null ? undefined : attempt(() => readProgress(unpackDocument(linked)));
  const importError = imported?.error ?? offered?.error;

  function importProgress(other: Attempt<Progress>): void {
    if (other.value) updateProgress((mine) => mergeProgress(mine, other.value));
    setImported(other);
    setParams({ [DOCUMENT_PARAM]: null });
  }

  return (
    <CoursePage
      title={t("progress.title")}
      lead={t("progress.lead", { done: progress.lessons.length, lessons: LESSONS.length })}
    >
      {offered?.value && (
        // Anyone can send a link, so merging needs the learner's confirmation.
        <Notice>
          <p>{t("progress.offered", { done: offered.value.lessons.length })}</p>
          <Button onClick={() => importProgress(offered)}>{t("progress.merge")}</Button>
        </Notice>
      )}
      <SkillList record />
      {progress.mistakes.length > 0 && (
        <Section title={t("progress.mistakes")}>
          <MistakeList mistakes={tally(progress.mistakes)} />
        </Section>
      )}
      <Section title={t("progress.transfer")}>
        <Note>{t(inLms ? "lms.connected" : "progress.local")}</Note>
        {imported?.value && <Notice tone="good">{t("progress.imported")}</Notice>}
        {importError && (
          <Notice tone="error">
            {t("progress.refused")} <ErrorText error={importError} />
          </Notice>
        )}
        <Row>
          <Button icon={Download} onClick={() => download("ekhtiar-progress.json", JSON.stringify(progress))}>
            {t("progress.export")}
          </Button>
          <FileButton
            onFiles={async ([file]) => file && importProgress(await readJsonFile(file, readProgress))}
          >
            {t("progress.import")}
          </FileButton>
          {!inLms && <EraseButton />}
        </Row>
      </Section>
    </CoursePage>
  );
}
