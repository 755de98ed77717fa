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
import { KeepingStatus } from "./keeping-status.tsx";
import styles from "./progress.module.css";
import { useKeeping, useProgress } from "./store.ts";

interface DoorProps {
  to: string;
  icon: LucideIcon;
  title: string;
  calls?: boolean;
  children: string;
}

function Door({ to, icon: Icon, title, calls, children }: DoorProps): ReactNode {
  return (
    <Link to={to} className={styles.door} data-calls={calls || undefined}>
      <Icon size={20} aria-hidden />
      <strong>{title}</strong> <span>{children}</span>
    </Link>
  );
}

/** The ways from the course's home to practice, review, the exam, progress and the teachers' pages. */
export function PracticeLinks(): ReactNode {
  const { t } = useTranslation("exercises");
  const progress = useProgress();
  const packaged = useKeeping(({ assignment }) => assignment);
  const due = dueSkills(progress, today()).length;
  const best = sittingOf(progress, EXAM)?.best;
  const mastered = SKILLS.filter((skill) => levelOf(progress.skills[skill]) === "mastered").length;
  return (
    <Stack gap={2}>
      <KeepingStatus />
      <nav aria-label={t("doors.label")} className={styles.doors}>
        <Door to="/learn/practice" icon={Dumbbell} title={t("practice.title")}>
          {t("doors.practice")}
        </Door>
        <Door to="/learn/review" icon={Repeat} title={t("review.title")} calls={due > 0}>
          {due > 0 ? t("doors.due", { skills: due }) : t("doors.review")}
        </Door>
        <Door to="/learn/exam" icon={Award} title={t("exam.title")}>
          {best === undefined ? t("doors.exam") : t("sitting.best", { score: best })}
        </Door>
        <Door to="/learn/progress" icon={ChartNoAxesColumn} title={t("progress.title")}>
          {t(mastered > 0 ? "doors.progress" : "doors.skills", { mastered, skills: SKILLS.length })}
        </Door>
        <Door
          to={packaged ?? "/learn/assignment"}
          icon={ClipboardList}
          title={t("doors.assignmentTitle")}
          calls={!!packaged}
        >
          {t("doors.assignment")}
        </Door>
        <Door to="/learn/teachers" icon={Presentation} title={t("doors.teachersTitle")}>
          {t("doors.teachers")}
        </Door>
      </nav>
    </Stack>
  );
}
