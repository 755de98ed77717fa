import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import styles from "./loading.module.css";

export function Loading(): ReactNode {
  const { t } = useTranslation();
  return (
    <p role="status" data-loading className={styles.loading}>
      {t("loading")}
    </p>
  );
}
