import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Section } from "../../../ui/layout/layout.tsx";
import { Notice } from "../../../ui/layout/notice.tsx";
import styles from "./teachers.module.css";
import { TeachersPage } from "./teachers-page.tsx";

const STEPS = ["write", "give", "collect", "paper", "lms", "room"] as const;

export function GuidePage(): ReactNode {
  const { t } = useTranslation("teachers");
  return (
    <TeachersPage page="guide">
      <div className={styles.guide}>
        {STEPS.map((step) => (
          <Section key={step} title={t(`guide.${step}.title`)}>
            <p>{t(`guide.${step}.text`)}</p>
          </Section>
        ))}
      </div>
      <Notice>{t("notProctored")}</Notice>
    </TeachersPage>
  );
}
