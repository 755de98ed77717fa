import { GraduationCap } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import type { LessonId } from "../../course/lessons/catalogue.ts";
import styles from "./rules.module.css";

export function LessonLink({ id }: { id: LessonId }): ReactNode {
  const { t } = useTranslation(["rules", "learn"]);
  return (
    <Link to={`/learn/${id}`} className={styles.lesson}>
      <GraduationCap size={15} aria-hidden />
      {t("lesson", { title: t(`learn:lessons.${id}.title`) })}
    </Link>
  );
}
