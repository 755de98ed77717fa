import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { MISPRINTS } from "../../course/reference/misprints.ts";
import { Note, Stack } from "../../ui/layout/layout.tsx";
import { LessonLink } from "./lesson-link.tsx";
import styles from "./rules.module.css";

export function MisprintsTab(): ReactNode {
  const { t } = useTranslation(["rules", "common"]);
  return (
    <Stack>
      <p>{t("misprints.lead")}</p>
      <div className={styles.entries}>
        {MISPRINTS.map(({ id, source, lesson }) => (
          <article key={id}>
            <Note>{t(`common:source.${source}`)}</Note>
            <h2>{t(`misprints.${id}.where`)}</h2>
            <dl className={styles.correction}>
              <dt>{t("misprints.printed")}</dt>
              <dd className={styles.printed}>{t(`misprints.${id}.printed`)}</dd>
              <dt>{t("misprints.right")}</dt>
              <dd className={styles.right}>{t(`misprints.${id}.right`)}</dd>
            </dl>
            <p>{t(`misprints.${id}.why`)}</p>
            <LessonLink id={lesson} />
          </article>
        ))}
      </div>
    </Stack>
  );
}
