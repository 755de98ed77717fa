import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import styles from "./glossary.module.css";
import type { TermId } from "./term-id.ts";

/** A term in the other language, and what traders also call it. */
export function OtherNames({ id }: { id: TermId }): ReactNode {
  const { t, i18n } = useTranslation("glossary");
  const names = t(`entries.${id}.also`);
  return (
    <span className={styles.names}>
      <bdi lang={i18n.language === "fa" ? "en" : "fa"}>{t(`entries.${id}.counterpart`)}</bdi>
      {names && <span>{t("also", { names })}</span>}
    </span>
  );
}
