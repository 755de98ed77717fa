import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import styles from "./round.module.css";

/** "answered" is used while the verdict is hidden. */
export type QuestionStatus = "right" | "wrong" | "answered" | undefined;

export function QuestionProgress({
  statuses,
  at,
  children,
}: {
  statuses: readonly QuestionStatus[];
  at: number;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation("exercises");
  return (
    <div className={styles.progress}>
      <div aria-hidden className={styles.statuses}>
        {statuses.map((status, index) => (
          <span key={index} data-status={status} data-current={index === at || undefined} />
        ))}
      </div>
      {children}
      <span>{t("round.place", { place: at + 1, of: statuses.length })}</span>
    </div>
  );
}
