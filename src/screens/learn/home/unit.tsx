import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import { LESSONS, type UnitId } from "../../../course/lessons/catalogue.ts";
import { classNames } from "../../../ui/class-names.ts";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Section } from "../../../ui/layout/layout.tsx";
import { useProgress } from "../progress/store.ts";
import styles from "./home.module.css";

/** One unit's lessons, numbered through the whole course. */
export function Unit({ unit }: { unit: UnitId }): ReactNode {
  const { t } = useTranslation("learn");
  const format = useFormat();
  const done = useProgress((progress) => progress.lessons);
  return (
    <Section title={t(`units.${unit}.title`)} lead={t(`units.${unit}.summary`)}>
      <ol className={styles.lessons}>
        {LESSONS.map(
          ({ id, unit: lessonUnit, minutes }, index) =>
            lessonUnit === unit && (
              <li key={id}>
                <Link to={`/learn/${id}`}>
                  <span aria-hidden className={classNames(styles.number, done.includes(id) && styles.done)}>
                    {done.includes(id) ? <Check size={16} strokeWidth={3} /> : format.number(index + 1)}
                  </span>
                  <span className={styles.title}>{t(`lessons.${id}.title`)}</span>{" "}
                  <span className={styles.minutes}>
                    {done.includes(id) ? t("home.done") : t("home.minutes", { minutes })}
                  </span>{" "}
                  <span className={styles.summary}>{t(`lessons.${id}.summary`)}</span>
                </Link>
              </li>
            ),
        )}
      </ol>
    </Section>
  );
}
