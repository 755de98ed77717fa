import { type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { EXAM_LENGTH, examOf } from "../../../course/exercises/rounds.ts";
import { drawOf, EXAM, EXAM_PASS_MARK, type Sitting, sittingOf } from "../../../course/progress/progress.ts";
import { Note } from "../../../ui/layout/layout.tsx";
import { CoursePage } from "./course-page.tsx";
import { SittingReport } from "./sitting-report.tsx";
import { SittingRun } from "./sitting-run.tsx";
import { SittingStart, saveSitting } from "./sitting-start.tsx";
import { useProgress } from "./store.ts";

function Exam({ sitting }: { sitting: Sitting }): ReactNode {
  const { t } = useTranslation("exercises");
  const { seed, generator } = sitting;
  const questions = useMemo(() => examOf(drawOf({ seed, generator })), [seed, generator]);
  const [wasOpen] = useState(!sitting.finished);
  if (!sitting.finished) return <SittingRun sitting={sitting} questions={questions} feedback={false} />;
  return (
    <>
      <SittingReport
        sitting={sitting}
        questions={questions}
        passMark={EXAM_PASS_MARK}
        focusOnMount={wasOpen}
      />
      <SittingStart of={EXAM} before={sitting} label={t("sitting.again")} onStart={saveSitting} />
    </>
  );
}

export function ExamPage(): ReactNode {
  const { t } = useTranslation("exercises");
  const sitting = sittingOf(useProgress(), EXAM);
  return (
    <CoursePage title={t("exam.title")} lead={sitting?.finished && t("exam.of")}>
      {sitting ? (
        <Exam key={sitting.seed} sitting={sitting} />
      ) : (
        <>
          <p>{t("exam.lead", { questions: EXAM_LENGTH, passMark: EXAM_PASS_MARK })}</p>
          <SittingStart of={EXAM} label={t("exam.start")} onStart={saveSitting} />
          <Note>{t("report.notProctored")}</Note>
        </>
      )}
    </CoursePage>
  );
}
