import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Link } from "wouter";
import { Page } from "../../../ui/layout/layout.tsx";
import styles from "./teachers.module.css";

const PAGES = ["teachers", "class", "guide"] as const;

/** The frame of the teachers' three pages. */
export function TeachersPage({
  page,
  children,
}: {
  page: (typeof PAGES)[number];
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation("teachers");
  return (
    <Page title={t("title")}>
      <nav aria-label={t("title")} className={`${styles.pages} screen-only`}>
        {PAGES.map((each) => (
          <Link key={each} to={`/learn/${each}`} aria-current={each === page ? "page" : undefined}>
            {t(`pages.${each}`)}
          </Link>
        ))}
      </nav>
      {children}
    </Page>
  );
}
