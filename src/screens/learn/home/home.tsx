import { ArrowRight, Check } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import { LESSONS, UNITS, type UnitId } from "../../../course/lessons/catalogue.ts";
import { classNames } from "../../../ui/class-names.ts";
import { ButtonLink } from "../../../ui/controls/button.tsx";
import { useFormat } from "../../../ui/i18n/use-format.ts";
import { Page, Section } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import { PracticeLinks } from "../progress/practice-links.tsx";
import { useProgress } from "../progress/store.ts";
import styles from "./home.module.css";

function UpNext(): ReactNode {
  const { t } = useTranslation("learn");
  const done = useProgress((progress) => progress.lessons);
  const next = LESSONS.find(({ id }) => !done.includes(id));
  const started = done.length > 0;
  return (
    <section className={styles.next} aria-labelledby="up-next">
      <p className={styles.eyebrow}>{t(next ? (started ? "home.next" : "home.first") : "home.finished")}</p>
      <h2 id="up-next">{next ? t(`lessons.${next.id}.title`) : t("home.examTitle")}</h2>
      <p>{next ? t(`lessons.${next.id}.summary`) : t("home.examLead")}</p>
      <ButtonLink variant="primary" icon={ArrowRight} mirrored to={`/learn/${next?.id ?? "exam"}`}>
        {t(next ? (started ? "home.resume" : "home.start") : "home.exam")}
      </ButtonLink>
      <label className={styles.tally}>
        <progress value={done.length} max={LESSONS.length} />
        {t(started ? "home.tally" : "home.length", { done: done.length, all: LESSONS.length })}
      </label>
    </section>
  );
}

/** One unit's lessons, numbered through the whole course. */
function Unit({ unit }: { unit: UnitId }): ReactNode {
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

/** The course's home page. `missing` means that the link named an unknown lesson. */
export function Home({ missing }: { missing?: boolean }): ReactNode {
  const { t } = useTranslation(["learn", "exercises"]);
  return (
    <Page title={t("home.title")} lead={t("home.lead")}>
      {missing && <Notice tone="error">{t("home.missing")}</Notice>}
      <div className={styles.home}>
        <UpNext />
        <PracticeLinks />
        <div className={styles.units}>
          {UNITS.map((unit) => (
            <Unit key={unit} unit={unit} />
          ))}
        </div>
      </div>
    </Page>
  );
}
