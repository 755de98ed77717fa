import {
  Award,
  ChartNoAxesColumn,
  ClipboardList,
  Dumbbell,
  type LucideIcon,
  Presentation,
  Repeat,
} from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import { SKILLS } from "../../../course/exercises/catalogue.ts";
import { dueSkills, EXAM, levelOf, sittingOf } from "../../../course/progress/progress.ts";
import { today } from "../../../platform/today.ts";
import { Stack } from "../../../ui/layout/layout.tsx";
import styles from "./progress.module.css";
import { StorageStatus } from "./storage-status.tsx";
import { useProgress, useProgressStorage } from "./store.ts";

interface LinkCardProps {
  to: string;
  icon: LucideIcon;
  title: string;
  highlighted?: boolean;
  children: string;
}

function LinkCard({ to, icon: Icon, title, highlighted, children }: LinkCardProps): ReactNode {
  return (
    <Link to={to} className={styles.card} data-highlighted={highlighted || undefined}>
      <Icon size={20} aria-hidden />
      <strong>{title}</strong> <span>{children}</span>
    </Link>
  );
}

/** The home page's links to practice, review, the exam, progress and the teachers' pages. */
export function PracticeLinks(): ReactNode {
  const { t } = useTranslation("exercises");
  const progress = useProgress();
  const packaged = useProgressStorage(({ assignment }) => assignment);
  const due = dueSkills(progress, today()).length;
  const best = sittingOf(progress, EXAM)?.best;
  const mastered = SKILLS.filter((skill) => levelOf(progress.skills[skill]) === "mastered").length;
  return (
    <Stack gap={2}>
      <StorageStatus />
      <nav aria-label={t("doors.label")} className={styles.cards}>
        <LinkCard to="/learn/practice" icon={Dumbbell} title={t("practice.title")}>
          {t("doors.practice")}
        </LinkCard>
        <LinkCard to="/learn/review" icon={Repeat} title={t("review.title")} highlighted={due > 0}>
          {due > 0 ? t("doors.due", { skills: due }) : t("doors.review")}
        </LinkCard>
        <LinkCard to="/learn/exam" icon={Award} title={t("exam.title")}>
          {best === undefined ? t("doors.exam") : t("sitting.best", { score: best })}
        </LinkCard>
        <LinkCard to="/learn/progress" icon={ChartNoAxesColumn} title={t("progress.title")}>
          {t(mastered > 0 ? "doors.progress" : "doors.skills", { mastered, skills: SKILLS.length })}
        </LinkCard>
        <LinkCard
          to={packaged ?? "/learn/assignment"}
          icon={ClipboardList}
          title={t("doors.assignmentTitle")}
          highlighted={!!packaged}
        >
          {t("doors.assignment")}
        </LinkCard>
        <LinkCard to="/learn/teachers" icon={Presentation} title={t("doors.teachersTitle")}>
          {t("doors.teachers")}
        </LinkCard>
      </nav>
    </Stack>
  );
}
