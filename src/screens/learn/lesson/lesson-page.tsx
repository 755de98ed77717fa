import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type LessonId, lessonAfter } from "../../../course/lessons/catalogue.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { KeepingStatus } from "../progress/keeping-status.tsx";
import { useImmersion } from "../use-immersion.ts";
import styles from "./lesson.module.css";
import { LessonView } from "./lesson-view.tsx";

interface LessonPageProps {
  id: LessonId;
  /** The route of the assignment that set the lesson. It then leads back there, and not on through the course. */
  assignment?: string;
}

export function LessonPage({ id, assignment }: LessonPageProps): ReactNode {
  const { t } = useTranslation("learn");
  useImmersion();
  const next = lessonAfter(id);
  const onward = assignment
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
      <KeepingStatus />
      <LessonView
        id={id}
        onward={
          <ButtonLink variant="primary" icon={ArrowRight} mirrored to={onward.to}>
            {onward.label}
          </ButtonLink>
        }
      />
    </div>
  );
}
