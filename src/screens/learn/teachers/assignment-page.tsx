import { Circle, CircleCheck, Download } from "lucide-react";
import { lazy, type ReactNode, useEffect, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import {
  type Assignment,
  idOf,
  isEmptyAssignment,
  lessonsDone,
  questionCount,
  questionsOf,
  resultOf,
} from "../../../course/assignments/assignment.ts";
import { drawOf, type Sitting, sittingOf } from "../../../course/progress/progress.ts";
import { download } from "../../../platform/download.ts";
import { linkTo } from "../../../platform/links/links.ts";
import { useParam } from "../../../platform/links/location.ts";
import { saveDraft } from "../../../platform/persistence/draft.ts";
import { usePersistedDocument } from "../../../platform/persistence/use-persisted-document.ts";
import { today } from "../../../platform/today.ts";
import { Button } from "../../../ui/controls/button.tsx";
import { ShareButton } from "../../../ui/controls/share-button.tsx";
import { useText } from "../../../ui/i18n/use-text.ts";
import { Note, Row, Section } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { PersistenceNotice } from "../../../ui/persistence-notice.tsx";
import { CoursePage } from "../progress/course-page.tsx";
import { SittingReport } from "../progress/sitting-report.tsx";
import { SittingRun } from "../progress/sitting-run.tsx";
import { SittingStart, saveSitting } from "../progress/sitting-start.tsx";
import { useProgress, useProgressStorage } from "../progress/store.ts";
import { fileName } from "./file-name.ts";
import { OpenAssignment } from "./open-assignment.tsx";
import { RECEIVED_SLOT } from "./slots.ts";
import styles from "./teachers.module.css";

const LessonPage = lazy(async () => ({ default: (await import("../lesson/lesson-page.tsx")).LessonPage }));

function Lessons({ assignment }: { assignment: Assignment }): ReactNode {
  const { t } = useTranslation("teachers");
  const learn = useText("learn");
  const done = lessonsDone(assignment, useProgress());
  const route = linkTo(assignment);
  return (
    <div className="screen-only">
      <Section
        title={t("assignment.lessons")}
        lead={
          done.length > 0 && t("assignment.lessonsDone", { done: done.length, of: assignment.lessons.length })
        }
      >
        <ul className={styles.lessons}>
          {assignment.lessons.map((id) => (
            <li key={id}>
              <Link to={`${route}&lesson=${id}`}>
                {done.includes(id) ? (
                  <CircleCheck size={20} role="img" aria-label={t("assignment.done")} />
                ) : (
                  <Circle size={20} aria-hidden />
                )}
                {learn(`lessons.${id}.title`)}
              </Link>
            </li>
          ))}
        </ul>
      </Section>
    </div>
  );
}

function HandIn({ assignment, sitting }: { assignment: Assignment; sitting: Sitting }): ReactNode {
  const { t } = useTranslation("teachers");
  const inLms = useProgressStorage(({ lms }) => lms === "connected");
  const result = resultOf(assignment, useProgress(), sitting);
  const left = assignment.lessons.length - result.lessons.length;
  return (
    <>
      <p className={styles.handIn}>
        {t(inLms ? "assignment.reported" : "assignment.handIn")}{" "}
        {left > 0 && t("assignment.lessonsLeft", { left })}
      </p>
      <Button
        variant={inLms ? "plain" : "primary"}
        icon={Download}
        onClick={() =>
          download(
            fileName([sitting.name, assignment.title, t("assignment.fileWord")], "json"),
            JSON.stringify(result),
          )
        }
      >
        {t("assignment.download")}
      </Button>
      {!inLms && (
        <ShareButton
          route={() => linkTo(result)}
          label={t("assignment.link")}
          lead={t("assignment.linkLead")}
        />
      )}
    </>
  );
}

function AssignmentBody({ assignment, id }: { assignment: Assignment; id: string }): ReactNode {
  const { t } = useTranslation("teachers");
  const { t: tExercises } = useTranslation("exercises");
  const sitting = sittingOf(useProgress(), id);
  const [running, setRunning] = useState(false);
  const { seed = 0, generator } = sitting ?? {};
  const questions = useMemo(
    () => questionsOf(assignment, drawOf({ seed, generator })),
    [assignment, seed, generator],
  );
  const { passMark, feedback } = assignment;
  const count = questionCount(assignment);
  if (running && sitting && !sitting.finished)
    return <SittingRun sitting={sitting} questions={questions} feedback={feedback} />;

  function start(fresh: Sitting): void {
    saveSitting(count > 0 ? fresh : { ...fresh, finished: today() });
    setRunning(true);
  }

  const handIn = sitting && <HandIn assignment={assignment} sitting={sitting} />;
  return (
    <>
      {assignment.note && (
        <Notice>
          <p dir="auto">{assignment.note}</p>
        </Notice>
      )}
      {assignment.lessons.length > 0 && <Lessons assignment={assignment} />}
      {!sitting?.finished ? (
        <Section
          title={t(count > 0 ? "assignment.questions" : "assignment.finish")}
          lead={count > 0 && t("assignment.terms", { questions: count, passMark })}
        >
          {sitting ? (
            <Row>
              <Button variant="primary" onClick={() => setRunning(true)}>
                {t("assignment.resume", { answered: sitting.answers.length, questions: count })}
              </Button>
            </Row>
          ) : (
            <SittingStart
              of={id}
              needsName
              label={t(count > 0 ? "assignment.start" : "assignment.sign")}
              onStart={start}
            />
          )}
          <Note>{tExercises("report.notProctored")}</Note>
        </Section>
      ) : (
        <>
          {count > 0 ? (
            <SittingReport sitting={sitting} questions={questions} passMark={passMark} focusOnMount={running}>
              {handIn}
            </SittingReport>
          ) : (
            <Row>{handIn}</Row>
          )}
          <SittingStart
            of={id}
            before={sitting}
            needsName
            label={count > 0 ? tExercises("sitting.again") : t("assignment.sign")}
            onStart={start}
          />
        </>
      )}
    </>
  );
}

/** An assignment as its learner sees it. */
export function AssignmentPage(): ReactNode {
  const { t } = useTranslation("teachers");
  const { document: assignment, setDocument, problem } = usePersistedDocument(RECEIVED_SLOT);
  const id = idOf(assignment);
  const opened = useParam("lesson");
  const lesson = assignment.lessons.find((each) => each === opened);
  // The assignment is saved even though unedited, so that returning from a lesson needs no link.
  useEffect(() => saveDraft(RECEIVED_SLOT, assignment), [assignment]);
  // The route stays the same, so the shell does not scroll.
  useEffect(() => {
    if (lesson) scrollTo(0, 0);
  }, [lesson]);
  if (lesson) return <LessonPage key={lesson} id={lesson} assignment={linkTo(assignment)} />;
  return (
    <CoursePage title={assignment.title || t("untitled")}>
      <PersistenceNotice problem={problem} />
      {isEmptyAssignment(assignment) ? (
        <p>{t("assignment.none")}</p>
      ) : (
        <AssignmentBody key={id} assignment={assignment} id={id} />
      )}
      <Row className="screen-only">
        <OpenAssignment onOpen={(other) => setDocument(other, { milestone: true })} />
      </Row>
    </CoursePage>
  );
}
