import { ArrowRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { type LessonId, lessonAfter } from "../../../course/lessons/catalogue.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { Page } from "../../../ui/layout/layout.tsx";
import { LessonView } from "./lesson-view.tsx";

export function LessonPage({ id }: { id: LessonId }): ReactNode {
  const { t } = useTranslation("learn");
  const next = lessonAfter(id);
  return (
    <Page
      title={t(`lessons.${id}.title`)}
      actions={
        <ButtonLink variant="quiet" icon={X} to="/learn">
          {t("lesson.leave")}
        </ButtonLink>
      }
    >
      <LessonView
        id={id}
        onward={
          <ButtonLink variant="primary" icon={ArrowRight} mirrored to={`/learn/${next ?? "exam"}`}>
            {next ? t("lesson.nextLesson", { title: t(`lessons.${next}.title`) }) : t("home.exam")}
          </ButtonLink>
        }
      />
    </Page>
  );
}
