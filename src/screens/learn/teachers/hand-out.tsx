import { Download, Eye, Printer, QrCode as QrIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { type Assignment, isEmptyAssignment, questionCount } from "../../../course/assignments/assignment.ts";
import { download } from "../../../platform/download.ts";
import { addressOf, linkTo } from "../../../platform/links/links.ts";
import { Button, ButtonLink } from "../../../ui/controls/button.tsx";
import { ShareButton } from "../../../ui/controls/share-button.tsx";
import { Note, Stack } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { Sheet } from "../../../ui/layout/sheet.tsx";
import { NEWEST_IN_LINK } from "../exercises/use-exercises.ts";
import { fileName } from "./file-name.ts";
import { QrCode } from "./qr-code.tsx";
import { ScormButton } from "./scorm-button.tsx";
import styles from "./teachers.module.css";

/** Whether the app's address is reachable only from this computer. */
function isLocalAddress(): boolean {
  return ["", "localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
}

export function HandOut({ assignment }: { assignment: Assignment }): ReactNode {
  const { t } = useTranslation("teachers");
  const [showsQr, setShowsQr] = useState(false);
  if (isEmptyAssignment(assignment)) return <Notice>{t("handOut.empty")}</Notice>;
  const title = assignment.title || t("untitled");
  const questions = questionCount(assignment);
  const lessons = assignment.lessons.length;
  const holds = lessons === 0 ? "questions" : questions === 0 ? "lessons" : "both";
  return (
    <Stack>
      <p>{t(`handOut.summary.${holds}`, { lessons, questions })}</p>
      <div className={styles.shareActions}>
        <ShareButton
          route={() => linkTo(assignment)}
          label={t("handOut.link")}
          lead={t("handOut.linkLead")}
        />
        <Button icon={QrIcon} onClick={() => setShowsQr(true)}>
          {t("handOut.qr")}
        </Button>
        <Button
          icon={Download}
          onClick={() => download(fileName([title], "json"), JSON.stringify(assignment))}
        >
          {t("handOut.file")}
        </Button>
        <ScormButton title={title} assignment={assignment}>
          {t("handOut.scorm")}
        </ScormButton>
        {questions > 0 && (
          <ButtonLink
            icon={Printer}
            to={`${linkTo(assignment, "/learn/worksheet")}&${new URLSearchParams(NEWEST_IN_LINK)}`}
          >
            {t("handOut.worksheet")}
          </ButtonLink>
        )}
        <ButtonLink icon={Eye} to={linkTo(assignment)}>
          {t("handOut.preview")}
        </ButtonLink>
      </div>
      {isLocalAddress() && <Note>{t("handOut.local")}</Note>}
      <Note>{t("handOut.frozen")}</Note>
      {showsQr && (
        <Sheet title={title} onClose={() => setShowsQr(false)}>
          <QrCode text={addressOf(linkTo(assignment))} />
        </Sheet>
      )}
    </Stack>
  );
}
