import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { classNames } from "../class-names.ts";
import { IconButton } from "../controls/button.tsx";
import styles from "./notice.module.css";

const ICONS = { info: Info, good: CircleCheck, error: CircleAlert, margin: TriangleAlert };

interface NoticeProps {
  /** `margin` is amber, and only for margin. */
  tone?: keyof typeof ICONS;
  onDismiss?(): void;
  children: ReactNode;
}

export function Notice({ tone = "info", onDismiss, children }: NoticeProps): ReactNode {
  const { t } = useTranslation();
  const Icon = ICONS[tone];
  return (
    <div role={tone === "error" ? "alert" : "status"} className={classNames(styles.notice, styles[tone])}>
      <Icon size={18} aria-hidden />
      <div className={styles.text}>{children}</div>
      {onDismiss && <IconButton label={t("close")} icon={X} className={styles.dismiss} onClick={onDismiss} />}
    </div>
  );
}
