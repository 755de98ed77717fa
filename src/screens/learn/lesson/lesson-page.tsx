import { ArrowRight, X } from "lucide-react";
import { type ReactNode, Suspense } from "react";
import { useTranslation } from "react-i18next";
import { type LessonId, lessonAfter } from "../../../course/lessons/catalogue.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Loading } from "../../../ui/layout/loading.tsx";
import { StorageStatus } from "../progress/storage-status.tsx";
import { useHiddenBottomBar } from "../use-hidden-bottom-bar.ts";
import styles from "./lesson.module.css";
import { LessonView } from "./lesson-view.tsx";

interface LessonPageProps {
  id: LessonId;
  /** The route of the assignment that set the lesson. Exit links then go there. */
  assignment?: string;
}

export function LessonPage({ id, assignment }: LessonPageProps): ReactNode {
  const { t } = useTranslation("learn");
  useHiddenBottomBar();
  const next = lessonAfter(id);
  const nextLink = assignment
    ? { to: assignment, label: t("lesson.backToAssignment") }
    : next
      ? { to: `/learn/${next}`, label: t("lesson.nextLesson", { title: t(`lessons.${next}.title`) }) }
      : { to: "/learn/exam", label: t("home.exam") };
  return (
    <div className={styles.page}>
      <div className={styles.top}>
        <h1>{t(`lessons.${id}.title`)}</h1>
        <ButtonLink variant="quiet" icon={X} to={assignment ?? "/learn"}>
          {t(assignment ? "lesson.assignment" : "lesson.leave")}
        </ButtonLink>
      </div>
      <StorageStatus />
      <Suspense fallback={<Loading />}>
        <LessonView
          key={id}
          id={id}
          nextLink={
            <ButtonLink variant="primary" icon={ArrowRight} mirrored to={nextLink.to}>
              {nextLink.label}
            </ButtonLink>
          }
        />
      </Suspense>
    </div>
  );
}
